"""Turns a fence into HTML. Each line is coloured by itself, as a listing may start
anywhere in a file."""

from __future__ import annotations

import re
from html import escape
from typing import Sequence

KEYWORDS = """alignas auto break case catch class const constexpr continue default delete
    do else enum explicit extern false for friend if inline mutable namespace new noexcept
    nullptr operator override private protected public requires return sizeof static
    static_assert static_cast struct switch template this thread_local throw true try
    typename using virtual while""".split()
TYPES = "bool char char32_t double float int long short unsigned void".split()
CPP = re.compile(
    r"(?P<comment>//.*|/\*.*?\*/)"
    r"""|(?P<string>R"(\w*)\(.*?\)\3"|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])+'"""
    r"|(?<=#include )<.*>)"
    rf"|(?P<keyword>^\s*#\w+|\b(?:{'|'.join(KEYWORDS)})\b)"
    rf"|(?P<type>\b(?:{'|'.join(TYPES)}|[A-Z][a-z]\w*)\b)"
    r"|(?P<number>\b\d[\w'.]*)"
)
SCRIPT = re.compile(r"""(?P<string>"[^"]*"|'[^']*')|(?P<comment>(?<!\S)#.*)""")
LEXERS = {"cpp": CPP, "c++": CPP, "sh": SCRIPT, "bash": SCRIPT, "cmake": SCRIPT}
# Stretches of a line to be marked, in order: where each begins and ends.
Marks = Sequence[tuple[int, int]]


def span(kind: str, html: str) -> str:
    return f'<span class="rx-{kind}">{html}</span>'


def coloured(line: str, lexer: re.Pattern[str] | None, marks: Marks = ()) -> str:
    def text(begin: int, end: int) -> str:
        html = ""
        for first, last in marks:
            first, last = max(first, begin), min(last, end)
            if first < last:
                html += escape(line[begin:first])
                html += f"<mark>{escape(line[first:last])}</mark>"
                begin = last
        return html + escape(line[begin:end])

    html, done = "", 0
    for token in lexer.finditer(line) if lexer else []:
        html += text(done, token.start())
        html += span(token.lastgroup or "", text(*token.span()))
        done = token.end()
    return html + text(done, len(line))


def row(language: str, line: str) -> str:
    kind, html = "", coloured(line, LEXERS.get(language))
    if language == "diff" and line.startswith(("@@", "+++ ", "--- ")):
        parts = re.fullmatch(r"(@@ ?|)(.*?)( @@|)", line)
        assert parts
        kind = "place"
        html = span("at", parts[1]) + escape(parts[2]) + span("at", parts[3])
    elif language == "diff":
        kind = {"+": "added", "-": "removed"}.get(line[:1], "context")
        html = span("sign", escape(line[:1])) + coloured(line[1:], CPP)
    elif language == "console" and line.startswith("$ "):
        kind, html = "command", span("prompt", "$ ") + escape(line[2:])
    elif language == "console" and re.match(r"\[(exit status|crashed|stopped)", line):
        kind = "status"
    return f'<span class="rx-row {kind}">{html}\n</span>'


def code_block(rows: list[str]) -> str:
    return f'<pre class="rx-code"><code>{"".join(rows)}</code></pre>'


def fence_html(language: str, code: str) -> str:
    return code_block([row(language, line) for line in code.split("\n")])
