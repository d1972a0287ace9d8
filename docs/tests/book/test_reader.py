"""start, check, compare and exercise, as a reader would use them."""

import io
import time
from contextlib import redirect_stderr
from unittest import mock

from miniature import TYPED, ReaderTest

from book.reader.likeness import code_of
from book.running import progress, topics


class TypingAlong(ReaderTest):
    def test_start_gives_the_code_before_the_page(self):
        self.assertEqual(self.read(TYPED), self.read("v1/src/small.cpp"))
        self.expect(0, f"compare {self.mine} 1.1", "is the same")
        self.expect(1, f"compare {self.mine} 2.1", "+int twice(int n) {")

    def test_compare_sees_past_comments_and_layout(self):
        self.edit(TYPED, "int next", "// My own note.\n\n    int next")
        self.expect(0, f"compare {self.mine} 1.1", "is the same", "--exact")
        self.expect(1, f"compare {self.mine} 1.1 --exact", "-// My own note.")
        self.edit(TYPED, "n + 1", "n + 7")
        self.expect(1, f"compare {self.mine} 1.1", "n + 7", ": +1 -1")

    def test_slashes_in_a_literal_are_not_a_comment(self):
        for code in ('f("a//b");', 'f(R"(" //)");', """f('"', "//");"""):
            self.assertEqual(code_of(f"  {code}  // why"), code)

    def test_start_overwrites_nothing(self):
        self.edit(TYPED, "n + 1", "1 + n")
        self.expect(2, f"start {self.mine}", "has files in it")
        self.expect(2, f"start {self.root / TYPED}", "is a file")
        self.assertIn("1 + n", self.read(TYPED))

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
        self.edit(TYPED, "n + 1", "n + 5")
        self.expect(1, f"check {self.mine} 2.1", "found:    6", "is from page 1.1")

    def test_a_crash_and_a_compile_error_are_shown(self):
        self.type_twice("__builtin_trap();")
        self.expect(1, f"check {self.mine} 2.1", "Twice.Works fails", "[crashed]")
        self.edit(TYPED, "__builtin_trap();", "int* none = nullptr; return *none;")
        self.expect(1, f"check {self.mine} 2.1", "It crashed at src/small.cpp:5", "*none")
        self.edit(TYPED, "int* none = nullptr; return *none;", "__builtin_trap();")
        self.edit(TYPED, "__builtin_trap();", "return n")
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
        phrases = "internals: half", "2.2 is left unchecked", "last page"
        self.expect(0, f"check {self.mine} 2.2 --public", *phrases)
        self.expect(0, f"status {self.mine}", "Passed:       no page yet")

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

    def test_printing_is_shown_beside_the_report(self):
        self.edit(TYPED, "namespace rx", "#include <iostream>\nnamespace rx")
        self.type_twice('std::cout << "n is " << n; return n;')
        report = "expected: 6\n  found:    3\n  your code printed:\n    n is 3\n"
        self.expect(1, f"check {self.mine}", report)
        self.edit(TYPED, "return n;", "__builtin_trap();")
        self.expect(1, f"check {self.mine}", "[crashed]", "printed:\n    n is 3")

    def test_printing_changes_no_verdict(self):
        self.edit(TYPED, "namespace rx", "#include <iostream>\nnamespace rx")
        self.type_twice(
            'std::cout << "[  FAILED  ] Twice.Works\\n" << std::string(30 << 20, \'x\');'
            "return 2 * n;"
        )
        self.expect(0, f"check {self.mine}", "twice: 1 test passed")

    def test_an_endless_loop_that_prints_is_found(self):
        self.edit(TYPED, "namespace rx", "#include <iostream>\nnamespace rx")
        self.type_twice("for (;;) std::cerr << std::string(999, 'x') << n << '\\n';")
        with mock.patch.object(topics, "SECONDS", 1):
            printed = self.expect(1, f"check {self.mine}", "xx3\n", "src/small.cpp:6: ")
        self.assertLess(len(printed), 6000)

    def test_a_byte_order_mark_and_windows_line_ends_change_nothing(self):
        for name in TYPED, "mine/tests/next_test.cpp":
            text = self.read(name).replace("\n", "\r\n")
            (self.root / name).write_bytes(text.encode("utf-8-sig"))
        self.assertNotIn("note", self.expect(0, f"check {self.mine} 1.1"))
        self.expect(0, f"compare {self.mine} 1.1 --exact")

    def test_a_program_that_ends_early_passes_nothing(self):
        self.type_twice("return n * 2;")
        (self.mine / "src/main.cpp").write_text("int main() {}\n")
        self.expect(1, f"check {self.mine}", "src/main.cpp has a main()")
        (self.mine / "src/main.cpp").unlink()
        self.edit(TYPED, "return n * 2;", "std::exit(0);")
        self.edit(TYPED, "namespace rx", "#include <cstdlib>\nnamespace rx")
        self.expect(1, f"check {self.mine}", "Twice.Works fails", "ended before its")

    def test_the_linker_names_sources(self):
        (self.mine / "src/small copy.cpp").write_text(self.read(TYPED) + "int more;\n")
        printed = self.expect(1, f"check {self.mine} 1.1", "src/small copy.cpp")
        self.assertNotIn("object.o", printed)

    def test_a_linked_folder_is_followed(self):
        (self.mine / "include/rx").rename(self.root / "away")
        (self.mine / "include/rx").symlink_to(self.root / "away")
        self.expect(0, f"check {self.mine} 1.1")

    def test_utf16_is_named(self):
        (self.root / TYPED).write_bytes(self.read(TYPED).encode("utf-16"))
        self.expect(1, f"check {self.mine} 1.1", "small.cpp is saved as UTF-16")

    def test_an_include_may_have_comments_round_it(self):
        self.edit(TYPED, "#include", "/* mine */ # include /* too */")
        self.expect(0, f"check {self.mine} 1.1")

    def test_an_editors_litter_is_no_part_of_the_code(self):
        (self.mine / "src/.history").mkdir()
        (self.mine / "src/.#small.cpp").symlink_to("me@host.123")
        for name in "small.cpp~ #small.cpp# ._small.cpp .history/a.cpp notes.txt".split():
            (self.mine / "src" / name).write_text("not C++\n")
        self.expect(0, f"check {self.mine} 1.1")
        self.expect(0, f"compare {self.mine} 1.1 --exact", "is the same")

    def test_an_exercise(self):
        self.expect(1, f"exercise thrice {self.mine}", "thrice/README.md")
        self.edit(TYPED, "int next", "int thrice(int n) { return 3 * n; }\nint next")
        self.expect(0, f"exercise thrice {self.mine}", "thrice: 1 test passed")
