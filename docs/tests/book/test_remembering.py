"""The page that a folder remembers: status, --only, --watch and restore."""

import contextlib
import io
import shutil
import sys
from unittest import mock

from miniature import TYPED, ReaderTest

from book.reader import watching


class Remembering(ReaderTest):
    def test_a_pass_moves_the_folder_on_and_a_failure_does_not(self):
        self.expect(0, f"status {self.mine}", "page 2.1, Twice", "2-two/1-twice.md")
        self.expect(1, f"check {self.mine}", "Page 2.1 has not been typed yet")
        self.type_twice("return n;")
        self.expect(1, f"check {self.mine}", "Twice.Works fails")
        self.edit(TYPED, "return n;", "return n + n;")
        self.expect(0, f"check {self.mine}", "Next: 2.2")
        self.expect(0, f"check {self.mine} 1.1", "further on, at page 2.2")
        self.expect(0, f"status {self.mine}", "on page 2.2", "Passed:       1.1 to 2.1")

    def test_code_of_ones_own_is_known_to_be_untyped(self):
        self.type_twice("return n + n;")
        self.expect(0, f"check {self.mine}")
        self.edit(TYPED, "int next", "// Where was I?\nint next")
        self.expect(1, f"check {self.mine}", "Page 2.2 has not been typed yet")
        self.edit(TYPED, "n + n", "n + n + 0")
        self.expect(1, f"check {self.mine}", "None of page 2.2's listings", "inside.hpp")

    def test_the_end_of_the_book(self):
        shutil.copytree(self.root / "v2", self.mine, dirs_exist_ok=True)
        self.expect(0, f"check {self.mine} 2.2", "That was the last page.")
        self.expect(0, f"status {self.mine}", "end of the book", "2.1 to 2.2")
        self.expect(0, f"check {self.mine}", "half: 1 test passed")

    def test_the_folder_is_found_from_any_depth(self):
        self.enter("mine/include/rx")
        for words in "1.1", ". 1.1", ".. 1.1":
            self.expect(0, f"check {words}", "next: 1 test passed")
        self.expect(0, "status", "mine is on page 2.1", "./run check\n")
        self.expect(1, "compare", "+int twice(int n) {")
        self.expect(1, "exercise thrice", "thrice/README.md")
        self.enter("docs")
        self.expect(2, "check", "name your folder")

    def test_a_stray_operand_or_flag_is_named(self):
        for words in "status mine 2.1", "check mine 2.1 --wtach", "try mine":
            with contextlib.redirect_stderr(io.StringIO()):
                self.assertRaises(SystemExit, self.expect, 2, words)

    def test_a_folder_that_does_not_show_its_page_is_asked_once(self):
        (self.mine / ".rx-given").unlink()
        for name in TYPED, "mine/include/rx/small.hpp":
            (self.root / name).write_text("struct Mine {};\n")
        self.expect(2, f"check {self.mine}", "Name the page once")
        self.expect(1, f"check {self.mine} 2.1")
        self.expect(0, f"status {self.mine}", "on page 2.1")

    def test_only_runs_one_test_and_passes_no_page(self):
        self.type_twice("return n;")
        for name in "Next.Works", "Next", "next":
            self.expect(0, f"check {self.mine} --only {name}", "Next.Works passed")
        self.expect(1, f"check {self.mine} --only twice", "Twice.Works fails")
        self.expect(2, f"check {self.mine} --only Half.Works", "There are Twice.Works")
        self.expect(0, f"status {self.mine}", "on page 2.1")

    def test_a_stage_is_never_written_to(self):
        before = sorted((self.root / "v2").rglob("*"))
        self.expect(0, f"check {self.root}/v2 1.1")
        self.expect(2, f"restore {self.root}/v2 1.1", "the book's own")
        self.assertEqual(sorted((self.root / "v2").rglob("*")), before)


class Watching(ReaderTest):
    def test_it_checks_each_save_and_moves_on(self):
        saves = [
            lambda: self.type_twice("return n"),
            lambda: (self.mine / "src/.#small.cpp").touch(),
            lambda: self.edit(TYPED, "return n ", "return n; "),
            lambda: self.edit(TYPED, "return n;", "return n * 2;"),
            lambda: shutil.copytree(self.root / "v2", self.mine, dirs_exist_ok=True),
        ]
        handled = []

        def pause(_):
            """Makes the next save, if the last one has been seen or is none."""
            rounds = sys.stdout.getvalue().count("Watching")
            self.assertLess(handled.count(rounds), 20, sys.stdout.getvalue())
            if saves and (rounds not in handled or len(saves) == 3):
                saves.pop(0)()
            handled.append(rounds)

        with mock.patch.object(watching, "sleep", pause):
            printed = self.expect(0, f"check {self.mine} --watch")
        self.assertRegex(
            printed,
            "(?s)not been typed.*error: .*Twice.Works fails.*twice: 1 test passed"
            ".*== 2.2, Half.*Type its listings.*That was the last page",
        )
        self.assertEqual(printed.count("Watching"), 4)

    def test_it_follows_a_folder_that_another_command_has_moved(self):
        def pause(_):
            if "== 2.2, Half" in sys.stdout.getvalue():
                raise KeyboardInterrupt
            self.assertLess(sys.stdout.getvalue().count("Watching"), 2)
            self.expect(0, f"restore {self.mine} 2.2")

        with mock.patch.object(watching, "sleep", pause):
            self.expect(130, f"check {self.mine} --watch")


class Restoring(ReaderTest):
    def test_all_that_the_reader_wrote_is_kept(self):
        self.type_twice("return n + n;")
        self.expect(0, f"check {self.mine}")
        (self.mine / "src/more.cpp").write_bytes(b"\xef\xbb\xbf// mine\r\n")
        (self.mine / "tests/my_test.cpp").write_text("// mine\n")
        self.edit("mine/tests/next_test.cpp", "TEST", "// A note.\nTEST")
        names = "src/small.cpp", "src/more.cpp", "tests/next_test.cpp"
        written = {name: (self.mine / name).read_bytes() for name in names}
        self.expect(0, f"restore {self.mine} 2.1", "mine/kept/2.1-1:", *names)
        kept = {name: (self.mine / "kept/2.1-1" / name).read_bytes() for name in names}
        self.assertEqual(kept, written)
        self.assertTrue((self.mine / "tests/my_test.cpp").exists())
        self.expect(0, f"compare {self.mine} 1.1 --exact")
        self.expect(0, f"status {self.mine}", "on page 2.1", "no page yet")
        self.expect(0, f"restore {self.mine}", "Nothing of yours differed")
        self.type_twice("return 0;")
        self.expect(0, f"restore {self.mine}", "kept/2.1-2")

    def test_a_later_page_is_reached_but_not_passed(self):
        self.expect(0, f"restore {self.mine} 2.2")
        self.expect(0, f"status {self.mine}", "on page 2.2", "Not checked:  1.1 to 2.1")
        self.expect(0, f"compare {self.mine} 2.1 --exact")

    def test_one_file_or_folder(self):
        self.type_twice("return 0;")
        self.enter("mine/include")
        self.expect(2, "restore small.cpp nope.cpp", "'nope.cpp'", "nothing was changed")
        self.assertIn("twice", self.read(TYPED))
        self.expect(0, "restore small.cpp")
        self.assertNotIn("twice", self.read(TYPED))
        self.assertIn("twice", self.read("mine/include/rx/small.hpp"))
        self.expect(0, "restore rx")
        self.assertIn("twice", self.read("mine/kept/2.1-2/include/rx/small.hpp"))
