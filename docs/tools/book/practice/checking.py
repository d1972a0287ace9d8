"""./run check, for a program that speaks the protocol."""

from __future__ import annotations

import re

from ..errors import BookError
from ..pages.book import Book
from ..pages.page import Page, plural, slug
from ..reader.commands import ranges
from ..reader.folder import Folder, describe, place_of
from ..reader.record import FINISHED
from .cases import lessons, sheet_of
from .judging import BRIEF_SECONDS, RANDOM, Failure, Judge
from .protocol import ERROR, REQUESTS
from .starters import program_in
from .wording import asked, in_quotes, shortened, told, try_words, visible

EXTRA = "extra"
WIDEST_MACHINE = 600


def check(book: Book, folder: Folder, page: Page, only: str, may_skip: bool) -> int:
    """With `may_skip`, the folder moves on from a page that is left unchecked."""
    with program_in(folder) as program:
        judge = Judge(book, page, program)
        if only:
            return check_only(folder, judge, only)
        passed = folder.record().passed
        if failure := judge.verdict(book.previous(page).number in passed):
            show_failure(folder, page, failure)
            say_what_has_broken(folder, judge, failure, passed)
            return 1
        if "find" in judge.skipped or not judge.passed:
            say_what_is_unchecked(judge)
            return 1
        judge.failed_extras()
    show_counts(folder, judge)
    unchecked = say_what_is_unchecked(judge)
    if page in unchecked and not may_skip:
        command = folder.command("check")
        print(f"To go on without it, check once with no --watch: {command}")
        return 1
    remember(book, folder, page, [p for p in judge.pages if p not in unchecked])
    if page in unchecked:
        command = folder.command("check", page.number)
        print(f"Page {page.number} has not passed. To come back to it: {command}")
    following = next((each for each in lessons(book) if each.order > page.order), None)
    if following or page not in unchecked:
        print(f"Next: {describe(following)}" if following else "That was the last task.")
    if following and (now := folder.record().page) != following.number:
        place = "the end" if now == FINISHED else f"page {now}"
        print(f"{folder.name} is further on, at {place}.")
    return 0


def check_only(folder: Folder, judge: Judge, name: str) -> int:
    core, extras = judge.cases(False), judge.cases(True)
    chosen = [case for case in core + extras if case.name == name]
    chosen += [case for case in core if case.page.number == name]
    if name == EXTRA:
        failures = judge.failed_extras()
        for each in failures:
            show_failure(folder, judge.page, each)
            print()
        print(f"{len(judge.passed)} of {plural(len(extras), 'extra case')} passed")
        return 0
    if not chosen and name != RANDOM:
        raise BookError(
            f"no case called '{name}' is due on page {judge.page.number}. Name one like "
            f"{core[-1].name}, or a page, or {RANDOM}, or {EXTRA}"
        )
    if failure := judge.first_failure(chosen) if chosen else judge.first_difference():
        show_failure(folder, judge.page, failure)
        return 1
    print(f"{name}: {plural(len(judge.passed), 'case')} passed")
    say_what_is_unchecked(judge)
    print(f"To pass page {judge.page.number}, check it without --only.")
    return 0 if judge.passed else 1


