"""./run pages slips: puts each slip to the check of the page where it is typed."""

from __future__ import annotations

import sys
import tempfile
from collections import Counter
from pathlib import Path

from ..pages.book import Book
from ..pages.page import Page
from ..practice.cases import lessons
from ..repository import ENCORE, PROLOGUE, Tree, join_lines, read_text
from ..running.builder import Builder, programs
from ..running.bundles import run_topics
from ..running.cache import BuildError, Cache, digest, in_parallel
from ..running.process import run
from ..running.topics import SECONDS, SLOW_TOPICS, files_of, is_public, run_topic
from ..running.trials import trial_program
from .by_cases import CasesJudge
from .examples import examples
from .making import CAUGHT, HARMLESS, MISSED, REFUSED, VERDICTS, Slip, slips_between

GOAL = 0.95


class Judge:
    """Of one page's slips. Its findings are kept, so that after a test is added, a second
    run repeats only the changed topics, on the slips that no other topic catches."""

    def __init__(self, book: Book, page: Page) -> None:
        self.page, self.cache = page, book.builder.cache
        self.builder, self.walk = book.builder, book.walk(page.stage)
        self.point = point = self.walk.after[page]
        # A public topic needs no compiling, so those are the quickest to fail.
        self.first = sorted(
            point.named, key=lambda t: (t in SLOW_TOPICS, not is_public(t, point.tree))
        )
        self.tests = {
            topic: digest(files_of(topic, point.tree), only)
            for topic, only in point.due.items()
        }
        list(run_topics(self.builder, point.tree, point.due, point.named))
        self.ours = self._behaviour(self.builder, point.engine)

    def verdict(self, slip: Slip) -> str:
        known = [slip.engine, self.builder.compiler.standard_headers.identity]
        if self.cache.find("refused", known):
            return REFUSED
        if any(self.cache.find("caught", [known, test]) for test in self.tests.values()):
            return CAUGHT
        due = {
            topic: only
            for topic, only in self.point.due.items()
            if not self.cache.find("passed", [known, self.tests[topic]])
        }
        with tempfile.TemporaryDirectory() as scratch:
            builder = self.builder.with_cache(Cache(Path(scratch), self.cache))
            tree = self.point.given | slip.engine
            try:
                if due:
                    builder.check_engine(tree, self.point.tree)
                if topic := self._failing_topic(builder, tree, due):
                    self.cache.get("caught", [known, self.tests[topic]], Path.touch)
                    return CAUGHT
                for topic in due:
                    self.cache.get("passed", [known, self.tests[topic]], Path.touch)
                theirs = self._behaviour(builder, slip.engine)
            except BuildError:
                self.cache.get("refused", known, Path.touch)
                return REFUSED
        return HARMLESS if theirs == self.ours else MISSED

    def _failing_topic(
        self, builder: Builder, tree: Tree, due: dict[str, str]
    ) -> str | None:
        for topic in self.first:
            if topic in due and run_topic(builder, tree, topic, due[topic]).failures:
                return topic
        rest = {topic: due[topic] for topic in due if topic not in self.first}
        for topic, result in run_topics(builder, tree, rest, []):
            if isinstance(result, BuildError):
                raise result
            if result.failures:
                return topic
        return None

    def _behaviour(self, builder: Builder, engine: Tree) -> str:
        """A digest of what an engine prints for the examples."""
        is_toy = self.page.stage == PROLOGUE
        cases = examples(self.page.stage, 200 if is_toy else 2000)

        def make(product: Path) -> None:
            stage = self.walk.with_command
            program = str(trial_program(builder, "behaviour", stage, engine))
            file = product.with_name("examples")
            file.write_bytes(join_lines(["\t".join(case) for case in cases]).encode())
            runs = [case[-2:] for case in cases] if is_toy else [[file.name]]
            results = [run([program, *r], file.parent, seconds=5 * SECONDS) for r in runs]
            product.write_text(digest([(r.status, r.output) for r in results]))

        return read_text(self.cache.get("behaviour", [engine, cases, programs()], make))


def measure(book: Book, pages: list[Page], by_cases: bool) -> int:
    """Prints a table, and each slip that passed its check. Fails below the goal."""
    if len(pages) == len(book.pages):
        pages = [page for page in book.tutorial if page.stage != ENCORE]
    if by_cases:
        pages = [page for page in pages if page in lessons(book)]
    total: Counter[str] = Counter()
    print(f"| Page | {' | '.join(VERDICTS)} |\n|---|{'--:|' * len(VERDICTS)}")
    for page in (page for page in pages if page.of_kind("listing")):
        walk = book.walk(page.stage)
        judge = CasesJudge(book, page).verdict if by_cases else Judge(book, page).verdict
        slips = list(slips_between(walk.before[page].engine, walk.after[page].engine))
        verdicts = in_parallel(judge, slips)
        for slip, verdict in zip(slips, verdicts):
            if verdict in (MISSED, HARMLESS):
                place = f"{page.number} {slip.path}:{slip.line}"
                print(f"{verdict}: {place}: {slip.what}", file=sys.stderr)
        print(row(page.number, Counter(verdicts)), flush=True)
        total.update(verdicts)
    print(row("All", total))
    harmful = total[CAUGHT] + total[MISSED]
    share = total[CAUGHT] / harmful if harmful else 1
    changed = "an answer" if by_cases else "behaviour"
    print(f"\nOf {harmful} slips that change {changed}, {share:.1%} are caught.")
    return 0 if share >= GOAL else 1


def row(name: str, counts: Counter[str]) -> str:
    return f"| {name} | {' | '.join(str(counts[verdict]) for verdict in VERDICTS)} |"
