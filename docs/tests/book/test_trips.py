"""A side trip: its parts, its checkpoints and its demo."""

import contextlib
import io
import shutil

from miniature import ROOT, MiniatureTest, ScratchTest, real_book

from book.pages.exercises import find_exercise
from book.reader.exercising import run_test
from book.reader.folder import Folder
from book.repository import write_tree

FOLDER = "docs/exercises/powers"
STATEMENT, SOLUTION = f"{FOLDER}/README.md", f"{FOLDER}/solution.md"
TEST = f"{FOLDER}/exercise_test.cpp"
SQUARE = "inline int square(int n) { return n * n; }"
CUBE = "inline int cube(int n) { return n * square(n); }"
FILES = {
    STATEMENT: """\
# Powers

<details>
<summary>Hint</summary>
</details>

<!-- exercise v1 -->

<!-- part 1 -->

<!-- part 2 -->

<!-- figure squared
demo 7
caption A square.
-->
""",
    SOLUTION: """\
# Powers, solved

<!-- solution src/powers.hpp
line `int square`
-->

<!-- part 1 -->

<!-- solution src/powers.hpp -->

<!-- part 2 -->

<!-- wrong-way src/powers.hpp solved
-inline int square(int n) { return n * n; }
+inline int square(int n) { return n + n; }
-->

<!-- wrong-test exercise Powers.Square -->
""",
    TEST: """\
// Part 1: Squares.
#include <gtest/gtest.h>
#include "powers.hpp"
TEST(Powers, Square) { EXPECT_EQ(square(3), 9); }
// Part 2: Cubes.
TEST(Powers, Cube) { EXPECT_EQ(cube(3), 27); }
""",
    f"{FOLDER}/solution.patch": f"+++ b/src/powers.hpp\n@@\n+{SQUARE}\n+{CUBE}\n",
    f"{FOLDER}/demo.cpp": """\
#include <cstdio>
#include "powers.hpp"
int main(int, char** words) { std::printf("digraph { %d }", square(words[1][0] - '0')); }
""",
}


class SideTrips(MiniatureTest):
    def setUp(self):
        super().setUp()
        write_tree(self.root, FILES)
        self.expect(0, "pages refresh powers")
        self.command = f"exercise powers {self.root}/mine"

    def begin_with(self, code):
        self.expect(0, f"start {self.root}/mine 2.1")
        write_tree(self.root, {"mine/src/powers.hpp": code + "\n"})

    def test_a_part_is_tested_before_the_next_would_build(self):
        self.begin_with(SQUARE)
        self.expect(0, f"{self.command} 1", "powers, up to part 1: 1 test passed")
        self.expect(1, f"{self.command} 2", "does not build", "cube")
        self.expect(1, self.command, "It has 2 parts")
        self.edit("mine/src/powers.hpp", SQUARE, f"{SQUARE}\n{CUBE}")
        self.expect(0, self.command, "powers: 2 tests passed")

    def test_a_part_or_a_demo_that_is_not_there(self):
        self.begin_with(SQUARE)
        self.expect(2, f"{self.command} 3", "parts 1 to 2")
        self.expect(2, f"{self.command} 0", "parts 1 to 2")
        self.expect(2, f"{self.command} 1 --demo 4", "leave out the part")
        self.expect(2, f"exercise thrice {self.root}/mine 1", "thrice has no parts")
        self.expect(2, f"exercise thrice {self.root}/mine --demo", "thrice has no demo")

    def test_the_demo_runs_the_readers_code(self):
        self.begin_with(SQUARE.replace("n * n", "n + 100"))
        self.expect(0, f"{self.command} --demo 4", "digraph { 104 }")
        self.edit("mine/src/powers.hpp", "square", "sqare")
        self.expect(2, f"{self.command} --demo 4", "The demo does not build")

    def test_pictures_and_wrong_ways_come_from_the_solution(self):
        self.assertIn(">49</text>", self.read("docs/figures/general/squared.svg"))
        self.assertIn("the test `Powers.Square` fails", self.read(SOLUTION))

    def test_the_listings_of_a_part_must_pass_its_tests(self):
        self.edit(SOLUTION, "line `int square`", "line `int cube`")
        self.expect(1, "pages refresh powers", SOLUTION, "listings so far do not build")

    def test_the_listings_of_a_part_must_be_needed(self):
        self.edit(TEST, "cube(3), 27", "square(4), 16")
        self.expect(1, "pages check powers", SOLUTION, "pass without its listings")

    def test_no_line_and_no_part_may_be_left_out(self):
        self.edit(SOLUTION, "<!-- solution src/powers.hpp -->", "<!-- note -->")
        self.expect(1, "pages check --quick powers", "no listing has this", CUBE)
        self.edit(STATEMENT, "<!-- part 2 -->", "<!-- note -->")
        self.expect(1, "pages check --quick powers", STATEMENT, "the test has 2 parts")


class OnTheEncore(ScratchTest):
    def test_a_plain_copy_of_its_folder_will_do(self):
        book, header = real_book(), "src/dfa/complete.hpp"
        exercise = find_exercise(book, "smallest-dfa")
        shutil.copytree(ROOT / "encore/src", self.root / "src")
        with contextlib.redirect_stdout(io.StringIO()) as printed:
            self.assertEqual(run_test(book, exercise, Folder(self.root), 1), 1)
            self.assertIn("dfa/complete.hpp", printed.getvalue())
            write_tree(self.root, {header: exercise.solved({})[header]})
            self.assertEqual(run_test(book, exercise, Folder(self.root), 1), 0)
