"""The pages as GitHub shows them, by its own Markdown library, cmark-gfm."""

import re
import subprocess
import unittest

from miniature import real_book

from book.site.checks import Article, code_in

GITHUB = "cmark-gfm --unsafe -e footnotes -e table -e strikethrough".split()


def faults_on_github(markdown):
    html = subprocess.check_output(GITHUB, input=markdown, encoding="utf-8")
    article = Article(f"<main>{html}</main>")
    pictures = re.findall(r"^!\[.*\]\((.*)\)$", markdown, re.MULTILINE)
    code = code_in(re.sub(r"(?m)^!\[.*", "", markdown))
    return [
        *(file for file in pictures if f'<img src="{file}"' not in html),
        *(text for text in code if text not in article.code),
        *re.findall(r".{0,30}(?:\]\(|\*\*).{0,30}", article.prose),
    ]


class GitHub(unittest.TestCase):
    def test_every_picture_link_and_piece_of_code_is_shown(self):
        for page in real_book().pages:
            with self.subTest(page.name):
                self.assertEqual(faults_on_github(page.text), [])

    def test_a_picture_that_opens_a_footnote_would_be_found(self):
        self.assertIn("a.svg", faults_on_github("![^a on b](a.svg)\n"))
