"""Types along with the real book, using only what its pages show."""

import contextlib
import io
import re
import tempfile
import unittest
from pathlib import Path
from unittest import mock

from miniature import ScratchTest, real_book

from book.diffs.patch import apply_patch, parse_patch
from book.pages import transcripts
from book.pages.block import Block
from book.pages.exercises import find_exercise, statements
from book.pages.page import TOKEN
from book.pages.reports import lines_typed
from book.reader import commands
from book.reader.checking import check
from book.reader.desk import Desk
from book.reader.folder import Folder
from book.repository import ENCORE, TOY, engine_of, read_tree, write_tree
from book.running.builder import as_one, sources_in
from book.running.cache import in_parallel
from book.running.includes import needed_by


def type_listings(page, folder):
    """Applies each fence where its context fits, which must be one place only."""
    tree = engine_of(read_tree(folder, (".",)))
    for listing in page.of_kind("listing"):
        path = listing.arguments[0]
        code = next(t["code"] for t in TOKEN.finditer(listing.block) if t["ticks"])
        lines = re.sub(r"(?m)^@@.*", "@@", code).split("\n")[:-1]
        tree = apply_patch(tree, parse_patch(lines, path))
        if path not in tree:
            (folder / path).unlink(missing_ok=True)
    write_tree(folder, tree)


class EveryPage(unittest.TestCase):
    def expect(self, status, command, *arguments):
        printed = io.StringIO()
        with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(printed):
            self.assertEqual(command(*arguments), status, printed.getvalue())
        return printed.getvalue()

    def test_check_fails_until_the_listings_are_typed(self):
        book = real_book()
        pages = [page for page in book.tutorial if page.of_kind("listing")]
        self.assertTrue(pages)
        for page in pages:
            with self.subTest(page.name), tempfile.TemporaryDirectory() as scratch:
                folder = Folder(scratch)
                self.expect(0, commands.start, book, folder, page)
                printed = self.expect(1, check, Desk(book, folder), page)
                self.assertIn(f"Page {page.number} has not been typed yet.", printed)
                self.assertNotRegex(printed, "error:|Expected|Value of|Which is")
                type_listings(page, Path(scratch))
                self.expect(0, commands.compare, Desk(book, folder), page, True)
                printed = self.expect(0, check, Desk(book, folder), page)
                self.assertNotIn("note:", printed)
                self.assertIs(Desk(book, folder).page_now(), book.following(page))

    def test_the_code_shows_its_page_after_any_listing(self):
        book = real_book()
        for page in book.tutorial:
            walk = book.walk(page.stage)
            for listing in page.of_kind("listing"):
                with self.subTest(listing.place), tempfile.TemporaryDirectory() as top:
                    write_tree(Path(top), walk.engine_at[listing])
                    desk = Desk(book, Folder(top))
                    have, of = desk.lines_typed(page)
                    expected = book.following(page) if have == of else page
                    if have or desk.guessed_page:
                        self.assertEqual(desk.guessed_page.number, expected.number)
                    self.assertIsNone(desk.gone_on_to(page))

    def test_each_lesson_is_short_and_ends_with_progress(self):
        book = real_book()
        for page in (page for page in book.tutorial if page.of_kind("listing")):
            with self.subTest(page.name):
                listings = page.of_kind("listing")
                steps = [book.walk(page.stage).steps[listing] for listing in listings]
                self.assertLessEqual(sum(map(lines_typed, steps)), 100)
                kind = "timing" if page.stage == ENCORE else "progress"
                progress = page.of_kind(kind)[-1]
                self.assertGreater(progress.start, listings[-1].start)

    def test_a_timing_is_run_again_if_its_code_or_what_it_shows_has_changed(self):
        book = real_book()
        directive = book.page("7.6").of_kind("timing")[-1]
        code = transcripts.code_at(book, directive)
        miscounted = directive.block.replace("matches: ", "matches: 1")
        for block, engine, runs in (
            (directive.block, code, 0),
            (miscounted, code, 1),
            (directive.block, code | {"src/searcher.hpp": "// Changed.\n"}, 1),
        ):
            rerun = mock.Mock(return_value=Block("fast paths 1 MB/s"))
            with mock.patch.multiple(
                transcripts, transcript=rerun, code_at=mock.Mock(return_value=engine)
            ), mock.patch.object(directive, "block", block):
                transcripts.timing(book, directive)
            self.assertEqual(rerun.call_count, runs)


class WithGcc(ScratchTest):
    """CI builds the pages with clang, which is quicker. Most readers have g++."""

    def test_it_accepts_the_engine_of_every_page_and_every_solution(self):
        self.set_environment(CXX="g++")
        book = real_book()
        compiler = book.builder.compiler
        flags = [*compiler.standard_headers.flags, "-Iinclude", "-Isrc", "-fsyntax-only"]
        trees = {p.number: book.walk(p.stage).after[p].engine for p in book.tutorial}
        for name in statements(book):
            exercise = find_exercise(book, name)
            trees[name] = exercise.solved(book.repository.stage(exercise.stage))

        # A source is left out if an earlier tree has it, with the same headers.
        seen, fresh = set(), {name: [] for name in trees}
        for name, tree in trees.items():
            for source in sources_in(tree, "src"):
                files = (source, frozenset(needed_by(source, tree).items()))
                fresh[name] += [source] * (files not in seen)
                seen.add(files)

        def parse(name):
            tree, folder = engine_of(trees[name]), self.root / name
            write_tree(folder, tree | as_one("src/all.cpp", fresh[name]))
            source = TOY if TOY in tree else "src/all.cpp"
            compiler.compile([*flags, source], folder / "unused")
            return name

        self.assertIn("8.11", in_parallel(parse, trees))
