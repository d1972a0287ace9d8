"""./run try, for a program that speaks the protocol."""

from __future__ import annotations

import argparse
import re
import sys
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Iterator

from ..errors import BookError
from ..pages.book import Book
from ..pages.page import Page
from ..reader.desk import note
from ..reader.folder import Folder
from ..reader.trying import show_drawing
from ..repository import engine_of, join_lines, write_text
from ..running.process import run
from ..running.progress import doing
from ..running.topics import SECONDS
from ..running.trials import trial_program
from .cases import lessons
from .judging import ask_for_machine
from .machines import ACCEPT, ANCHORS, Machine
from .program import Printing, Program, Trouble
from .protocol import ERROR, LAST_CHARACTER, NONE, SKIP, Ranges, Request, as_bytes, decode
from .protocol import spans_in
from .starters import program_in
from .wording import in_quotes, part_of, told, visible

LONGEST_PRINTING = 1000  # An endless loop may print too.
FLAGS = {"--ignore-case": "i", "--dot-all": "s", "--multiline": "m"}
# What is quoted, escaped or in brackets is taken whole, so as to see no group in there.
SYNTAX = re.compile(
    r"\\Q.*?(?:\\E|$)|\\.|\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^]])*\]"
    r"|(?P<group>\((?:\?P?<(?P<name>\w+)>|(?!\?)))",
    re.DOTALL,
)
NAMED_SETS = {
    r"\d": [(48, 57)],
    r"\w": [(48, 57), (65, 90), (95, 95), (97, 122)],
    r"\s": [(9, 10), (12, 13), (32, 32)],
    ".": [(0, 9), (11, LAST_CHARACTER)],
    "any": [(0, LAST_CHARACTER)],
}


def try_pattern(
    book: Book, folder: Folder, page: Page, arguments: argparse.Namespace
) -> int:
    request = request_for(page, arguments)
    with program_in(folder) as program:
        program.printed = Printing(LONGEST_PRINTING)
        try:
            if request.verb == "machine":
                return draw(book, folder, program, request, arguments.draw)
            # Until it is named, page 1.2 may not have been begun.
            may_stop = page.number == "1.2" and not arguments.page
            return show_answers(program, request, may_stop)
        except Trouble as trouble:
            show_printing(program)
            if str(trouble) == ERROR:
                cause = decode(program.said.strip()[len(ERROR):].strip())
                print(f"rx: {visible(cause) or 'this is not valid'}", file=sys.stderr)
            else:
                print(f"run: your program gave {visible(str(trouble))}", file=sys.stderr)
            return 2


def request_for(page: Page, arguments: argparse.Namespace) -> Request:
    given = {*(arguments.flags or [])}
    given |= {f"--{flag}" for flag in ("tree", "count") if vars(arguments)[flag]}
    if lacking := given - {*FLAGS, "--full", "--reduce-epsilons"}:
        raise BookError(f"{min(lacking)} works only on the book's own code")
    verb = "full" if "--full" in given or page.number == "1.1" else "find"
    if arguments.draw or arguments.table or arguments.first:
        verb = "first" if arguments.first else "machine"
    elif arguments.replace is not None:
        verb = "replace"
    flags = "".join(letter for flag, letter in FLAGS.items() if flag in given)
    text, start = arguments.text, arguments.start or 0
    if re.search("[\udc80-\udcff]", arguments.pattern + text + (arguments.replace or "")):
        raise BookError("this is not valid UTF-8, which is all that the protocol carries")
    if start and verb != "find":
        raise BookError(f"--from goes with the request find, and this asks for {verb}")
    if start not in offsets_in(text):
        raise BookError(f"no character of the text begins at the offset {start}")
    return Request(verb, flags, arguments.pattern, text, start, arguments.replace or "")


def offsets_in(text: str) -> list[int]:
    data = as_bytes(text)
    return [index for index, byte in enumerate(data) if byte >> 6 != 2] + [len(data)]


def show_printing(program: Program) -> None:
    for line in program.printed.lines:
        print(visible(line))
    program.printed = Printing(LONGEST_PRINTING)


def ask(program: Program, request: Request) -> str:
    answer = program.ask(request)
    show_printing(program)
    if answer == SKIP:
        raise unknown(request)
    if answer == ERROR:
        raise Trouble(ERROR)
    return answer


def unknown(request: Request) -> BookError:
    return BookError(
        f"your program skips the request '{request.verb}'; the reference page "
        '"The protocol" says how to answer it'
    )


