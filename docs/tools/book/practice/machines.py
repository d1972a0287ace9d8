"""The machine that a program describes: what it must keep to, and what it matches."""

from __future__ import annotations

import re
from dataclasses import dataclass

from .protocol import NONE, RANGE, Garbled, Ranges, Request, as_bytes, read_ranges

# In the order of their bits in our engine.
ANCHORS = """text-start text-end line-start line-end boundary no-boundary
    resume""".split()
ACCEPT = "accept"
MARK = re.compile(r"@([2-9]|[1-9]\d{1,3})", re.ASCII)


@dataclass(frozen=True)
class Transition:
    target: str
    ranges: Ranges
    anchors: frozenset[str]
    marks: list[int]

    @property
    def is_epsilon(self) -> bool:
        return not self.ranges and self.target != ACCEPT


class Machine:
    def __init__(self, answer: str) -> None:
        head, *parts = (part.split() for part in answer.split(";"))
        if len(head) != 1:
            raise Garbled("a machine begins with its start state, and a semicolon")
        self.start = head[0]
        self.states: dict[str, list[Transition]] = {self.start: []}
        for words in filter(None, parts):
            self.states.setdefault(words[0], []).append(read_transition(words))
            if words[1] != ACCEPT:
                self.states.setdefault(words[1], [])
        self.transitions = [way for ways in self.states.values() for way in ways]
        self.groups = max((m // 2 for t in self.transitions for m in t.marks), default=0)

    def broken_rule(self, rules: list[str]) -> tuple[str, str] | None:
        """What one of the rules expects, and what this machine has instead."""
        for state, ways in self.states.items() if "no-epsilons" in rules else []:
            if epsilon := next((way for way in ways if way.is_epsilon), None):
                return "no epsilon", f"an epsilon from state {state} to {epsilon.target}"
        reached, queue = {self.start, ACCEPT}, [self.start]
        for state in queue:
            queue += (found := {way.target for way in self.states[state]} - reached)
            reached |= found
        unreached = [state for state in self.states if state not in reached]
        if unreached and "all-reached" in rules:
            fault = f"no path leads to state {unreached[0]}"
            return "a path from the start to every state", fault
        return None

    def answer(self, request: Request) -> str:
        """What a right runner finds on this machine, which has no epsilons."""
        text, position = as_bytes(request.text), request.start
        threads: dict[str, dict[int, int]] = {}  # states and their slots, the best first
        best: dict[int, int] = {}
        is_full = request.verb == "full"
        for code in [*map(ord, text[position:].decode()), -1]:
            if not best and (position == request.start or not is_full):
                threads.setdefault(self.start, {0: position})
            holding = anchors_at(text, position, request.start)
            turns = [(way, row) for s, row in threads.items() for way in self.states[s]]
            threads = {}
            for way, row in (turn for turn in turns if turn[0].anchors <= holding):
                marked = row | dict.fromkeys(way.marks, position)
                if way.target == ACCEPT and (code < 0 or not is_full):
                    best = marked | {1: position}
                    break
                if any(first <= code <= last for first, last in way.ranges):
                    threads.setdefault(way.target, marked)
            position += len(chr(max(code, 0)).encode())
        spans = ((best.get(2 * g), best.get(2 * g + 1)) for g in range(self.groups + 1))
        found = " ".join("-" if None in s else f"{s[0]}..{s[1]}" for s in spans)
        return found if best else NONE


def read_transition(words: list[str]) -> Transition:
    place, labels = f"in '{' '.join(words)}'", words[2:]
    if len(words) < 2:
        raise Garbled(f"{place}, a transition needs its state and its target")
    for word in labels:
        if not (RANGE.fullmatch(word) or MARK.fullmatch(word) or word in ANCHORS):
            raise Garbled(f"{place}, '{word}' is no range, anchor, or mark from @2")
    marks = [int(word[1:]) for word in labels if MARK.fullmatch(word)]
    way = Transition(words[1], read_ranges(labels), frozenset(labels) & {*ANCHORS}, marks)
    if way.ranges and way.target == ACCEPT:
        raise Garbled(f"{place}, a transition that accepts consumes nothing")
    return way


def anchors_at(text: bytes, position: int, start: int) -> set[str]:
    before, after = text[:position][-1:], text[position:position + 1]
    is_boundary = bool(re.match(rb"\w", before)) != bool(re.match(rb"\w", after))
    truths = [not before, not after, before in b"\n", after in b"\n"]
    truths += [is_boundary, not is_boundary, position == start]
    return {anchor for anchor, holds in zip(ANCHORS, truths) if holds}
