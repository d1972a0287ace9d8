"""./run restore: puts the book's code in place of the reader's, which is kept."""

from __future__ import annotations

import itertools
import os
import shutil
from pathlib import Path

from ..errors import BookError
from ..pages.page import Page
from ..repository import PROLOGUE, Tree, write_text
from . import given
from .desk import Desk
from .explaining import is_supplied
from .folder import describe, shown
from .record import checksum
from .supplying import adopt, give

KEPT = "kept"


def restore(desk: Desk, page: Page, words: list[str]) -> int:
    if desk.is_the_books:
        raise BookError(f"{desk.folder.name} is the book's own; git restore mends that")
    folder, point = desk.folder, given.before(desk.book, page)
    files = given.given_files(point)
    if page.stage == PROLOGUE and desk.own(desk.book.tutorial[-1]):
        files = {}  # They serve the engine that has been begun since.
    adopt(desk)
    ours = files | point.engine
    known = ours.keys() | folder.files_for(page.stage).keys()
    known |= desk.record.given.keys() if files else set()
    names = sorted({n for word in words for n in named(desk, word, known)} or known)
    theirs = {name: folder.read(name) for name in names}
    changed = [name for name in names if theirs[name] != ours.get(name)]
    own = [
        name
        for name in changed
        if (text := theirs[name]) is not None
        and not (is_supplied(name) and desk.is_ours(name, text))
    ]
    place = keep(folder.path, own, page)
    replace(desk, changed, ours)
    if not words:
        if files:
            give(desk, files)
        earlier = [p.number for p in desk.book.tutorial if p.order < page.order]
        desk.record.passed = [n for n in desk.record.passed if n in earlier]
        desk.move_to(page)
    desk.save()
    what = ", ".join(names) if words else folder.name
    print(f"As the book has it before page {describe(page)}: {what}")
    print(f"Yours is kept in {shown(place)}:" if own else "Nothing of yours differed.")
    for name in own:
        print(f"  {name}" + ("" if name in ours else ", which the book lacks there"))
    return 0


def named(desk: Desk, word: str, known: set[str]) -> list[str]:
    """The files that a word means: a path from here or from the top of the folder, to a
    file or a folder, or the end of a file's path."""
    here = os.path.relpath(Path(word).resolve(), desk.folder.path.resolve())
    for path in here, os.path.normpath(word):
        if found := [name for name in known if f"{name}/".startswith(f"{path}/")]:
            return found
    found = sorted(name for name in known if name.endswith(f"/{word}"))
    if len(found) > 1:
        raise BookError(f"'{word}' could be {' or '.join(found)}; nothing was changed")
    if not found:
        raise BookError(
            f"'{word}' is neither in your engine nor in the book's at that point; "
            "nothing was changed"
        )
    return found


def keep(top: Path, names: list[str], page: Page) -> Path:
    """Copies files, byte for byte, into a folder that no earlier copy has."""
    places = (top / KEPT / f"{page.number}-{count}" for count in itertools.count(1))
    place = next(place for place in places if not place.exists())
    for name in names:
        (place / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy2(top / name, place / name)
    return place


def replace(desk: Desk, names: list[str], ours: Tree) -> None:
    for name in names:
        if name not in ours:
            desk.folder.remove(name)
            desk.record.given.pop(name, None)
            continue
        write_text(desk.folder.path / name, ours[name])
        if is_supplied(name):
            desk.record.given[name] = checksum(ours[name])
