"""Puts a page's cases to a program, and then random ones. It prints nothing."""

from __future__ import annotations

import shlex
import time
from dataclasses import dataclass, field, replace
from pathlib import Path

from ..errors import BookError, ToolError
from ..pages.book import Book
from ..pages.page import Page
from ..repository import Tree, engine_of
from ..running.builder import Builder
from ..running.progress import doing
from ..running.topics import SECONDS
from ..running.trials import trial_program
from .cases import TASK, Case, lessons, pages_due, settings_at, sheet_of
from .machines import Machine
from .patterns import Generator, Trial, smaller_trials
from .program import Program, Trouble
from .protocol import ERROR, SKIP, Garbled, Request, spans_in

PATTERNS = 400
RANDOM = "random"
# For all the tries at shrinking, and for all the extra cases. Neither decides a verdict.
SPARE_SECONDS = 3
BRIEF_SECONDS = SECONDS / 4


@dataclass(frozen=True)
class Failure:
    case: Case
    request: Request  # as it was asked, which for a machine is not the case's own
    expected: str
    found: str
    printed: list[str] = field(default_factory=list)
    said: str = ""


def speaking(builder: Builder, stage: Tree, engine: Tree) -> Program:
    """Any version of our engine, behind the protocol."""
    file = trial_program(builder, "speaker", stage, engine)
    return Program(shlex.quote(str(file)), Path(file.parent))


def our_engine(book: Book) -> Program:
    stage = book.walk(lessons(book)[-1].stage).with_command
    with doing("compiling our engine to compare yours with, which is done only once"):
        return speaking(book.builder, stage, engine_of(stage))


def is_same(request: Request, expected: str, found: str, with_groups: bool) -> bool:
    spans = spans_in(expected), spans_in(found)
    if not all(spans):
        return expected == found
    count = None if with_groups and request.verb == "find" else 1
    return spans[0][:count] == spans[1][:count]


def shows_machine(case: Case) -> bool:
    """Whether its machine is checked too. A pattern with a case on the size of its
    machine is too large to reduce."""
    size = Request("machine", case.request.flags, case.request.pattern)
    is_large = any(each.request == size for each in sheet_of(case.page).cases)
    is_search = case.request.verb in ("find", "full") and ERROR not in case.answers
    return is_search and not is_large and not case.is_extra


class Judge:
    def __init__(self, book: Book, page: Page, program: Program) -> None:
        self.book, self.page, self.program = book, page, program
        self.settings = settings_at(book, page)
        self.pages = pages_due(book, page)
        self.skipped: set[str] = set()  # the requests that it does not know
        self.passed: list[Case] = []
        self._machine: tuple[Request, Machine | None] | None = None

    def cases(self, are_extra: bool) -> list[Case]:
        return [
            case
            for page in self.pages
            for case in sheet_of(page).cases
            if case.is_extra == are_extra
            and f"{page.number}#{case.section}" not in self.settings["without"]
        ]

    def verdict(self, is_own_first: bool = False) -> Failure | None:
        """For code that passed the earlier pages, this page explains a fault best."""
        cases = self.cases(False)
        if is_own_first:  # The simplest case stays first, as it waits for the start.
            cases[1:] = sorted(cases[1:], key=lambda case: case.page is not self.page)
        return self.first_failure(cases) or self.first_difference()

    def first_failure(self, cases: list[Case]) -> Failure | None:
        return next(filter(None, map(self.failure_of, cases)), None)

    def failure_of(self, case: Case, seconds: float = SECONDS) -> Failure | None:
        settings = settings_at(self.book, case.page)
        with_groups = "groups" in settings["compares"]
        request, expected = case.request, " or ".join(case.answers)

        def failure(expected: str, found: str) -> Failure:
            printed, said = self.program.printed.lines, self.program.said
            return Failure(case, request, expected, found, printed, said)

        def is_right(found: str) -> bool:
            return any(is_same(case.request, a, found, with_groups) for a in case.answers)

        try:
            if request.verb == "machine":
                if not (machine := self._machine_for(request, seconds)):
                    return None
                if len(machine.transitions) > int(expected.split()[2]):
                    return failure(expected, f"{len(machine.transitions)} transitions")
            elif (found := self.program.ask(request, seconds)) == SKIP:
                self.skipped.add(request.verb)
                return None
            elif not is_right(found):
                return failure(expected, found)
            if settings["machines"] and shows_machine(case):
                request = replace(request, verb="machine")
                if machine := self._machine_for(request, seconds):
                    if broken := machine.broken_rule(settings["machines"]):
                        return failure(*broken)
                    # A group that no path enters leaves no mark in the machine.
                    machine.groups = max(machine.groups, len(spans_in(expected)) - 1)
                    if not is_right(found := machine.answer(case.request)):
                        return failure(expected, found)
        except Trouble as trouble:
            is_of_machine = request.verb != case.request.verb
            return failure("a machine" if is_of_machine else expected, str(trouble))
        self.passed.append(case)
        return None

    def _machine_for(self, request: Request, seconds: float) -> Machine | None:
        request = Request("machine", request.flags, request.pattern)
        if not self._machine or self._machine[0] != request:
            self._machine = request, ask_for_machine(self.program, request, seconds)
        if not self._machine[1]:
            self.skipped.add(request.verb)
        return self._machine[1]

    def first_difference(self) -> Failure | None:
        """From our engine, on random requests. It is made as small as it will go."""
        with our_engine(self.book) as ours, doing("comparing yours with our engine"):
            for trial in Generator(self.settings, self.page.number).trials(PATTERNS):
                if failure := self._difference(ours, trial, SECONDS):
                    return self._shrunk(ours, trial, failure)
        return None

    def _difference(self, ours: Program, trial: Trial, seconds: float) -> Failure | None:
        try:
            expected = ours.ask(trial.request, 10 * SECONDS)
        except Trouble as trouble:
            raise ToolError(f"our engine gave {trouble}") from None
        if expected == ERROR:
            raise BookError(f"a random pattern is not valid: {trial.request.pattern}")
        if "groups" not in self.settings["compares"] and spans_in(expected):
            expected = expected.split()[0]
        page = next(page for page in reversed(self.pages) if sheet_of(page).cases)
        case = Case(RANDOM, page, TASK, trial.request, (expected,))
        return self.failure_of(case, seconds)

    def _shrunk(self, ours: Program, trial: Trial, failure: Failure) -> Failure:
        deadline = time.monotonic() + SPARE_SECONDS
        candidates = smaller_trials(trial, self.settings)
        while time.monotonic() < deadline and (smaller := next(candidates, None)):
            if found := self._difference(ours, smaller, BRIEF_SECONDS):
                failure, candidates = found, smaller_trials(smaller, self.settings)
        return failure

    def failed_extras(self) -> list[Failure]:
        """Those that there is no time left for neither pass nor fail."""
        deadline, failures = time.monotonic() + SPARE_SECONDS, []
        known = set(self.skipped)
        for case in self.cases(True):
            if time.monotonic() < deadline:
                failures.append(self.failure_of(case, BRIEF_SECONDS))
        self.skipped = known
        return list(filter(None, failures))


def ask_for_machine(program: Program, request: Request, seconds: float) -> Machine | None:
    """There is none if the program does not know the request."""
    answer = program.ask(request, seconds)
    if answer == ERROR:
        raise Trouble(ERROR)
    try:
        return None if answer == SKIP else Machine(answer)
    except Garbled as fault:
        raise Trouble(f"a garbled machine: {fault}") from None
