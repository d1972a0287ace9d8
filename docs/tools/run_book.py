"""The way into the package book/, for ./run."""

import sys
from pathlib import Path

from book.cli import main
from book.output import outlast_readers

if __name__ == "__main__":
    outlast_readers()
    sys.exit(main(Path(__file__).resolve().parents[2], sys.argv[1:]))
