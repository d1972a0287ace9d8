"""What a reader's folder remembers, in its file .rx-given.

The file is in the format of sha256sum, with a line for each file that the book supplied.
Comments at its top hold the rest.
"""

from __future__ import annotations

import hashlib
import re
from dataclasses import dataclass, field

from ..practice.protocol import decode, encode
from ..repository import join_lines

RECORD = ".rx-given"
EDITION = 3
FINISHED = "none"  # Stands for the page, once the last one has passed.


def checksum(text: str) -> str:
    return hashlib.sha256(text.encode("utf-8", "surrogateescape")).hexdigest()


@dataclass
class Record:
    edition: int = EDITION  # of the book that the folder follows
    page: str = ""  # the number of the page to work on; empty if that is not known
    code: str = ""  # a checksum of the reader's code as it was on coming to that page
    passed: list[str] = field(default_factory=list)
    given: dict[str, str] = field(default_factory=dict)  # each file's checksum
    language: str = ""  # of the starter that the folder began as
    command: str = ""  # starts a program of the reader's own, if they have one

    @staticmethod
    def parse(text: str) -> Record:
        """Edition 1 wrote no number."""
        facts = dict(re.findall(r"^# (\w+) (.+)$", text, re.MULTILINE))
        lines = re.findall(r"^([0-9a-f]{64})  (\w.*)$", text, re.MULTILINE)
        return Record(
            int(facts["edition"]) if facts.get("edition", "").isdecimal() else 1,
            facts.get("page", ""),
            facts.get("code", ""),
            facts.get("passed", "").split(),
            {name: value for value, name in lines if ".." not in name},
            facts.get("language", ""),
            decode(facts.get("command", "")),
        )

    def __str__(self) -> str:
        facts = {"edition": self.edition, "page": self.page, "code": self.code}
        facts["passed"] = " ".join(self.passed)
        facts |= {"language": self.language, "command": encode(self.command)}
        return join_lines(
            [f"# {name} {value}" for name, value in facts.items() if value]
            + [f"{value}  {name}" for name, value in sorted(self.given.items())]
        )
