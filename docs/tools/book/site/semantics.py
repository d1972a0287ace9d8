"""Mends the markup that Doxygen writes, for screen readers and for paper."""

from __future__ import annotations

import re

TITLE = re.compile(r'<div class="title">((?:<div.*?</div>|.)*?)</div>', re.DOTALL)
TABLE_HEAD = re.compile(r'<tr class="markdownTableHead">.*?</tr>', re.DOTALL)
EMPTY_CORNER = re.compile(r"<th( [^>]*>\s*)</th>")


def of_any_page(html: str) -> str:
    """Doxygen sets the title as plain text, and a table's headings in its body, where
    they are not repeated on each sheet."""
    html = TITLE.sub(r'<h1 class="title">\1</h1>', html, count=1)
    return EMPTY_CORNER.sub(r"<td\1</td>", TABLE_HEAD.sub(r"<thead>\g<0></thead>", html))


def of_reference(html: str) -> str:
    """Much of such a page is made by Doxygen's scripts, so ours has to mend the rest."""
    html = re.sub(r"<html(?![^>]*lang=)", '<html lang="en"', html, count=1)
    head = '<link rel="icon" href="data:,"/>\n<script src="../reference.js"></script>\n'
    return of_any_page(html).replace("</head>", f"{head}</head>", 1)