def show_failure(folder: Folder, page: Page, failure: Failure) -> None:
    case, request = failure.case, failure.case.request
    is_of_machine = failure.request.verb == "machine"
    if case.name == RANDOM:
        print("A random case fails. This is the smallest one like it that we found:")
    else:
        print(f"{'Extra case' if case.is_extra else 'Case'} {case.name} fails:")
    question = asked(request, in_quotes)
    if is_of_machine and request.verb != "machine":
        question = f"machine, which we check, and then run for: {question}"
    has_text = "text" in REQUESTS[request.verb][0]
    rows = {
        "pattern": shortened(request.pattern, lambda part: f"'{visible(part)}'"),
        "text": shortened(request.text, in_quotes) if has_text else "",
        "asked": question,
        "expected": told(request, failure.expected),
        "because": case.reason.replace("`", ""),
        "found": told(request, failure.said if failure.found == ERROR else failure.found),
    }
    if is_of_machine and ";" in failure.said:
        cut = " …" * (len(failure.said) > WIDEST_MACHINE)
        rows["machine"] = visible(failure.said[:WIDEST_MACHINE]) + cut
    for label, value in rows.items():
        print(f"  {label + ':':10}{value}\n" if value else "", end="")
    if failure.printed:
        print("Your program printed:")
        print("\n".join(f"  {visible(line)}" for line in failure.printed))
    titles = re.findall(r"^#+ (.*)", case.page.text, re.MULTILINE)
    title = next(title for title in titles if slug(title) == case.section)
    print(f'See "{title}", on page {case.page.number} ({place_of(case.page)}).')
    again = f"{folder.command('try', page.number)} {try_words(request, is_of_machine)}"
    if request.verb == "machine":  # It is too large to draw.
        again = folder.command("check", page.number, "--only", case.name)
    print(f"To repeat it: {again}")


def say_what_has_broken(
    folder: Folder, judge: Judge, failure: Failure, passed: list[str]
) -> None:
    """A fault that shows in an earlier page's case may not be this page's."""
    page = judge.page
    if (its := failure.case.page) is not page and its.number in passed:
        print(f"Page {its.number} passed before: look at what has changed since.")
    elif failure.case.name != RANDOM:
        earlier = (case for case in judge.cases(False) if case.page is not page)
        old = (case for case in earlier if case.page.number in passed)
        if broken := next((c for c in old if judge.failure_of(c, BRIEF_SECONDS)), None):
            command = folder.command("check", page.number, "--only", broken.name)
            print(f"A case of page {broken.page.number} now fails too: {command}")


def show_counts(folder: Folder, judge: Judge) -> None:
    page, extras = judge.page, judge.cases(True)
    listed = [case for case in judge.passed if case.name != RANDOM and not case.is_extra]
    own = sum(case.page is page for case in listed)
    if not sheet_of(page).cases:
        print(f"Page {page.number} has no task.")
    elif not needs_of(page) & judge.skipped:
        print(f"page {page.number}: {plural(own, 'case')} passed")
    if len(listed) > own:
        print(f"earlier pages: {plural(len(listed) - own, 'case')} passed")
    count = sum(case.name == RANDOM for case in judge.passed)
    print(f"random: {plural(count, 'answer')}, the same as our engine's")
    if extras:
        count = sum(case.is_extra for case in judge.passed)
        command = folder.command("check", page.number, "--only", EXTRA)
        rest = f". They are optional; to see the others: {command}"
        print(f"extra: {count} of {len(extras)} passed" + rest * (count < len(extras)))


def needs_of(page: Page) -> set[str]:
    basic = {"full"} if page.number == "1.1" else {"find", "full"}
    return basic | {*sheet_of(page).settings.get("needs", [])}


def say_what_is_unchecked(judge: Judge) -> list[Page]:
    book = judge.book
    for verb in sorted(judge.skipped):
        pages = [page for page in lessons(book) if verb in needs_of(page)]
        print(
            f"Your program skips the request '{verb}', which leaves "
            f"page{'s' * (len(pages) > 1)} {ranges(book, pages)} unchecked."
        )
    return [page for page in judge.pages if needs_of(page) & judge.skipped]


def remember(book: Book, folder: Folder, page: Page, passed: list[Page]) -> None:
    record, pages = folder.record(), lessons(book)
    numbers = {*record.passed, *(each.number for each in passed)}
    record.passed = [each.number for each in book.tutorial if each.number in numbers]
    later = [each for each in pages if each.order > page.order]
    if record.page not in [FINISHED, *(each.number for each in later)]:
        record.page = later[0].number if later else FINISHED
    folder.save(record)
