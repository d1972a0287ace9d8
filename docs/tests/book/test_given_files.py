"""Folders of the real book whose given files and code are out of step."""

import shutil
import subprocess
from unittest import mock

from miniature import ROOT, CommandTest, real_book
from test_real_pages import type_listings

from book.reader import checking
from book.repository import read_tree, write_tree

# Enough for a pattern of plain characters.
ENGINE = """#pragma once
#include <optional>
#include <string>
#include "match/search.hpp"
#include "text/span.hpp"
namespace rx {
struct Engine {
  std::string word;
  Engine(std::string_view pattern, const Options&) : word(pattern) {}
  std::optional<Span> run(const Search& search) const {
    const std::size_t at = search.text.find(word, search.from);
    if (at == std::string::npos) return std::nullopt;
    return Span{at, at + word.size()};
  }
};
}
"""


class RealFolder(CommandTest):
    checkout = ROOT

    def start(self, page):
        self.enter(".")
        self.mine = self.root / "mine"
        self.expect(0, f"start mine {page}")

    def type_page(self, page):
        type_listings(real_book().page(page), self.mine)


class OutOfStep(RealFolder):
    def test_an_earlier_page_leaves_the_folder_alone(self):
        self.start("3.4")
        before = read_tree(self.mine, (".",))
        for command in "check mine 3.1", "try mine 3.1 a|b b":
            printed = self.expect(0, command, "gone on to page 3.3")
            self.assertNotIn("does not build", printed)
            self.assertEqual(read_tree(self.mine, (".",)), before)

    def test_try_uses_the_page_before_until_this_one_is_begun(self):
        self.start("3.2")
        self.expect(1, "check mine")
        before = read_tree(self.mine, (".",))
        self.expect(0, "try mine b ab", '1..2 "b"')
        self.assertEqual(read_tree(self.mine, (".",)), before)
        self.expect(2, "try mine 3.2 b ab", "Page 3.2 has not been typed yet")
        self.edit("mine/src/engine.hpp", "struct Engine", "struct Mine;\nstruct Engine")
        self.expect(0, "try mine b ab", '1..2 "b"')

    def test_restore_leaves_the_folder_that_one_is_in(self):
        self.start("1.3")
        self.expect(1, "check mine")
        self.enter("mine/src/syntax")
        (self.mine / "src/syntax/lexer.hpp").write_text("// mine\n")
        self.expect(0, "restore", "kept/1.3-1")

    def test_a_changed_given_file_is_named_with_the_way_out(self):
        self.start("2.1")
        self.edit("mine/include/rx/regex.hpp", "#pragma once", "// my note\n#pragma once")
        self.type_page("2.1")
        way_out = "restore mine 2.1 include/rx/regex.hpp"
        commands = {"check mine": 1, "try mine a a": 2, "compare mine": 1}
        for command, status in commands.items():
            self.assertNotIn("lexer.hpp", self.expect(status, command, way_out))
        self.expect(0, way_out, "kept/2.1-1")
        self.assertIn("// my note", self.read("mine/kept/2.1-1/include/rx/regex.hpp"))
        self.expect(0, "check mine", "Next: 2.2")

    def test_a_last_listing_that_no_test_needs_is_asked_for(self):
        self.start("8.1")
        book = real_book()
        listing = book.page("8.1").of_kind("listing")[-2]
        write_tree(self.mine, book.walk(7).engine_at[listing])
        with mock.patch.object(checking, "run_tests", return_value=[]):
            self.expect(0, "check mine", "without this page's last listing")

    def test_a_copy_without_the_hidden_files_goes_on(self):
        self.start("2.1")
        for name in ".rx-given", ".gitignore":
            (self.mine / name).unlink()
        self.expect(0, "status mine", "no record of its page", "on page 2.1")
        self.type_page("2.1")
        self.assertNotIn("your own", self.expect(0, "check mine 2.1"))
        self.assertFalse((self.mine / "tool").exists())
        self.assertIn("/build/", self.read("mine/.gitignore"))


class AnotherDesign(RealFolder):
    def test_an_engine_in_one_file_can_be_tried(self):
        self.start("1.1")
        (self.mine / "src/engine.hpp").write_text(ENGINE)
        self.expect(0, "try mine 3.5 cat concat", '3..6 "cat"')
        self.expect(2, "try mine 3.5 cat concat --tree", "look inside it")
        self.expect(1, "check mine 3.5", "add --public")
        self.expect(1, "check mine 3.1 --public", "pattern:  'cat|dog'")

    def test_public_passes_no_page_that_it_cannot_test(self):
        self.start("6.1")
        for page in "6.2", "6.4":
            printed = self.expect(1, f"check mine {page} --public", "not been typed yet")
            self.assertNotIn("passed", printed)
        self.expect(0, "status mine", "on page 6.1")

    def test_a_set_of_visited_states_passes_and_no_merging_does_not(self):
        self.start("4.1")
        runner = "mine/src/match/runner.hpp"
        self.edit(runner, "#pragma once", "#pragma once\n#include <set>")
        self.edit(runner, "  bool claim(", "  std::set<StateId> seen_;\n  bool claim(")
        self.edit(runner, "      next_ = decode", "      seen_.clear();\n next_ = decode")
        self.edit(runner, "visited_at_[state] != position_", "seen_.insert(state).second")
        self.assertNotIn("unchecked", self.expect(0, "check mine 3.5 --public"))
        self.assertNotIn("allocation", real_book().page("3.5").text)
        self.edit(runner, "seen_.insert(state).second", "true")
        self.expect(1, "check mine 3.5 --public", "Limits.ChoicesDoNotMultiply")


class OtherTools(RealFolder):
    def test_ctest_runs_what_check_runs(self):
        self.start("1.4")
        (self.mine / "src/.#regex.cpp").symlink_to("me@host.123")
        (self.mine / "tests/.#lexer_test.cpp").symlink_to("me@host.123")
        counts = [
            int(line.split(": ")[1].split()[0])
            for line in self.expect(0, "check mine 1.3").splitlines()
            if line.endswith("passed")
        ]
        flags = ["-DCMAKE_BUILD_TYPE=None", "-DRX_COMBINE_TESTS=ON"]
        for command in ["-B", "build", *flags], ["--build", "build"]:
            subprocess.check_output(["cmake", *command], cwd="mine")
        printed = subprocess.check_output(["ctest"], cwd="mine/build", text=True)
        self.assertIn(f"0 tests failed out of {sum(counts)}\n", printed)

    def test_clangd_finds_the_headers(self):
        if not shutil.which("clangd"):
            self.skipTest("needs clangd")
        self.start("3.5")
        for top in self.mine, ROOT / "v3":
            for name in "src/machine/compiler.cpp", "tests/support/by_hand.hpp":
                command = ["clangd", f"--check={top / name}", "--check-lines=1"]
                done = subprocess.run(command, capture_output=True, text=True)
                self.assertIn("All checks completed, 0 errors", done.stderr)
        flags = {(ROOT / f"v{n}/compile_flags.txt").read_text() for n in range(1, 7)}
        self.assertEqual(len(flags), 1)

    def test_a_closed_pipe_does_not_hide_a_failure(self):
        self.start("1.5")
        for command, status in ("check mine", 1), ("check mine 1.4", 0):
            line = f'"$0" {command} 2>&1 | true; exit "${{PIPESTATUS[0]}}"'
            done = subprocess.run(["bash", "-c", line, ROOT / "run"])
            self.assertEqual(done.returncode, status)
