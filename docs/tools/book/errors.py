"""The errors that the tools expect."""

from __future__ import annotations


class BookError(Exception):
    """Something that the user can put right. It is printed without a traceback."""


class ToolError(BookError):
    """The compiler or a library is at fault, and not the code that it was given."""


class ReaderError(BookError):
    """The reader's code is at fault, in a way that no compiler or test has to show."""


def complaint(error: BookError | OSError) -> str:
    if isinstance(error, ToolError):
        return f"run: a fault in the tools, not in your code: {error}"
    if isinstance(error, OSError) and error.filename:
        return f"run: {error.filename}: {error.strerror}"
    return f"run: {error}"
