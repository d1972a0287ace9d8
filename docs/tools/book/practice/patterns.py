"""Random requests in a page's core syntax, and the smaller ones that each leads to."""

from __future__ import annotations

import random
import re
from dataclasses import dataclass, replace
from typing import Iterator

from .cases import Settings
from .protocol import Request, as_bytes

TEXTS_A_PATTERN = 3
REPLACEMENT = "<$0>"


@dataclass(frozen=True)
class Node:
    """A branch holds rows. A row holds any of the other kinds, and a group one branch."""

    kind: str  # branch, row, group, repeat, piece, anchor or switch, such as (?i)
    text: str = ""
    children: tuple[Node, ...] = ()

    def __str__(self) -> str:
        inside = ("|" if self.kind == "branch" else "").join(map(str, self.children))
        if self.kind == "group":
            return f"{self.text}{inside})"
        return inside + self.text

    @property
    def is_nullable(self) -> bool:
        if self.kind == "repeat" and self.text.startswith(("?", "*", "{0")):
            return True
        test = any if self.kind == "branch" else all
        return self.kind != "piece" and test(child.is_nullable for child in self.children)

    def walk(self) -> Iterator[Node]:
        yield self
        for child in self.children:
            yield from child.walk()


@dataclass(frozen=True)
class Trial:
    tree: Node
    verb: str
    flags: str
    text: str
    start: int = 0  # in characters

    @property
    def request(self) -> Request:
        start = len(as_bytes(self.text[:self.start])) if self.verb == "find" else 0
        replacement = REPLACEMENT if self.verb == "replace" else ""
        pattern = str(self.tree)
        return Request(self.verb, self.flags, pattern, self.text, start, replacement)


def is_fair(tree: Node, settings: Settings) -> bool:
    """Whether every design that follows the page gives the same answers."""
    for node in tree.walk():
        # What an empty round of a loop does depends on the very shape of the machine.
        is_loop = node.kind == "repeat" and re.match(r"[*+]|.*,\}", node.text)
        if is_loop and node.children[0].is_nullable:
            return False
        if node.kind == "row" and not node.children and "empty" in settings["avoids"]:
            return False
    firsts = [str(row)[:1] for row in tree.children]
    is_clear = len(firsts) == 1 or len(set(firsts) & set("abc")) == len(firsts)
    return is_clear or "choices" not in settings["avoids"]


class Generator:
    def __init__(self, settings: Settings, seed: str) -> None:
        self.settings, self.chance = settings, random.Random(seed)
        # With few kinds of character, the parts of a pattern compete for the same text.
        self.vocabularies = settings, settings | {"pieces": [*"aab"], "letters": [*"ab"]}

    def trials(self, patterns: int) -> Iterator[Trial]:
        while patterns:
            self.settings = self.vocabularies[patterns % 2]
            if not is_fair(tree := self._branch(2), self.settings):
                continue
            patterns -= 1
            flags = "".join(flag for flag in self.settings["flags"] if self._is_so(0.25))
            for _ in range(TEXTS_A_PATTERN):
                verb = self._one_of("asks")
                text = self._text(tree, 0 if verb == "full" else 3)
                start = self._number(len(text)) if self._is_so(0.2) else 0
                yield Trial(tree, verb, flags, text, start)

    # Of all that Random has, only random() is promised to stay the same in every Python.
    def _number(self, most: int) -> int:
        return int(self.chance.random() * (most + 1))

    def _is_so(self, share: float) -> bool:
        return self.chance.random() < share

    def _one_of(self, key: str) -> str:
        return self.settings[key][self._number(len(self.settings[key]) - 1)]

    def _wants(self, key: str, share: float) -> bool:
        return bool(self.settings[key]) and self._is_so(share)

    def _branch(self, depth: int) -> Node:
        count = 1 + self._wants("operators", 0.45) * (1 + self._is_so(0.3))
        return Node("branch", "", tuple(self._row(depth) for _ in range(count)))

    def _row(self, depth: int) -> Node:
        count = 0 if self._is_so(0.08) else 1 + self._number(1 + depth)
        return Node("row", "", tuple(self._item(depth) for _ in range(count)))

    def _item(self, depth: int) -> Node:
        if self._wants("switches", 0.05):
            return Node("switch", self._one_of("switches"))
        item = Node("piece", self._one_of("pieces"))
        if depth and self._wants("groups", 0.25):
            item = Node("group", self._one_of("groups"), (self._branch(depth - 1),))
        elif self._wants("anchors", 0.2):
            item = Node("anchor", self._one_of("anchors"))
        if self._wants("quantifiers", 0.35):
            return Node("repeat", self._one_of("quantifiers"), (item,))
        return item

    def _text(self, tree: Node, margin: int) -> str:
        """Near to a match, or else few texts would match at all."""
        letters = list(self._example(tree))[:8]
        if self._is_so(0.3):
            place = self._number(len(letters))
            letters[place:place + self._number(1)] = self._noise(1)
        return self._noise(margin) + "".join(letters) + self._noise(margin)

    def _noise(self, most: int) -> str:
        return "".join(self._one_of("letters") for _ in range(self._number(most)))

    def _example(self, node: Node) -> str:
        children = node.children
        if node.kind == "piece":
            is_literal = re.fullmatch(r"\w|\\\W", node.text) and self._is_so(0.9)
            return node.text[-1] if is_literal else self._one_of("letters")
        if node.kind == "branch":
            return self._example(children[self._number(len(children) - 1)])
        rounds = self._number(3) if node.kind == "repeat" else 1
        return "".join(map(self._example, children * rounds))


def smaller_trials(trial: Trial, settings: Settings) -> Iterator[Trial]:
    """Each is one step simpler, and still within the page's syntax."""
    text, start = trial.text, trial.start
    for tree in smaller_trees(trial.tree):
        if is_fair(tree, settings):
            yield replace(trial, tree=tree)
    for index in range(len(text)):
        cut = replace(trial, text=text[:index] + text[index + 1:])
        yield replace(cut, start=start - (index < start))
    yield from (replace(trial, flags=trial.flags.replace(f, "")) for f in trial.flags)
    if start:
        yield replace(trial, start=0)
    if trial.verb == "replace":
        yield replace(trial, verb="find", start=0)
    # A piece of the pattern may be able to go only along with the letter that it matched.
    for tree in smaller_trees(trial.tree):
        for index in range(start, len(text)) if is_fair(tree, settings) else []:
            yield replace(trial, tree=tree, text=text[:index] + text[index + 1:])


def smaller_trees(node: Node) -> Iterator[Node]:
    if node.kind == "piece" and node.text not in "ab":
        yield from (Node("piece", "a"), Node("piece", "b"))
    for index, child in enumerate(node.children):
        others: list[tuple[Node, ...]] = []
        if node.kind == "row" or len(node.children) > 1:
            others.append(())
        if child.kind == "repeat":
            others.append(child.children)
        if child.kind == "group":
            insides = [row.children for row in child.children[0].children]
            repeatable = (["piece"], ["group"], ["anchor"])
            others += [
                inside
                for inside in insides
                if node.kind == "row" or [each.kind for each in inside] in repeatable
            ]
        others += [(smaller,) for smaller in smaller_trees(child)]
        before, after = node.children[:index], node.children[index + 1:]
        yield from (replace(node, children=before + other + after) for other in others)
