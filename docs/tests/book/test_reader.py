"""start, check, compare and exercise, as a reader would use them."""

import io
import time
from contextlib import redirect_stderr
from unittest import mock

from miniature import MiniatureTest

from book.reader.likeness import code_of
from book.running import progress

SOURCE = "mine/src/small.cpp"


class TypingAlong(MiniatureTest):
    def setUp(self):
        super().setUp()
        self.mine = self.root / "mine"
        self.expect(0, f"start {self.mine} 2.1", "before page 2.1, Twice")

    def type_twice(self, body):
        self.edit("mine/include/rx/small.hpp", "/// One", "int twice(int n);\n/// One")
        self.edit(SOURCE, "int next", f"int twice(int n) {{ {body} }}\nint next")

    def test_start_gives_the_code_before_the_page(self):
        self.assertEqual(self.read(SOURCE), self.read("v1/src/small.cpp"))
        self.expect(0, f"compare {self.mine} 1.1", "is the same")
        self.expect(1, f"compare {self.mine} 2.1", "+int twice(int n) {")

    def test_compare_sees_past_comments_and_layout(self):
        self.edit(SOURCE, "int next", "// My own note.\n\n    int next")
        self.expect(0, f"compare {self.mine} 1.1", "is the same", "--exact")
        self.expect(1, f"compare {self.mine} 1.1 --exact", "-// My own note.")
        self.edit(SOURCE, "n + 1", "n + 7")
        self.expect(1, f"compare {self.mine} 1.1", "n + 7", ": +1 -1")

    def test_slashes_in_a_literal_are_not_a_comment(self):
        for code in ('f("a//b");', 'f(R"(" //)");', """f('"', "//");"""):
            self.assertEqual(code_of(f"  {code}  // why"), code)

    def test_start_overwrites_nothing(self):
        self.edit(SOURCE, "n + 1", "1 + n")
        self.expect(2, f"start {self.mine}", "has files in it")
        self.expect(2, f"start {self.root / SOURCE}", "is a file")
        self.assertIn("1 + n", self.read(SOURCE))

    def test_bad_arguments_are_named(self):
        self.expect(2, f"check {self.mine} 9.9", "no page '9.9'", "2.2  Half")
        self.expect(2, f"check {self.root}/docs 1.1", "has no include/ or src/")
        self.expect(2, f"exercise nope {self.mine}", "no exercise 'nope'", "thrice")

    def test_a_right_answer_names_the_next_page(self):
        self.type_twice("return n + n;")
        self.expect(
            0, f"check {self.mine} 2.1", "twice: 1 test passed", "Next: 2.2, Half"
        )
        self.assertTrue((self.mine / "tests/twice_test.cpp").exists())

    def test_a_wrong_answer_names_the_page_that_covers_it(self):
        self.type_twice("return n * 2;")
        self.edit(SOURCE, "n + 1", "n + 5")
        self.expect(1, f"check {self.mine} 2.1", "found:    6", "is from page 1.1")

    def test_a_crash_and_a_compile_error_are_shown(self):
        self.type_twice("__builtin_trap();")
        self.expect(1, f"check {self.mine} 2.1", "Twice.Works fails", "[crashed]")
        self.edit(SOURCE, "__builtin_trap();", "int* none = nullptr; return *none;")
        self.expect(1, f"check {self.mine} 2.1", "It crashed at src/small.cpp:5", "*none")
        self.edit(SOURCE, "int* none = nullptr; return *none;", "__builtin_trap();")
        self.edit(SOURCE, "__builtin_trap();", "return n")
        self.expect(1, f"check {self.mine} 2.1", "src/small.cpp:5:", "error")

    def test_a_stuck_test_is_stopped_and_named(self):
        self.type_twice("for (volatile int count = n;;) count = n;")
        phrases = "Twice.Works fails", "still running", f"./run compare {self.mine} 2.1"
        self.expect(1, f"check {self.mine} 2.1", *phrases)

    def test_a_wait_is_explained_once(self):
        self.set_environment(RX_QUIET="")
        printed = io.StringIO()
        with redirect_stderr(printed), mock.patch.object(progress, "PAUSE_SECONDS", 0.01):
            with progress.reporting(), progress.doing("thinking"):
                for _ in range(6000):
                    if not printed.getvalue():
                        time.sleep(0.01)
                time.sleep(0.05)
        self.assertEqual(printed.getvalue(), "run: thinking...\n")

    def test_a_missing_include_is_caught_despite_precompiled_headers(self):
        self.type_twice("return n * 2;")
        (self.mine / "src/more.cpp").write_text("std::string text;\n")
        self.expect(1, f"check {self.mine} 2.1", "src/more.cpp:1:")

    def test_public_leaves_out_the_tests_of_internals(self):
        self.type_twice("return n * 2;")
        self.expect(1, f"check {self.mine} 2.2", "add --public", "that you do not: src/")
        self.expect(0, f"check {self.mine} 2.2 --public", "internals: half", "last page")

    def test_files_that_the_reader_wrote_are_never_touched(self):
        ours = {
            "tests/next_test.cpp": "// edited\n",
            "tests/twice_test.cpp": "// mine\n",
            "tool/main.cpp": "// edited\n",
            "tests/my_test.cpp": "// mine\n",
        }
        for name, text in ours.items():
            (self.mine / name).write_text(text)
        self.expect(1, f"check {self.mine} 2.1", "you changed tests/next_test.cpp")
        self.assertEqual({name: self.read(f"mine/{name}") for name in ours}, ours)

    def test_given_files_follow_the_page(self):
        self.expect(1, f"check {self.mine} 2.2")
        self.assertEqual(self.read("mine/CMakeLists.txt"), self.read("v2/CMakeLists.txt"))
        self.expect(0, f"check {self.mine} 1.1")
        self.assertFalse((self.mine / "tests/half_test.cpp").exists())

    def test_an_exercise(self):
        self.expect(1, f"exercise thrice {self.mine}", "thrice/README.md")
        self.edit(SOURCE, "int next", "int thrice(int n) { return 3 * n; }\nint next")
        self.expect(0, f"exercise thrice {self.mine}", "thrice: 1 test passed")
