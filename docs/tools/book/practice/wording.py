"""Puts requests and answers into words: for a terminal, a shell and a page."""

from __future__ import annotations

import re
import shlex
from typing import Callable

from .protocol import RANGE, Request, as_bytes, read_ranges, spans_in

OPTIONS = {"i": "-i", "s": "--dot-all", "m": "--multiline"}
LONG_RUN = re.compile(r"([^%\\'\n]{1,3}?)\1{19,}")
UNSEEN = re.compile("[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\udc80-\udcff]")
NAMED = {"\n": r"\n", "\r": r"\r", "\t": r"\t"}


def visible(text: str) -> str:
    """As the rx command shows what would upset a terminal."""

    def escape(found: re.Match[str]) -> str:
        code = ord(found[0])
        is_byte = code < 0x80 or code >= 0xDC80
        return NAMED.get(found[0]) or (
            f"\\x{code & 0xFF:02X}" if is_byte else f"\\x{{{code:02X}}}"
        )

    return UNSEEN.sub(escape, text)


def in_quotes(text: str) -> str:
    return '"' + visible(re.sub(r'["\\]', r"\\\g<0>", text)) + '"'


def runs_in(text: str) -> list[tuple[str, int]]:
    """Its parts, each with the number of times that it stands there in a row."""
    parts, end = [], 0
    for run in LONG_RUN.finditer(text):
        parts += [(text[end:run.start()], 1), (run[1], len(run[0]) // len(run[1]))]
        end = run.end()
    return [part for part in [*parts, (text[end:], 1)] if part[0]] or [("", 1)]


def shortened(text: str, quote: Callable[[str], str]) -> str:
    return ", then ".join(
        quote(part) + f" × {count}" * (count > 1) for part, count in runs_in(text)
    )


def for_shell(text: str) -> str:
    """One word that means the same to bash and to zsh."""

    def quote(part: str, count: int) -> str:
        if count > 1:
            return f"\"$(printf -- '{part}%.0s' {{1..{count}}})\""
        if UNSEEN.search(part):
            return "$'" + visible(re.sub(r"['\\]", r"\\\g<0>", part)) + "'"
        return f"'{part}'" if part.startswith("=") else shlex.quote(part)

    return "".join(quote(*run) for run in runs_in(text))


def try_words(request: Request, is_table: bool) -> str:
    """What follows `try DIR PAGE` to repeat a request."""
    words = [OPTIONS[flag] for flag in request.flags]
    if is_table or request.verb == "first":
        words.append("--table" if is_table else "--first")
    elif request.verb == "replace":
        words.append("--replace=" + for_shell(request.replacement))
    elif request.verb == "full" or request.start:
        words.append("--full" if request.verb == "full" else f"--from {request.start}")
    operands = [for_shell(request.pattern), for_shell(request.text)]
    operands = operands[:1] if request.verb == "first" else operands
    if request.pattern.startswith("-") or request.text.startswith("-"):
        return " ".join([*words, "--", *operands])
    return " ".join(operands + words)


def asked(request: Request, quote: Callable[[str], str]) -> str:
    words = request.verb + f" from {request.start}" * (request.start > 0)
    words += f" with {quote(request.replacement)}" * (request.verb == "replace")
    return words + f", flag{'s' * (len(request.flags) > 1)} {request.flags}" * bool(
        request.flags
    )


def characters(answer: str, quote: Callable[[str], str]) -> str:
    """The answer to `first`, as characters."""
    ranges = read_ranges(answer.split())
    return ", ".join(" to ".join(map(quote, map(chr, sorted({*r})))) for r in ranges)


def part_of(text: str, span: tuple[int, int]) -> str:
    return as_bytes(text)[span[0]:span[1]].decode("utf-8", "surrogateescape")


def told(request: Request, answer: str) -> str:
    """An answer, with the text that its numbers stand for."""
    if request.verb == "replace" and answer.startswith("text "):
        return in_quotes(answer[5:])
    if request.verb == "first" and all(map(RANGE.fullmatch, answer.split())):
        spelt = characters(answer, in_quotes)
        return f"{answer}, that is, {spelt}" if answer else "no character at all"
    if not (spans := spans_in(answer)) or not spans[0]:
        return visible(answer)
    match, *groups = answer.split()
    words = f"{match} {shortened(part_of(request.text, spans[0]), in_quotes)}"
    return words + f", and the groups {' '.join(groups)}" * bool(groups)
