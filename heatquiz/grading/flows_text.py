"""The typed form of a control volume and its flows."""

from __future__ import annotations

import re

from heatquiz.exercise.parts.candidates import Mark
from heatquiz.exercise.parts.control_volume import Volume
from heatquiz.exercise.parts.flows import FlowsPart
from heatquiz.notation.alphabet import quote
from heatquiz.notation.errors import ReadError
from heatquiz.notation.tokens import checked
from heatquiz.records import record

_TOKEN = re.compile(r"[+-]|[^\s,;:=+&/|().\[\]{}-]+")
_VOLUMES: dict[str, Volume] = {"inner": "inner", "outer": "outer"}
_SYNONYMS: dict[Mark, str] = {
    "in": "+ in into incoming entering enters inflow inflows",
    "out": "- out outgoing leaving leaves outflow outflows",
    "absent": "absent 0 zero neither",
}
_MARKS = {word: mark for mark, words in _SYNONYMS.items() for word in words.split()}
_FILLING = ("and", "the", "is", "are", "control", "volume", "balance", "flows")
_NOTHING = ("none", "nothing")
_FORM = "Type it like this: in: a, b; out: c"

Token = re.Match[str]


@record
class Marking:
    volume: Volume | None
    marks: tuple[Mark, ...]
    """One for each candidate."""


def written(part: FlowsPart, marking: Marking) -> str:
    groups: list[str] = [marking.volume] if marking.volume else []
    pairs = list(zip(part.candidates, marking.marks, strict=True))
    for mark in ("in", "out"):
        letters = [candidate.letter for candidate, its in pairs if its == mark]
        groups.append(f"{mark}: {', '.join(letters) or 'none'}")
    return "; ".join(groups)


def read_marking(part: FlowsPart, text: str) -> Marking:
    """What the text says, which may lack the volume."""
    volume, tokens = None, []
    for token in _TOKEN.finditer(checked(text)):
        word = token[0].lower()
        if word in _VOLUMES:
            if word not in part.volumes or volume not in (None, word):
                raise ReadError(f"Use the {volume or part.volumes[0]} volume alone.", *token.span())
            volume = _VOLUMES[word]
        elif word not in _FILLING:
            tokens.append(token)
    signs = [token for token in tokens if token[0] in "+-"]
    if signs and any(token[0].isalpha() and token[0].lower() in _MARKS for token in tokens):
        raise ReadError("Use either in and out, or + and -. List each letter.", *signs[0].span())
    marks = _marks(part, tokens)
    only = part.volumes[0] if len(part.volumes) == 1 else None
    return Marking(volume or only, tuple(marks.get(c.letter, "absent") for c in part.candidates))


def _marks(part: FlowsPart, tokens: list[Token]) -> dict[str, Mark]:
    """Marks stand before their letters throughout, or after them throughout."""
    if tokens and tokens[0][0].lower() not in _MARKS:
        tokens = tokens[::-1]
    offered = [candidate.letter for candidate in part.candidates]
    marks: dict[str, Mark] = {}
    mark: Mark | None = None
    unused: Token | None = None
    for token in tokens:
        word = token[0].lower()
        if word in _MARKS:
            _refuse_if_dangling(unused)
            mark, unused = _MARKS[word], token
            continue
        unused = None
        for letter in "" if word in _NOTHING else word:
            if letter not in offered or word.count(letter) > 1:
                message = f"{quote(token[0])} is not a flow. Use the letters a to {offered[-1]}."
                raise ReadError(message, *token.span())
            if mark is None:
                raise ReadError(f"Say whether {letter} is in or out. {_FORM}", *token.span())
            if marks.setdefault(letter, mark) != mark:
                raise ReadError(f"{letter} is marked in two ways. Keep one.", *token.span())
    _refuse_if_dangling(unused)
    return marks


def _refuse_if_dangling(mark: Token | None) -> None:
    """In "in a, b out" the letter b could belong to either word."""
    if mark and not mark.string[mark.end() :].lstrip().startswith(":"):
        raise ReadError(f"It is not clear which flows this is for. {_FORM}", *mark.span())
