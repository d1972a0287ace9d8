"""Prepares a Markdown page for Doxygen."""

from __future__ import annotations

import re
from html import escape
from urllib.parse import quote

from ..errors import BookError
from ..pages.page import FENCE, TOKEN, Directive, Page, slug
from ..pages.pictures import PICTURE_KINDS, Picture, read_picture
from ..pages.transcripts import STAMP
from ..repository import PROLOGUE, stage_name
from .addresses import Addresses, diff_name, lesson_anchor, page_name
from .document import Document, Heading
from .highlight import fence_html
from .inline import Inline, plain
from .vault import Vault

END = "</details>"
# In a lesson, "Hide our code" folds each of these, even with no marks around it.
OUR_CODE = {
    "listing": "a listing",
    "given": "given files",
    "excerpt": "an excerpt",
    "wrong-way": "this mistake in it",
    "checkpoint": "its tests",
}


def fence_text(fence: re.Match[str]) -> str:
    """What a reader should see of a fence."""
    lines = fence["code"].removesuffix("\n").split("\n")
    return "\n".join(line.removeprefix(fence["indent"]) for line in lines)


def stepper_name(picture: Picture) -> str:
    return f"steppers/{picture.file.parent.name}-{picture.file.stem}.html"


def playground_link(picture: Picture) -> str:
    words = picture.arguments
    end = words.index("--") if "--" in words else len(words)
    flags = [word for word in words[:end] if word.startswith("-") and word != "-"]
    values = [word for word in words[:end] if word not in flags] + words[end + 1:]
    stage = stage_name(picture.stage).removeprefix("v")
    state = {"stage": stage, **dict(zip(("pattern", "text"), values))}
    if "--dfa" in flags or picture.view:
        state["view"] = picture.view or "dfa"
        flags = [flag for flag in flags if flag != "--dfa"]
    query = "&".join(f"{key}={quote(value, safe='')}" for key, value in state.items())
    options = ",".join("ignore-case" if flag == "-i" else flag[2:] for flag in flags)
    return f"playground/index.html#{query}" + (f"&options={options}" if options else "")


def diff_link(page: Page, words: str) -> str:
    """From a lesson to its part of the stage's diff, if it has one."""
    if page.stage == PROLOGUE or not page.of_kind("listing"):
        return ""
    return f'<a href="{diff_name(page.stage)}#{lesson_anchor(page)}">{words}</a>'


