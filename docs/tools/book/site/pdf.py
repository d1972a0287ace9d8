"""Has Chromium print the whole book."""

from __future__ import annotations

import os
import re
import shutil
from pathlib import Path

from ..errors import BookError
from ..repository import write_text
from ..running.process import run
from .doxygen import THEME
from .paper import SHEETS, Paper

PDF, SOURCE = "rx.pdf", "print.html"
MOST_PRINTINGS = 4


def chromium(source: Path, pdf: Path, scratch: Path, is_final: bool) -> None:
    # ./run sets CHROMIUM to the browser that it has found.
    command = [os.environ.get("CHROMIUM") or "chromium", "--headless", "--disable-gpu"]
    command += ["--disable-background-networking", f"--user-data-dir={scratch}/profile"]
    command += ["--no-sandbox"] * (os.geteuid() == 0)  # Root cannot have its sandbox.
    # Bookmarks and the tags for screen readers take time.
    tags = "--generate-pdf-document-outline" if is_final else "--disable-pdf-tagging"
    command += [tags, "--no-pdf-header-footer", f"--print-to-pdf={pdf}", source.as_uri()]
    pdf.unlink(missing_ok=True)
    result = run(command, scratch)
    if result.status != 0 or not pdf.exists():
        raise BookError(f"{command[0]} wrote no PDF:\n{result.output[-1000:]}")


def page_numbers(pdf: Path) -> dict[str, int]:
    """The page of each anchor that is linked to."""
    result = run(["pdfinfo", "-dests", pdf.name], pdf.parent)
    found = re.findall(r'^ *(\d+) .*"(.*)"$', result.output, re.MULTILINE)
    if result.status != 0 or not found:
        raise BookError(f"pdfinfo found no links in it:\n{result.output[-1000:]}")
    return {anchor: int(page) for page, anchor in found}


def print_book(paper: Paper, site: Path, scratch: Path) -> None:
    """Chromium cannot say on which page a link leads. So the book is printed with blanks
    for those numbers, and again with the numbers found, until they are the right ones."""
    for name in SHEETS:
        shutil.copyfile(THEME / name, site / name)
    numbers: dict[str, int] = {}
    pdf = scratch / PDF
    for _ in range(MOST_PRINTINGS):
        write_text(site / SOURCE, paper.html(numbers))
        chromium(site / SOURCE, pdf, scratch, is_final=bool(numbers))
        printed, numbers = numbers, page_numbers(pdf)
        if printed == numbers:
            pdf.rename(site / PDF)
            return
    raise BookError(f"its page numbers still moved after {MOST_PRINTINGS} printings")
