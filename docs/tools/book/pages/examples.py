"""The table of examples in "Your turn", which is drawn from the page's cases."""

from __future__ import annotations

from ..errors import BookError
from ..practice.cases import Case, lessons, sheet_of
from ..practice.protocol import ANY, REQUESTS, spans_in
from ..practice.wording import asked, characters, shortened
from .block import Block
from .book import Book
from .page import Directive, plural


def code(text: str) -> str:
    if not text:
        return "*empty*"
    return "`" + text.replace("|", r"\|").replace("\n", "↵").replace("\t", "⇥") + "`"


def answer_of(case: Case, answer: str) -> str:
    if case.request.verb == "replace" and answer.startswith("text "):
        return code(answer[5:])
    if case.request.verb == "first" and answer != ANY:
        return characters(answer, code)
    return code(answer) if spans_in(answer) else answer


def examples(book: Book, directive: Directive) -> Block:
    page = directive.page
    cases = sheet_of(page).cases if page in lessons(book) else []
    if not any(case.reason for case in cases):
        raise BookError("'examples' shows those of the page's cases that have a reason")
    rows = [["Ask", "Pattern", "Text", "Answer", "Why"], ["---"] * 5]
    for case in (case for case in cases if case.reason):
        request = case.request
        text = shortened(request.text, code) * ("text" in REQUESTS[request.verb][0])
        answers = ", or ".join(answer_of(case, answer) for answer in case.answers)
        pattern = shortened(request.pattern, code)
        rows.append([asked(request, code), pattern, text, answers, case.reason])
    table = "\n".join(f"| {' | '.join(row)} |" for row in rows)
    signs = {"↵": "a newline", "⇥": "a tab"}
    key = "".join(f"`{s}` is {name}. " for s, name in signs.items() if s in table)
    core = plural(sum(not case.is_extra for case in cases), "core case")
    link = page.link_to(page.path.with_suffix(".cases"))
    ending = f"The check of your own engine runs these, among [{core}]({link})."
    return Block(f"{table}\n\n{key}{ending}")
