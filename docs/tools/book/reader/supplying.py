"""Keeps the given files in a folder in step with its page, for CMake and an editor.

A given file is replaced or removed only while it is just as the book gave it.
"""

from __future__ import annotations

from ..pages.page import Page
from ..repository import COMMAND, GIVEN_FILES, PROLOGUE, STAGE_FOLDERS, Tree, is_engine
from ..repository import read_tree, write_text
from . import given
from .desk import Desk, note
from .record import checksum


def supply(desk: Desk, page: Page, public_only: bool = False) -> None:
    """Gives what is needed to type a page, unless the code has left that page behind."""
    point, own = given.after(desk.book, page), desk.own(page)
    files = given.given_files(point, public_only)
    if given.before(desk.book, page).engine.keys() - GIVEN_FILES - own.keys():
        # A reader with insides of their own takes only what needs none of ours.
        for name in given.out_of_place(point, own):
            del files[name]
    has_left_prologue = page.stage == PROLOGUE and desk.own(desk.book.tutorial[-1])
    if desk.is_the_books or has_left_prologue:
        return
    adopt(desk)
    would_go = [
        name
        for name, value in desk.record.given.items()
        if name not in files or checksum(files[name]) != value
    ]
    if would_go and desk.gone_on_to(page):
        return
    for name in give(desk, files):
        note(why_it_stays(name, files))


def why_it_stays(name: str, files: Tree) -> str:
    if name not in files:
        reason = f"you changed {name}, so it stays, though it is no longer given"
        if f"{COMMAND}/{name.removeprefix('tool/')}" in files:
            reason += f"; the command is now built from {COMMAND}/"
        return reason
    if name.startswith("tests/"):
        return (
            f"you changed {name}, so it stays as it is; check runs the book's copy, and "
            "CMake runs yours"
        )
    return f"{name} is your own, so it stays as it is"


def adopt(desk: Desk) -> None:
    """Makes the list of given files anew, for a copy that has lost its record."""
    if not desk.record.given:
        for name, text in read_tree(desk.folder.path, STAGE_FOLDERS).items():
            may_be_given = name in GIVEN_FILES or not is_engine(name)
            if may_be_given and desk.is_ours(name, text):
                desk.record.given[name] = checksum(text)


def give(desk: Desk, files: Tree) -> list[str]:
    """Makes `files` the given files. Returns those that the reader has changed, and that
    would otherwise have been replaced or removed."""
    folder, listed, kept = desk.folder, desk.record.given, []
    for name in sorted(listed.keys() | files.keys()):
        found, wanted = folder.read(name), files.get(name)
        if found is not None and found != wanted and not desk.is_ours(name, found):
            kept.append(name)
        elif wanted is not None:
            if found != wanted:
                write_text(folder.path / name, wanted)
            listed[name] = checksum(wanted)
        elif found is not None:
            folder.remove(name)
        if wanted is None:
            del listed[name]
    if not desk.record.page:
        for name, text in given.settings().items():
            if not (folder.path / name).exists():
                write_text(folder.path / name, text)
    desk.save()
    return kept