def show_answers(program: Program, request: Request, may_stop: bool) -> int:
    if request.verb in ("replace", "first"):
        answer = ask(program, request)
        print(answer[5:] if request.verb == "replace" else told(request, answer))
        return 0
    tokens = SYNTAX.finditer(request.pattern)
    names = [token["name"] for token in tokens if token["group"]]
    has_matched = False
    for answer in matches(program, request, may_stop):
        has_matched = True
        for group, span in enumerate(spans_in(answer)):
            name = "".join(f" {name}" for name in names[group - 1:group] if name)
            found = "took no part"
            if span:
                found = f"{span[0]}..{span[1]} {in_quotes(part_of(request.text, span))}"
            print(f"  {group}{name}: {found}" if group else found)
    if not has_matched:
        print("rx: no match", file=sys.stderr)
    return 0 if has_matched else 1


def matches(program: Program, request: Request, may_stop: bool) -> Iterator[str]:
    """By the rules of our find_all."""
    offsets, last_end = offsets_in(request.text), -1
    # Once an empty match has been dropped, \G holds nowhere. Nor does \b\B.
    never = {r"\G": r"(?:\b\B)"}
    unresumed = SYNTAX.sub(lambda token: never.get(token[0], token[0]), request.pattern)
    search = request
    while (answer := ask(program, search)) != NONE:
        begin, end = spans_in(answer)[0] or (0, 0)
        if may_stop and begin < search.start <= last_end:
            return note("it cannot look for a second match yet, which is page 1.2's task")
        if not search.start <= begin <= end or not {begin, end} <= {*offsets}:
            raise Trouble(f"{begin}..{end}, which no search from {search.start} can find")
        if end > last_end:
            yield answer
        if request.verb == "full" or end == last_end == offsets[-1]:
            return
        search = replace(request, start=end)
        if end == last_end:
            following = offsets[offsets.index(end) + 1]
            search = replace(request, pattern=unresumed, start=following)
        last_end = end


def draw(
    book: Book, folder: Folder, program: Program, request: Request, is_page: bool
) -> int:
    machine = ask_for_machine(program, request, SECONDS)
    show_printing(program)
    if not machine:
        raise unknown(request)
    if all(way.target != ACCEPT for way in machine.transitions):
        note("no transition of this machine has the target accept, so nothing matches")
    stage = book.walk(lessons(book)[-1].stage).with_command
    with doing("compiling the program that draws, which is done only once"):
        sketch = trial_program(book.builder, "sketch", stage, engine_of(stage))
    with tempfile.TemporaryDirectory() as scratch:
        write_text(Path(scratch, "machine"), as_numbers(machine))
        words = ["--format", "html" if is_page else "text", "--"]
        words += [request.pattern, request.text, "machine"]
        result = run([str(sketch), *words], Path(scratch), seconds=5 * SECONDS)
    if result.status == 0 and is_page:
        return show_drawing(folder, result.output)
    print(result.output, end="", file=sys.stderr if result.status else sys.stdout)
    return min(result.status, 2)


def as_numbers(machine: Machine) -> str:
    """As programs/sketch.cpp reads it."""
    numbers = {state: index for index, state in enumerate([ACCEPT, *machine.states], -1)}
    rows: list[list[object]] = [[len(machine.states), machine.groups]]
    rows.append([visible(state) for state in machine.states])
    for state, ways in machine.states.items():
        for way in ways:
            bits = sum(1 << ANCHORS.index(anchor) for anchor in way.anchors)
            ends = [end for pair in way.ranges for end in pair]
            rows.append([numbers[state], numbers[way.target], bits, len(way.marks)])
            rows[-1] += [*way.marks, len(way.ranges), *ends, label_of(way.ranges)]
    return join_lines([" ".join(map(str, row)) for row in rows])


def label_of(ranges: Ranges) -> str:
    def spelt(code: int) -> str:
        is_plain = chr(code).isprintable() and code != 32
        return chr(code) if is_plain else f"\\x{{{code:X}}}"

    for name, named in NAMED_SETS.items():
        if ranges == named:
            return name
    if len(ranges) == 1 and ranges[0][0] == ranges[0][1]:
        return spelt(ranges[0][0]).replace(".", r"\.")
    mark = "^" if ranges and ranges[-1][1] == LAST_CHARACTER else ""
    if mark:
        ends = [-1, *(last for _, last in ranges)]
        ranges = [(e + 1, r[0] - 1) for e, r in zip(ends, ranges) if e + 1 < r[0]]
    items = ["-".join(map(spelt, sorted({*pair}))) for pair in ranges[:5]]
    return f"[{mark}{''.join(items)}{'…' * (len(ranges) > 5)}]"
