"""./run check: the tests that are due by the end of a page, on the reader's code."""

from __future__ import annotations

from dataclasses import dataclass

from ..errors import BookError
from ..pages.book import Book
from ..pages.checkpoints import passes, summary
from ..pages.page import Page
from ..pages.walk import Checkpoint
from ..repository import Tree, engine_of
from ..running.bundles import run_topics, tests_in
from ..running.cache import BuildError
from ..running.progress import doing
from ..running.topics import Outcome, is_public, source_of
from . import blame, explaining, given
from .desk import Desk, note
from .explaining import Failure
from .folder import describe
from .likeness import lacks_last_listing, telling_lines
from .supplying import supply


@dataclass(frozen=True)
class Choice:
    """Which of the tests that are due to run."""

    public_only: bool = False
    name: str = ""  # of one test, suite or topic


def run_tests(
    book: Book, tree: Tree, ours: Tree, due: dict[str, str], first: list[str]
) -> list[Outcome] | Failure:
    with book.builder.preparing_for_tests():
        try:
            book.builder.check_engine(tree, ours)
        except BuildError as error:
            return Failure(error, tree)
    outcomes = []
    for topic, result in run_topics(book.builder, tree, due, first):
        if isinstance(result, BuildError) or result.failures:
            return Failure(result, tree, topic)
        outcomes.append(result)
    return outcomes


def chosen_tests(point: Checkpoint, page: Page, choice: Choice) -> dict[str, str]:
    """Each topic to run, with its filter."""
    due = given.due_at(point, choice.public_only)
    if not choice.name:
        return due
    tests = {t: tests_in(point.given[source_of(t)], only) for t, only in due.items()}
    chosen = {
        topic: ":".join(t for t in names if choice.name in (topic, t, *t.split(".")))
        for topic, names in tests.items()
    }
    if not any(chosen.values()):
        word = choice.name.rpartition(".")[2].lower()
        alike = [t for names in tests.values() for t in names if word in t.lower()]
        raise BookError(
            f"no test, suite or topic called '{choice.name}' is due on page "
            f"{page.number}. There are {', '.join(alike[:10] or due) or 'none'}"
        )
    return {topic: only for topic, only in chosen.items() if only}


def check(desk: Desk, page: Page, choice: Choice = Choice()) -> int:
    book, point = desk.book, given.after(desk.book, page)
    due, gifts = chosen_tests(point, page, choice), given.given_engine(point)
    supply(desk, page, choice.public_only)
    if not desk.recorded_page and not desk.guessed_page:
        desk.record.page = page.number
        desk.save()

    def attempt(own: Tree) -> list[Outcome] | Failure:
        engine = given.within_reach(gifts, own) if choice.public_only else gifts | own
        return run_tests(book, point.given | engine, point.tree, due, point.named)

    def retry(own: Tree) -> Failure | None:
        return result if isinstance(result := attempt(own), Failure) else None

    verdict = attempt(desk.own(page))
    if not isinstance(verdict, Failure):
        return conclude(desk, page, choice, verdict)
    if later := explaining.has_gone_on(desk, page):
        return check(desk, later, choice)
    if desk.is_untyped(page):
        explaining.say_it_is_untyped(desk, page)
        if isinstance(verdict.result, Outcome):
            print(f"\nUntil then, {verdict.result.first_failure}")
        return 1
    blame.rule_out_failure(book.builder, point.tree, verdict, due.get(verdict.topic, "*"))
    explaining.explain(desk, page, verdict, retry, choice.public_only)
    advise(desk, page, choice, verdict)
    return 1


def advise(desk: Desk, page: Page, choice: Choice, failure: Failure) -> None:
    topic, ours = failure.topic, given.after(desk.book, page).tree
    if topic and (covering := page_of(desk.book, topic, page)) is not page:
        print(f"That test is from page {describe(covering)}.")
    if isinstance(failure.result, Outcome) and not choice.name:
        if (test := next(iter(failure.result.failures))) != topic:
            command = desk.folder.command("check", page.number, "--only", test)
            print(f"To run just that test: {command}")
    if isinstance(failure.result, BuildError) and not choice.public_only:
        lacks_files = given.before(desk.book, page).engine.keys() - failure.tree.keys()
        if not is_public(topic, ours) if topic else lacks_files:
            print("If your internals differ from the book's on purpose, add --public.")


def page_of(book: Book, topic: str, current: Page) -> Page:
    """The latest page up to `current` whose checkpoint names a topic."""
    for page in reversed(book.tutorial[:book.tutorial.index(current) + 1]):
        for directive in page.of_kind("checkpoint"):
            if topic in (word.partition(":")[0] for word in directive.arguments):
                return page
    return current


def conclude(desk: Desk, page: Page, choice: Choice, outcomes: list[Outcome]) -> int:
    """For code that has passed all that was run."""
    book, point = desk.book, given.after(desk.book, page)
    if choice.name:
        print("\n".join(f"{test} passed" for o in outcomes for test in o.passed))
        print(f"To pass page {page.number}, check it without --only.")
        return 0
    is_tested = not choice.public_only or shows_in_public(book, page)
    if not is_tested and desk.is_the_books_before(page):
        explaining.say_it_is_untyped(desk, page)
        return 1
    print("\n".join(summary(point, outcomes)) or "It compiles; no such test is due yet.")
    if left_out := point.due.keys() - {outcome.topic for outcome in outcomes}:
        print(f"Left out, as they test internals: {', '.join(sorted(left_out))}")
    if not is_tested:
        print(
            f"Page {page.number} is left unchecked: the other tests would pass without "
            "it. You can go on all the same."
        )
    if lacks_last_listing(book, page, telling_lines(desk.own(page))):
        note("the tests pass without this page's last listing, but do type it too")
    remember(desk, page, is_tested, choice)
    following, now = book.following(page), desk.recorded_page
    print(f"Next: {describe(following)}" if following else "That was the last page.")
    if following and now and now is not following:
        print(f"{desk.folder.name} is further on, at page {now.number}.")
    return 0


def public_part(book: Book, page: Page) -> Checkpoint:
    point = given.after(book, page)
    named = [topic for topic in point.named if is_public(topic, point.tree)]
    return Checkpoint(point.engine, point.given, named, point.due)


def shows_in_public(book: Book, page: Page) -> bool:
    """Whether the page's public tests fail the book's code from before the page, and
    from before its stage. A page that changes no answer cannot be tested that way."""
    if not page.of_kind("listing"):
        return True
    earlier = given.before(book, page).engine, book.repository.before(page.stage)
    with doing("making sure that the public tests need this page"):
        point = public_part(book, page)
        return not any(passes(book.builder, point, typed(code)) for code in earlier)


def typed(tree: Tree) -> Tree:
    engine = engine_of(tree)
    return {name: engine[name] for name in engine if not explaining.is_supplied(name)}


def remember(desk: Desk, page: Page, is_tested: bool, choice: Choice) -> None:
    """A page's tests stand in for those of the pages that were skipped on the way."""
    book, now = desk.book, desk.recorded_page or desk.guessed_page or page
    if is_tested:
        covered = [page] + [
            skipped
            for skipped in book.tutorial
            if now.order <= skipped.order < page.order
            and bool(skipped.stage) == bool(page.stage)
            and (not choice.public_only or public_part(book, skipped).named)
        ]
        passed = {*desk.record.passed, *(each.number for each in covered)}
        desk.record.passed = [p.number for p in book.tutorial if p.number in passed]
    if page.order >= now.order:
        desk.move_to(book.following(page))
    else:
        desk.record.page = desk.record.page or now.number
        desk.save()
