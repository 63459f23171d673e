"""The inner and the outer control volume of a body, and the right ways to mark their flows."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product
from typing import Literal

from heatquiz.exercise.parts.candidates import Candidate, Mark, Strand

Volume = Literal["inner", "outer"]
VOLUMES: tuple[Volume, ...] = ("inner", "outer")
WHERE = {"inner": "under its surface", "outer": "around the body"}

Key = tuple[tuple[Mark, ...], ...]
"""For each candidate the marks that are right, the plainest first."""

_ENTERING = ("arrival", "surroundings", "self", "absorption")
_OTHER_MODES = ("convection", "heat")
_NATIVE = {
    "inner": ("absorption", "emission", *_OTHER_MODES),
    "outer": ("arrival", "surroundings", "self", "brightness", *_OTHER_MODES),
}


def keys_of(candidates: Sequence[Candidate], volume: Volume) -> list[Key]:
    """Every choice of candidates that has each crossing strand once; the usual choice first."""
    entering = [c for c in candidates if c.role in _ENTERING and c.strands]
    leaving = [c for c in candidates if c.role not in (*_ENTERING, *_OTHER_MODES) and c.strands]
    ways = product(*(_covers(side, _crossing(side, volume)) for side in (entering, leaving)))
    chosen = sorted(
        ((*one, *other) for one, other in ways),
        key=lambda way: sum(candidate.role not in _NATIVE[volume] for candidate in way),
    )
    return [tuple(_marks(c, c in way) for c in candidates) for way in chosen]


def _crossing(candidates: Sequence[Candidate], volume: Volume) -> frozenset[Strand]:
    strands = (strand for candidate in candidates for strand in candidate.strands)
    return frozenset(s for s in strands if volume == "outer" or s.role in _NATIVE["inner"])


def _covers(
    candidates: Sequence[Candidate], wanted: frozenset[Strand]
) -> Iterator[tuple[Candidate, ...]]:
    if not wanted:
        yield ()
        return
    first = min(wanted)
    for candidate in candidates:
        if first in candidate.strands and candidate.strands <= wanted:
            for rest in _covers(candidates, wanted - candidate.strands):
                yield candidate, *rest


def _marks(candidate: Candidate, is_chosen: bool) -> tuple[Mark, ...]:
    if not candidate.exists:
        return ("absent",)
    marks: tuple[Mark, ...] = (candidate.direction,)
    if candidate.either_way:
        marks += ("in" if candidate.direction == "out" else "out",)
    if not candidate.strands:
        return ("absent", *marks)
    return marks if is_chosen or candidate.role in _OTHER_MODES else ("absent",)
