"""Each guarantee of the book, shown to fail on a page that breaks it."""

import re

from miniature import FIRST, SECOND, STATEMENT, THIRD, MiniatureTest


class Refreshing(MiniatureTest):
    def test_a_refreshed_book_passes_and_stays_as_it_is(self):
        self.expect(0, "pages check")
        self.assertNotIn("refreshed", self.expect(0, "pages refresh"))

    def test_blocks_hold_what_the_programs_print(self):
        page = self.read(FIRST)
        self.assertIn("<!-- count: rx 4 -->5<!-- end --> of course", page)
        self.assertIn("$ ./run v1 3\n4\n$ rx 9\n10\n[exit status 1]\n", page)
        self.assertIn("With that mistake:\n\n```console\n$ ./run v1 3\n5\n", page)
        self.assertIn("found:    3", page)
        self.assertIn(
            "twice: 1 test passed\nother topics: 1 test passed", self.read(SECOND)
        )

    def test_a_listing_shows_no_line_that_is_not_typed_yet(self):
        self.assertIn("small.cpp), after `next`:", self.read(SECOND))
        self.assertNotIn("half", self.read(SECOND))

    def test_output_runs_the_program_above(self):
        program = '#include <cstdio>\n#include "rx/small.hpp"\n'
        program += 'int main() { std::printf("%d", rx::twice(21)); }'
        self.edit(
            THIRD, "# Half\n", f"# Half\n\n```cpp\n{program}\n```\n<!-- output -->\n"
        )
        self.expect(0, "pages refresh 2.2")
        self.assertIn("```text\n42\n```", self.read(THIRD))
        early = f"# Twice\n\n```cpp\n{program}\n```\n<!-- output here -->\n"
        self.edit(SECOND, "# Twice\n", early)
        self.expect(1, "pages refresh 2.1", SECOND, "example.cpp", "twice")

    def test_neighbours_lead_across_stages(self):
        self.edit(SECOND, "# Twice\n", "# Twice\n\n<!-- neighbours -->\n")
        self.expect(0, "pages refresh 2.1 --quick")
        self.assertRegex(self.read(SECOND), r"Previous: \[1\.1 .* Next: \[2\.2 Half\]")

    def test_only_the_pages_asked_for_are_written(self):
        self.edit(FIRST, "-->5<", "-->6<")
        self.expect(0, "pages refresh v2")
        self.assertIn("-->6<", self.read(FIRST))

    def test_a_lost_marker_costs_no_prose(self):
        self.edit(SECOND, "```\n<!-- end -->\n\nNow", "```\n\nNow")
        self.expect(1, "pages refresh", SECOND, "lost its directive")
        self.assertIn("Now define it.", self.read(SECOND))

    def test_a_readme_lists_the_files_that_say_what_they_are_for(self):
        (self.root / "v1/README.md").write_text("# One\n\n<!-- files v1 -->\n")
        self.expect(1, "pages refresh --quick", "small.hpp needs an opening comment")
        self.edit("v1/include/rx/small.hpp", "@file\n", "@file\n/// Counts. Up.\n")
        self.edit("v1/src/small.cpp", "#include", "/// @file\n/// Adds.\n#include")
        self.expect(0, f"pages refresh {self.root}/v1/README.md --quick")
        self.assertRegex(
            self.read("v1/README.md"),
            r"small.hpp\) \| \*\*typed\*\* \| Counts \| \[1\.1\].*\n.*small.cpp.*Adds",
        )

    def test_reports(self):
        self.expect(0, "pages stats", "| 2.1 Twice | 4 | 4 | 2 | 3 | 1 |")
        (self.root / THIRD).unlink()
        self.assertNotIn("+int twice", self.expect(0, "pages todo v2", "+int half"))


