"""What a directive produces."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path


@dataclass(frozen=True)
class Block:
    text: str
    figures: dict[Path, str] = field(default_factory=dict)  # its pictures and recordings
