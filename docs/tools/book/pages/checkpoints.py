"""Proves that a page's listings make its tests pass."""

from __future__ import annotations

from ..errors import BookError
from ..repository import GIVEN_FILES, Tree
from ..running.builder import Builder
from ..running.bundles import run_topics
from ..running.cache import BuildError
from ..running.topics import Outcome, run_topic, source_of
from .block import Block
from .book import Book
from .page import Directive, fence, plural
from .walk import Checkpoint


def summary(point: Checkpoint, outcomes: list[Outcome]) -> list[str]:
    """How many tests passed, as both the page and `./run check` put it."""
    counts = {outcome.topic: len(outcome.passed) for outcome in outcomes}
    lines = [
        f"{topic}: {plural(counts.pop(topic), 'test')} passed"
        for topic in point.named
        if topic in counts
    ]
    if counts:
        lines.append(f"other topics: {plural(sum(counts.values()), 'test')} passed")
    return lines


def checkpoint(book: Book, directive: Directive) -> Block:
    page = directive.page
    if not page.number:
        raise BookError("only a page of the tutorial can hold a checkpoint")
    walk = book.walk(page.stage)
    if directive in walk.errors:
        raise BookError(walk.errors[directive])
    if broken := [
        d for d in walk.errors if d.kind == "listing" and is_before(d, directive)
    ]:
        raise BookError(f"not tried, as the listing at {broken[0].place} is at fault")
    point = walk.after[page]
    try:
        book.builder.check_engine(point.tree, walk.whole)
    except BuildError as error:
        raise BookError(f"the listings so far do not compile:\n{error}") from None
    results = run_topics(book.builder, point.tree, point.due, point.named)
    outcomes = [must_pass(point, topic, result) for topic, result in results]
    if page.of_kind("listing") and passes(book.builder, point, walk.before[page].engine):
        raise BookError(
            "these tests pass without this page's listings: name a topic that "
            "needs them"
        )
    links = ", ".join(
        page.file_link(page.stage, source_of(topic)) for topic in point.named
    )
    lines = [f"$ ./run check my-rx {page.number}", *summary(point, outcomes)]
    return Block(
        f"**Checkpoint**, with the tests in {links}:\n\n{fence('console', lines)}"
    )


def is_before(a: Directive, b: Directive) -> bool:
    return a.page.order <= b.page.order


def must_pass(point: Checkpoint, topic: str, result: Outcome | BuildError) -> Outcome:
    advice = f"\n(if a later page mends this, add the line 'without {topic}')"
    advice = "" if topic in point.named else advice
    if isinstance(result, BuildError):
        raise BookError(f"'{topic}' does not build at this point:\n{result}{advice}")
    if result.failures:
        raise BookError(f"at this point, in '{topic}', {result.first_failure}{advice}")
    if not result.passed:
        raise BookError(f"no test of '{topic}' ran")
    return result


def passes(builder: Builder, point: Checkpoint, engine: Tree) -> bool:
    """Whether some other engine passes the tests that a checkpoint names."""
    tables = {
        path: point.engine[path] for path in GIVEN_FILES if path in point.engine
    }
    tree = point.given | tables | engine
    try:
        return not any(
            run_topic(builder, tree, topic, point.due[topic]).failures
            for topic in point.named
        )
    except BuildError:
        return False