class Drift(MiniatureTest):
    def test_a_stale_listing(self):
        self.edit("v2/src/small.cpp", "n * 2", "n + n")
        self.expect(1, "pages check", SECOND, "this listing is stale", "n + n")

    def test_a_stale_transcript_and_count(self):
        self.edit(FIRST, "\n10\n", "\n11\n")
        self.edit(FIRST, "-->5<", "-->6<")
        self.expect(1, "pages check", FIRST, "transcript is stale", "count is stale")

    def test_a_stale_picture(self):
        self.edit(SECOND, "color=blue", "color=red")
        self.edit("docs/figures/1-one/machine.svg", "a|b", "a|c")
        self.expect(1, "pages check", "flow.svg is stale", "machine.svg is stale")

    def test_a_stale_recording(self):
        self.edit("docs/figures/1-one/machine.json", '"text"', '"other"')
        self.expect(1, "pages check", "machine.json is stale")

    def test_another_layout_of_the_same_picture_will_do(self):
        file = self.root / "docs/figures/2-two/flow.svg"
        file.write_text(re.sub(r' x="', ' x="1', file.read_text()))
        self.expect(0, "pages check")

    def test_a_picture_that_no_page_shows(self):
        self.edit(SECOND, "figure flow", "figure stream")
        self.expect(0, "pages refresh")
        self.expect(1, "pages check", "flow.svg: no page shows")

    def test_a_summary_that_names_what_the_code_lacks(self):
        summary = "<!-- summary\nDoubling.\n\nIt adds `twice`.\n-->\n"
        self.edit(SECOND, "# Twice\n", f"# Twice\n\n{summary}")
        self.expect(0, "pages refresh --quick")
        self.assertIn("`./run diff 2.1`", self.read(SECOND))
        self.edit(SECOND, "adds `twice`", "adds `half`")
        self.expect(1, "pages check --quick", SECOND, "have no `half`")

    def test_a_missing_line(self):
        self.edit("v2/src/small.cpp", "namespace rx {", "// New.\nnamespace rx {")
        self.expect(0, "pages refresh")
        self.expect(1, "pages check", THIRD, "1 line of src/small.cpp, from: +// New.")

    def test_a_last_checkpoint_that_is_a_byte_off(self):
        self.edit("v2/src/inside.hpp", "once\n", "once")
        self.expect(1, "pages check --quick", THIRD, "byte for byte")

    def test_a_line_listed_twice(self):
        self.edit(THIRD, "function half", "function twice")
        self.expect(1, "pages check", THIRD, "an earlier listing has them")

    def test_a_checkpoint_that_does_not_compile(self):
        self.edit(SECOND, "cpp\nfunction twice", "cpp\nline `int twice`")
        self.expect(1, "pages check 2.1", SECOND, "do not compile")

    def test_a_checkpoint_whose_test_fails(self):
        self.edit("v2/src/small.cpp", "n * 2", "n * 3")
        self.expect(1, "pages refresh 2.1", SECOND, "Twice.Works fails")

    def test_a_checkpoint_that_passes_without_its_listings(self):
        self.edit(SECOND, "checkpoint twice", "checkpoint next")
        self.expect(1, "pages check 2.1", SECOND, "pass without this page's listings")

    def test_a_page_without_a_checkpoint(self):
        self.edit(SECOND, "checkpoint twice", "note twice")
        self.expect(1, "pages check --quick", SECOND, "needs a checkpoint")

    def test_a_wrong_way_that_works(self):
        self.edit(FIRST, "+  return n + 2;", "+  return 1 + n;")
        self.expect(1, "pages check", "prints the same", "passes in spite")

    def test_a_wrong_way_that_no_longer_fits(self):
        self.edit(FIRST, "-  return n + 1;", "-  return n - 1;")
        self.expect(1, "pages check --quick", FIRST, "no line '  return n - 1;'")

    def test_listings_with_no_prose_between(self):
        self.edit(SECOND, "Now define it.", "")
        self.expect(1, "pages check --quick", SECOND, "no prose between")

    def test_a_long_listing(self):
        self.edit("v2/src/small.cpp", "  return n * 2;\n", "  n += 0;\n" * 39)
        self.expect(1, "pages refresh --quick", SECOND, "has 41 lines")

    def test_a_misspelt_directive(self):
        self.edit(FIRST, "<!-- transcript", "<!-- transcirpt")
        self.expect(1, "pages check --quick", FIRST, "no directive 'transcirpt'")


class Exercises(MiniatureTest):
    PATCH = "docs/exercises/thrice/solution.patch"

    def test_a_solution_that_fails(self):
        self.edit(self.PATCH, "n * 3", "n * 4")
        self.expect(1, "pages check thrice", STATEMENT, "Thrice.Works fails")

    def test_a_test_that_the_plain_stage_passes(self):
        self.edit("docs/exercises/thrice/exercise_test.cpp", "thrice(2)", "next(5)")
        self.expect(1, "pages check thrice", "passes on plain v1")

    def test_a_solution_must_say_which_tests_it_changes(self):
        self.edit(STATEMENT, "exercise v1 ", "exercise v1\nchanges Next.Works\n")
        self.expect(1, "pages refresh thrice", "no such test fails")
        self.edit(self.PATCH, "@@ -8", "@@\n-  return n + 1;\n+  return n + 2;\n@@ -8")
        self.expect(0, "pages refresh thrice")
        self.edit(STATEMENT, "changes Next.Works\n", "")
        self.expect(1, "pages refresh thrice", "with the solution, Next.Works fails")

    def test_a_patch_is_made_from_a_solved_copy(self):
        self.expect(0, f"start {self.root}/mine 2.1")
        self.edit(
            "mine/src/small.cpp", "int next", "int thrice(int) { return 6; }\nint next"
        )
        self.expect(0, f"pages solution thrice {self.root}/mine")
        self.expect(0, "pages refresh thrice")
        self.assertIn(
            "+int thrice(int) {", self.read("docs/exercises/thrice/solution.md")
        )
