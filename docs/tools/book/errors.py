"""The errors that the tools expect."""


class BookError(Exception):
    """Something that the user can put right. It is printed without a traceback."""


class ToolError(BookError):
    """The compiler or a library is at fault, and not the code that it was given."""


class ReaderError(BookError):
    """The reader's code is at fault, in a way that no compiler or test has to show."""