class Converter:
    def __init__(
        self, page: Page, vault: Vault, addresses: Addresses, steppers: set[Directive]
    ) -> None:
        self.page, self.vault, self.addresses = page, vault, addresses
        self.steppers = steppers
        self.inline = Inline(vault, self._resolve)
        self.problems: list[str] = []
        self.document = Document(page_name(page.name), escape(page.title), "")
        self._directives = {directive.start: directive for directive in page.directives}
        self._anchors: list[str] = []
        self._heading = ""
        self._leads: dict[int, str] = {}

    def convert(self) -> Document:
        pattern = rf"^(?P<level>#+) (?P<heading>[^\n]+)|{TOKEN.pattern}"
        tokens = list(re.finditer(pattern, self.page.text, TOKEN.flags))
        self._find_leads(tokens)
        text = re.sub(pattern, self._token_with_lead, self.page.text, flags=TOKEN.flags)
        fold = r"^ *(<details[^>]*>)\s*<summary>(.*?)</summary>|^ *</details>"
        text = re.sub(fold, self._fold, text, flags=re.MULTILINE)
        self.document.body = self.inline.protect(text)
        return self.document

    def _resolve(self, link: str) -> str:
        try:
            return self.addresses.resolve(self.page.path, link)
        except BookError as error:
            self.problems.append(f"{self.page.name}: {error}")
            return "#"

    def _find_leads(self, tokens: list[re.Match[str]]) -> None:
        """A link to a listing must show the prose that leads up to it. That begins at the
        last heading or block before the listing, which gets an anchor."""
        breaks = [t.start() for t in tokens if t["heading"] or t["comment"]]
        for number, directive in enumerate(self.page.of_kind("listing", "given"), 1):
            if directive.kind == "listing":
                last = max(start for start in breaks if start < directive.start)
                self._leads[last] = f"about-listing-{number}"

    def _token_with_lead(self, token: re.Match[str]) -> str:
        html = self._token(token)
        if token.start() not in self._leads:
            return html
        anchor = self._leads[token.start()]
        lead = self.vault.keep_block(f'<div class="rx-lead" id="{anchor}"></div>')
        return lead + html if token["heading"] else html + lead

    def _token(self, token: re.Match[str]) -> str:
        if token["heading"]:
            return self._section(len(token["level"]), self.inline.html(token["heading"]))
        if token["span"]:
            return self.inline.code(token)
        if token["ticks"]:
            html = fence_html(token["language"], fence_text(token))
            return self.vault.keep_block(html, token["indent"])
        if token["command"]:
            return token["value"] or ""
        directive = self._directives.get(token.start())
        if directive and directive.kind in ("ours", "/ours"):
            opening = self._our_code(" ".join(directive.arguments))
            return self.vault.keep_block(opening if directive.kind == "ours" else END)
        return self._block(directive) if directive and directive.block else ""

    def _our_code(self, title: str) -> str:
        """Opens what "Hide our code" folds."""
        words = "Our code" + f": {self.inline.html(title)}" * bool(title)
        return f'<details class="rx-ours" open><summary>{words}</summary>'

    def _fold(self, fold: re.Match[str]) -> str:
        if not fold[1]:
            return self.vault.keep_block(END)
        summary = self.inline.html(fold[2])
        return self.vault.keep_block(f"{fold[1]}<summary>{summary}</summary>")

    def _section(self, level: int, html: str) -> str:
        name = slug(plain(html))
        repeats = self._anchors.count(name)
        anchor = name + (f"-{repeats}" if repeats else "")
        self._anchors.append(name)
        self._heading = re.sub(r"</?a\b[^>]*>", "", html)
        if len(self._anchors) == level == 1:
            self.document.title = html
            return self.vault.keep_block(f'<div id="{anchor}"></div>')
        if level == 2:
            self.document.sections.append(Heading(anchor, self._heading))
        # A screen reader would read the mark as part of the heading.
        hidden = 'aria-hidden="true" tabindex="-1"'
        mark = f'<a class="rx-mark" href="#{anchor}" {hidden}></a>'
        return self.vault.keep_block(f'<h{level} id="{anchor}">{html}{mark}</h{level}>')

    def _block(self, directive: Directive) -> str:
        if directive.kind == "examples":
            opening = self.vault.keep_block('<div class="rx-examples">')
            table = TOKEN.sub(self.inline.code, directive.block)
            return f"{opening}\n{table}\n" + self.vault.keep_block("</div>")
        if directive.kind in ("contents", "files"):
            return directive.block
        if directive.kind == "neighbours":
            return ""
        if directive.kind == "summary":
            link = diff_link(self.page, "See it on the page of the stage’s diff")
            html = self.inline.html(directive.block) + f" {link}." * bool(link)
            return self.vault.keep_block(f'<div class="rx-summary">{html}</div>')
        if directive.kind in PICTURE_KINDS:
            return self.vault.keep_block(self._picture(directive))
        attributes = f'class="rx-{directive.kind}"'
        if directive.kind in ("listing", "given"):
            anchor = f"listing-{len(self.document.listings) + 1}"
            attributes += f' id="{anchor}"'
            anchor = f"about-{anchor}" if directive.kind == "listing" else anchor
            self.document.listings[directive.start] = Heading(anchor, self._heading)
        html, rest = "", STAMP.sub("", directive.block)
        while fence := re.search(FENCE, rest, TOKEN.flags):
            html += self._caption(rest[:fence.start()])
            html += fence_html(fence["language"], fence_text(fence))
            rest = rest[fence.end():]
        html += self._caption(rest)
        if "delete this file:" in directive.block.partition("\n")[0]:
            html = html.replace("<pre", "<details><summary>What it held</summary><pre")
            html += END
        html = f"<figure {attributes}>{html}</figure>"
        is_lesson_code = self.page.number and directive.kind in OUR_CODE
        if is_lesson_code and not self.page.is_ours(directive.start):
            html = self._our_code(OUR_CODE[directive.kind]) + html + END
        return self.vault.keep_block(html)

    def _caption(self, text: str) -> str:
        html = self.inline.html(text.strip().removesuffix(":"))
        return f'<div class="rx-caption">{html}</div>' if html else ""

    def _picture(self, directive: Directive) -> str:
        picture = read_picture(directive)
        caption = self.inline.html(picture.caption)
        shown = self.inline.html(directive.block.partition("\n")[0])
        if directive in self.steppers:
            title = escape(plain(caption))
            shown = (
                f'<iframe src="{stepper_name(picture)}" title="{title}"></iframe>'
                f'<div class="rx-still">{shown}</div>'
            )
            link = escape(playground_link(picture))
            words = "Change this example"
            if picture.is_readers:  # The finished stage may build another machine.
                words += " in the finished stage"
            caption += f' <a class="rx-change" href="{link}">{words}</a>'
        return (
            f'<figure class="rx-drawing">{shown}'
            f"<figcaption>{caption}</figcaption></figure>"
        )
