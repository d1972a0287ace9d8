"""Carries the uncommitted changes of one stage into the stages after it."""

from __future__ import annotations

import subprocess
import tempfile
from pathlib import Path

from ..errors import BookError
from ..repository import Repository, read_text, write_text


def git(root: Path, *arguments: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        ["git", *arguments],
        cwd=root,
        capture_output=True,
        encoding="utf-8",
        errors="surrogateescape",
    )


def changed_files(root: Path, stage: int, since: str) -> list[str]:
    edited = git(
        root, "diff", "-z", "--name-only", "--no-renames", since, "--", f"v{stage}"
    )
    if edited.returncode != 0:
        raise BookError(edited.stderr.strip())
    new = git(root, "ls-files", "-z", "--others", "--exclude-standard", f"v{stage}")
    names = (edited.stdout + new.stdout).split("\0")
    return sorted(name.removeprefix(f"v{stage}/") for name in names if name)


def merge(
    base: str | None, fixed: str | None, later: str | None
) -> tuple[str | None, bool]:
    """`later` with the change from `base` to `fixed`, and whether that went cleanly.
    None stands for a file that does not exist."""
    if later == base:
        return fixed, True
    if later == fixed or base == fixed or later is None:
        return later, True
    if fixed is None:
        return later, False
    with tempfile.TemporaryDirectory() as scratch:
        for name, text in ("later", later), ("base", base or ""), ("fixed", fixed):
            write_text(Path(scratch, name), text)
        result = git(Path(scratch), "merge-file", "-p", "later", "base", "fixed")
    if not 0 <= result.returncode <= 127:
        raise BookError(result.stderr.strip())
    return result.stdout, result.returncode == 0


def carry_file(repository: Repository, stage: int, path: str, since: str) -> bool:
    """Merges stage by stage, each into the next, and stops at the first conflict."""

    def current(number: int) -> str | None:
        file = repository.root / f"v{number}" / path
        return read_text(file) if file.exists() else None

    for later in range(stage + 1, repository.copies[-1] + 1):
        committed = git(repository.root, "show", f"{since}:v{later - 1}/{path}")
        base = committed.stdout if committed.returncode == 0 else None
        text, is_clean = merge(base, current(later - 1), current(later))
        file = repository.root / f"v{later}" / path
        if text != current(later):
            if text is None:
                file.unlink()
            else:
                write_text(file, text)
            print(f"v{later}/{path}: {'deleted' if text is None else 'updated'}")
        if not is_clean:
            print(
                f"v{later}/{path}: CONFLICT. Settle it, then: ./run carry v{later} {path}"
            )
            return False
    return True


def carry_into_drafts(repository: Repository, stage: int, path: str, since: str) -> bool:
    """Gives a change to the plain versions of a file, on the pages that lead up to a
    stage. A draft that conflicts may differ on purpose, so it gets no markers."""
    committed = git(repository.root, "show", f"{since}:v{stage}/{path}")
    file = repository.root / f"v{stage}" / path
    if committed.returncode != 0 or not file.exists():
        return True
    are_clean = True
    for draft in sorted(repository.docs.glob(f"tutorial/{stage}-*/drafts/*/{path}")):
        text, is_clean = merge(committed.stdout, read_text(file), read_text(draft))
        name = repository.name_of(draft)
        if not is_clean:
            print(f"{name}: CONFLICT, so left alone. If it needs the change, edit it")
            are_clean = False
        elif text is not None and text != read_text(draft):
            write_text(draft, text)
            print(f"{name}: updated")
    return are_clean


def carry(repository: Repository, stage: int, paths: list[str], since: str) -> bool:
    """Returns whether every file and every draft merged cleanly."""
    if stage not in repository.copies:
        raise BookError("nothing comes after the encore, so there is nothing to carry")
    changed = changed_files(repository.root, stage, since)
    paths = [path.removeprefix(f"v{stage}/") for path in paths]
    if unchanged := [path for path in paths if path not in changed]:
        raise BookError(f"v{stage}/{unchanged[0]} is as it was in {since}")
    if not changed:
        raise BookError(f"v{stage} is as it was in {since}: nothing to carry")
    for path in paths or changed:
        file = repository.root / f"v{stage}" / path
        if file.exists() and "\n<<<<<<< later\n" in "\n" + read_text(file):
            raise BookError(f"v{stage}/{path} still has conflict markers")
    clean = [p for p in paths or changed if carry_file(repository, stage, p, since)]
    drafts = [
        carry_into_drafts(repository, later, path, since)
        for path in clean
        for later in range(stage, repository.copies[-1] + 1)
    ]
    return clean == (paths or changed) and all(drafts)
