"""The worked solution and the hints of a control volume's flows.

They give no numbers, which later parts are likely to ask for.
"""

from __future__ import annotations

from collections.abc import Iterator

from heatquiz.exercise.parts.candidates import Candidate
from heatquiz.exercise.parts.control_volume import Volume, keys_of
from heatquiz.exercise.parts.flows import FlowsPart
from heatquiz.exercise.solution.page import Line, Prose, Solution, Step, Table
from heatquiz.exercise.variant import Variant
from heatquiz.notation.style import Style

_IDEAS = {
    "inner": "The inner control volume lies just under the surface. Of all radiation, only what "
    "the body absorbs gets in, and only what it emits gets out.",
    "outer": "The outer control volume lies just outside the surface. All radiation that arrives "
    "goes in, and all that leaves goes out: emitted, reflected and transmitted.",
}
_WHY_NONE = {
    "reflection": "this body reflects nothing",
    "transmission": "the body is opaque",
    "emission": "the body does not emit at these wavelengths",
    "self": "the body does not see itself",
    "arrival": "that surface is out of sight",
    "convection": "no fluid exchanges heat with it here",
    "heat": "there is none",
}


def solution(variant: Variant, part: FlowsPart, style: Style) -> Solution:
    steps = [
        Step(f"The {volume} balance", (Prose(_IDEAS[volume]), _crossing(part, volume)))
        for volume in part.volumes
    ]
    if remarks := tuple(_remarks(part)):
        steps.append(Step("The other flows", remarks))
    balances = (
        f"{volume}: {_sum(part, volume, 'in')} = {_sum(part, volume, 'out')}"
        for volume in part.volumes
    )
    return Solution(tuple(steps), Prose(f"in = out; {'; or '.join(balances)}"))


def _marked(part: FlowsPart, volume: Volume, mark: str) -> list[Candidate]:
    pairs = zip(part.candidates, keys_of(part.candidates, volume)[0], strict=True)
    return [candidate for candidate, marks in pairs if marks[0] == mark]


def _sum(part: FlowsPart, volume: Volume, mark: str) -> str:
    return " + ".join(candidate.letter for candidate in _marked(part, volume, mark)) or "0"


def _crossing(part: FlowsPart, volume: Volume) -> Table:
    return Table(
        tuple(
            f"{mark:<5}{candidate.letter}) {candidate.text}"
            for mark in ("in", "out")
            for candidate in _marked(part, volume, mark)
        )
    )


def _remarks(part: FlowsPart) -> Iterator[Line]:
    counted = [c for v in part.volumes for mark in ("in", "out") for c in _marked(part, v, mark)]
    for candidate in part.candidates:
        name = f"{candidate.letter}) {candidate.text}"
        if not candidate.exists:
            yield Prose(f"{name}: absent, since {_WHY_NONE[candidate.role]}.")
        elif not candidate.strands:
            yield Prose(f"{name}: zero or negligible here.")
        elif candidate.either_way:
            yield Prose(f"{name}: you may count it the other way, with the opposite sign.")
        elif candidate.role == "reflection" and candidate not in counted:
            why = "it never gets under the surface, and outside it is a part of the brightness"
            yield Prose(f"{name}: not counted by itself, since {why}.")


def hints(variant: Variant, part: FlowsPart, style: Style) -> Iterator[str]:
    yield (
        "Draw the boundary, and follow each flow with your finger. Does it exist here, does it "
        "cross the boundary, and is it already a part of another flow that you have marked?"
    )
    yield " ".join(_IDEAS[volume] for volume in part.volumes)
    volume = part.volumes[0]
    count = sum(len(_marked(part, volume, mark)) for mark in ("in", "out"))
    yield f"The usual {volume} balance has {count} of these flows."
