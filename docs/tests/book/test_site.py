"""The site that Doxygen makes of the miniature, and the checks on it."""

import os
from html import escape

from miniature import FIRST, SECOND, MiniatureTest

from book.pages.page import Page
from book.repository import Repository
from book.site import checks, links

PATTERNS = [
    "%d",
    "$(HOME)",
    "it's",
    r"\(",
    "*/",
    r"\<",
    "a--b",
    "@x",
    "<b>",
    "a|b",
    r"\n",
]
FIRST_HTML, SECOND_HTML = "site/stage-1-one-1-next.html", "site/stage-2-two-1-twice.html"


class Site(MiniatureTest):
    def build(self, status, *phrases):
        self.expect(status, f"pages preview {self.root}/site", *phrases)

    def append(self, markdown):
        (self.root / FIRST).write_text(self.read(FIRST) + "\n" + markdown + "\n")

    def test_patterns_arrive_unchanged(self):
        self.append(" ".join(f"`{pattern}`" for pattern in PATTERNS))
        self.append("```text\n" + "\n".join(PATTERNS) + "\n```")
        self.append("## On `a*`\n\n| A | B |\n|---|--:|\n| `x\\|y` | 50%d @b **`c`** |")
        self.build(0)
        html = self.read(FIRST_HTML)
        for pattern in [*PATTERNS, "x|y"]:
            self.assertIn(f">{escape(pattern)}</code>", html)
        self.assertIn("\n".join(PATTERNS) + "\n", checks.Article(html).code)
        self.assertIn('<h2 id="on-a">On <code class="rx-whole">a*</code>', html)
        self.assertIn('50%d @b <strong><code class="rx-whole">c</code></strong>', html)

        self.assertRegex(html, r'(?s)<h1 class="title">Next\s*</h1>.*<thead>.*</thead>')
        self.assertIn("50%d @b", self.read("site/search-index.js"))

        page = Page(Repository(self.root), self.root / FIRST)
        (problem,) = checks.damage(page, html.replace(">%d</code>", ">d</code>"))
        self.assertIn("damaged in the site: '%d'", problem)

    def test_pages_lead_to_each_other_and_to_their_own_stage(self):
        self.build(0)
        first, second = self.read(FIRST_HTML), self.read(SECOND_HTML)
        self.assertIn('<a rel="next" href="stage-2-two-1-twice.html">', first)
        self.assertIn('<a rel="prev" href="stage-1-one-1-next.html">', second)
        self.assertIn('href="v2/small_8cpp_source.html"', second)
        self.assertIn("twice", self.read("site/v2/namespacerx.html"))
        self.assertNotIn("twice", self.read("site/v1/namespacerx.html"))
        self.assertIn("index.html#stage=1&amp;pattern=a%7Cb&amp;text=text", first)
        self.assertIn("a|b", self.read("site/steppers/1-one-machine.html"))
        diff = self.read("site/diff-2.html")
        self.assertRegex(diff, r'1-twice.html#about-listing-2"[^>]*>2.1 Twice')
        self.assertRegex(diff, r'2-half.html#about-listing-2"[^>]*>2.2 Half')
        self.assertRegex(second, r'(?s)id="about-listing-2".*Now define it.*"listing-2"')
        self.assertIn('href="diff-2.html#page-2.1"', second)

    def test_each_kind_of_fault_is_reported(self):
        self.append("[a](gone.md) [b](../2-two/1-twice.md#gone) and a stray ** too.")
        self.append("![c](https://example.invalid/c.png)")
        self.edit("v2/include/rx/small.hpp", "Half as much.", r"Half of `%d`. \nonsense")
        self.edit(SECOND, "Now define it.", "Now define `it.")
        self.build(
            1,
            "gone.md is dead",
            "#gone has no such anchor",
            "is not offline",
            "stray ** too",
            "define `it",
            "would damage `%d`",
            "unknown command",
        )

    def test_the_readme_has_a_page_and_a_class_page_has_its_members(self):
        self.build(0)
        self.assertIn('<a href="index.html">the book</a>', self.read("site/readme.html"))
        self.assertIn("How many so far", self.read("site/v2/structrx_1_1Tally.html"))
        self.assertIn('<h1 class="title">', self.read("site/v2/structrx_1_1Tally.html"))
        self.assertIn('"../continue.html"', self.read("site/v2/navtreedata.js"))

    def test_the_theme_is_used_where_it_is_found(self):
        theme = self.root / "doxygen-awesome.css"
        self.set_environment(RX_AWESOME_CSS=theme)
        self.build(0, "doxygen-awesome was not found")
        self.assertIn('href="plain.css"', self.read(FIRST_HTML))
        theme.write_text("/* The theme. */")
        self.build(0)
        for page in FIRST_HTML, "site/v1/index.html":
            self.assertIn('href="doxygen-awesome.css"', self.read(page))
            self.assertNotIn("plain.css", self.read(page))

    def test_a_folder_with_other_things_in_it_is_not_replaced(self):
        self.expect(2, f"pages preview {self.root}/v1", "other than the site")
        self.assertTrue((self.root / "v1/src/small.cpp").exists())


class Extras(MiniatureTest):
    """Whatever else fails, ./run book ends with a book."""

    def setUp(self):
        super().setUp()
        for name in "em++", "npm":
            self.program(name, "")
        self.set_environment(PATH=f"{self.root}/bin:{os.environ['PATH']}")
        self.site = self.root / "build/book"

    def expect_a_book_in_spite_of(self, cause):
        printed = self.expect(0, "site", "warning: ", cause, "can be read")
        self.assertTrue(printed.endswith(f"{self.site}/index.html\n"), printed)
        self.assertEqual(list(links.faults_in(self.site)), [])
        self.expect(1, "site --strict", "error: ", cause)

    def test_with_no_fault_there_is_no_warning(self):
        printed = self.expect(0, "site --strict --playground")
        self.assertNotIn("warning", printed)

    def test_a_playground_that_fails_half_way(self):
        with (self.root / "docs/playground/build.py").open("a") as script:
            script.write("(folder / 'half.js').touch()\nsys.exit('em++ fell over')\n")
        self.expect_a_book_in_spite_of("em++ fell over")
        self.assertIn("built without it", self.read("build/book/playground/index.html"))
        self.assertFalse((self.site / "playground/half.js").exists())
        self.expect(1, "site --playground", "em++ fell over")

    def test_a_browser_that_prints_nothing(self):
        self.set_environment(CHROMIUM=self.root / "bin/chromium")
        self.program("chromium", "echo no display; exit 1")
        printed = self.expect(1, "site --pdf", "the PDF was not made", "no display")
        self.assertIn("in spite of 1 problem.", printed)
        self.assertEqual(list(links.faults_in(self.site)), [])

    def test_a_stepper_with_no_recording_stays_a_picture(self):
        (self.root / "docs/figures/1-one/machine.json").unlink()
        self.expect_a_book_in_spite_of("cannot read machine.json")
        html = self.read("build/book/stage-1-one-1-next.html")
        self.assertIn('<img src="figures/1-one/machine.svg"', html)
        self.assertNotIn("<iframe", html)

    def test_a_dead_link_becomes_text(self):
        self.edit(SECOND, "Now define it.", "Now [define](2-half.md#gone) it.")
        self.expect_a_book_in_spite_of("#gone has no such anchor")
        self.assertIn("<a>define</a>", self.read("build/book/stage-2-two-1-twice.html"))
