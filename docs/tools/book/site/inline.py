"""The Markdown within a paragraph, read as GitHub reads it and put in the vault."""

from __future__ import annotations

import re
from html import escape, unescape
from typing import Callable

from ..pages.page import SPAN
from .vault import Vault

TAG = r"</?(?:a|b|br|em|i|img|kbd|p|strong|sub|sup|summary)\b[^<>]*>"
LINK = r"(!?)\[((?:[^\[\]]|\[[^\[\]]*\])*)\]\(((?:[^()\s]|\([^()\s]*\))+)\)"
WITHIN = r"(?=[^\s*])((?:(?!\n\n).)+?)(?<=\S)"
EMPHASIS = (
    (rf"\*\*{WITHIN}\*\*", "strong"),
    (rf"\*{WITHIN}\*", "em"),
    (rf"(?<!\w)_{WITHIN}_(?!\w)", "em"),
    (rf"~~{WITHIN}~~", "del"),
)


def span_text(span: re.Match[str]) -> str:
    """What a reader should see of a code span."""
    text = re.sub(r"\n[ >]*", " ", span["span"])
    if span.string[:span.start()].rpartition("\n")[2].lstrip().startswith("|"):
        text = text.replace("\\|", "|")
    is_padded = text.startswith(" ") and text.endswith(" ") and text.strip()
    return text[1:-1] if is_padded else text


def plain(html: str) -> str:
    return unescape(re.sub(r"<[^>]*>", "", html))


class Inline:
    def __init__(self, vault: Vault, resolve: Callable[[str], str]) -> None:
        self.vault, self.resolve = vault, resolve

    def html(self, text: str) -> str:
        return self.vault.restore(self.protect(text))

    def protect(self, text: str) -> str:
        """Leaves only words, and the marks of lists, tables and quotations."""
        keep = self.vault.keep
        text = re.sub(SPAN, self.code, text, flags=re.DOTALL)
        text = re.sub(r"\\([!-/:-@\[-`{-~])", lambda m: keep(escape(m[1])), text)
        text = re.sub(r"<(https?://\S+)>", r"[\1](\1)", text)
        text = re.sub(rf"{TAG}|&#?\w+;", lambda m: keep(self._tag(m[0])), text)
        text = re.sub(LINK, self._link, text)
        text = re.sub(r'(?<![^\s(\[*])"|(?<!\w)"(?=\w)', "“", text).replace('"', "”")
        text = re.sub(r"(?<![^\s(\[])'", "‘", text).replace("'", "’")
        for pattern, tag in EMPHASIS:
            wrapped = keep(f"<{tag}>") + r"\1" + keep(f"</{tag}>")
            text = re.sub(pattern, wrapped, text, flags=re.DOTALL)
        return "\n".join(map(self._signs, text.split("\n")))

    def code(self, span: re.Match[str]) -> str:
        text = span_text(span)
        # A browser would break a pattern at any "?" or "-". One this short fits a phone.
        whole = ' class="rx-whole"' if len(text) <= 24 else ""
        return self.vault.keep(f"<code{whole}>{escape(text)}</code>")

    def _tag(self, tag: str) -> str:
        address = r'(?:(?<= src=")|(?<= href="))[^"]+'
        return re.sub(address, lambda match: self.resolve(match[0]), tag)

    def _link(self, link: re.Match[str]) -> str:
        keep = self.vault.keep
        address = escape(self.resolve(plain(self.vault.restore(link[3]))))
        if link[1]:
            description = escape(plain(self.vault.restore(link[2])))
            return keep(f'<img src="{address}" alt="{description}">')
        label = re.sub(LINK, self._link, link[2]).replace("://", keep("://"))
        return keep(f'<a href="{address}">') + label + keep("</a>")

    def _signs(self, line: str) -> str:
        if re.fullmatch(r"[\s|:>*-]*", line):
            return line
        marks = re.match(r"[\s>]*(?:[*-] )?", line)
        assert marks
        signs = r"[\\@%$#&<>*_~\[\]{}^`]|--+|::"
        rest = line[marks.end():]
        return marks[0] + re.sub(signs, self._sign, rest)

    def _sign(self, sign: re.Match[str]) -> str:
        return self.vault.keep(escape(sign[0]))
