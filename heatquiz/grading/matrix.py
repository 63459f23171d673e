"""Marking a table of view factors, and naming the rule that a wrong row breaks."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import combinations
from math import isclose

from heatquiz.exercise.parts.matrix import MatrixPart
from heatquiz.exercise.variant import Variant
from heatquiz.grading.chance import above_chance, with_notes
from heatquiz.grading.matrix_text import UNKNOWN, Entries, read_entries
from heatquiz.grading.verdict import Verdict
from heatquiz.notation.errors import ReadError
from heatquiz.notation.numbers import format_number
from heatquiz.notation.style import Style
from heatquiz.records import record
from heatquiz.scene.naming import name_of
from heatquiz.scene.view_rules import Pair
from heatquiz.words import listed, plural

_RULES = {
    "range": "a view factor lies between 0 and 1",
    "flat": "a flat or convex surface does not see itself",
    "concave": "a concave surface sees itself",
    "hidden": "radiation reaches only what is in sight",
    "summation": "by summation, the factors from one surface add up to 1",
    "reciprocity": "by reciprocity, area times view factor is the same both ways",
    "symmetry": "by symmetry, surfaces that lie alike get equal shares",
    "geometry": "no rule is broken, but the values do not fit the geometry",
    "open": "not complete",
}
_SUM_SLACK = 0.011


def read(variant: Variant, part: MatrixPart, text: str, style: Style) -> tuple[Entries, str]:
    entries = read_entries(variant, part, text, style)
    if all(value is None for value in entries.values()):
        raise ReadError("Give at least one entry.", 0, len(text))
    shown = {p: UNKNOWN if value is None else format_number(value) for p, value in entries.items()}
    return entries, _in_rows(part, part.keys_as_text(variant) | shown)


def _in_rows(part: MatrixPart, cells: Mapping[Pair, str]) -> str:
    return "; ".join(", ".join(cells[row, column] for column in part.columns) for row in part.rows)


def judge(
    variant: Variant, part: MatrixPart, answer: Entries, earlier: Mapping[str, str]
) -> Verdict:
    keys = {pair: part.key(variant, pair) for pair in part.names}
    filled = {pair: value for pair, value in (keys | answer).items() if value is not None}
    table = _Table(variant, part, keys, filled)
    faults = [pair for pair in part.asked if not table.is_right(pair)]
    chance = max(sum(table.fits(keys[guess], pair) for pair in part.asked) for guess in part.asked)
    rows: dict[str, list[str]] = {}
    for row in dict.fromkeys(source for source, _ in faults):
        rule = table.broken_rule(row, [pair for pair in faults if pair[0] == row])
        rows.setdefault(rule, []).append(row)
    notes = [f"{plural('Row', len(it))} {listed(it)}: {_RULES[rule]}." for rule, it in rows.items()]
    score = above_chance(len(part.asked) - len(faults), len(part.asked), chance)
    mistake = "self-view-omitted" if "concave" in rows else None
    if "reciprocity" in rows and any(map(table.is_reversed, faults)):
        mistake = "view-factor-reversed"
    return with_notes(score, notes, mistake)


@record
class _Table:
    variant: Variant
    part: MatrixPart
    keys: Mapping[Pair, float]
    filled: Mapping[Pair, float]

    def fits(self, value: float, pair: Pair) -> bool:
        key = self.keys[pair]
        return abs(value - key) <= self.part.allowance(key) or value == float(f"{key:.3g}")

    def is_right(self, pair: Pair) -> bool:
        return pair in self.filled and self.fits(self.filled[pair], pair)

    def is_reversed(self, pair: Pair) -> bool:
        mirror = (pair[1], pair[0])
        has_mirror = pair in self.filled and mirror in self.keys and self.keys[mirror] > 0
        return has_mirror and self.fits(self.filled[pair], mirror)

    def broken_rule(self, row: str, faults: list[Pair]) -> str:
        typed = {pair: self.filled[pair] for pair in faults if pair in self.filled}
        own = (row, row)
        if not typed:
            return "open"
        if any(not 0 <= value <= 1 for value in typed.values()):
            return "range"
        if own in typed and not self.keys[own]:
            return "flat"
        if typed.get(own) == 0:
            return "concave"
        if any(not self.keys[pair] for pair in typed):
            return "hidden"
        unreciprocal = [pair for pair in typed if self._breaks_reciprocity(pair)]
        if any(map(self.is_reversed, unreciprocal)):
            return "reciprocity"
        if self._breaks_summation(row):
            return "summation"
        if self._breaks_symmetry(row):
            return "symmetry"
        return "reciprocity" if unreciprocal else "geometry"

    def _breaks_summation(self, row: str) -> bool:
        pairs = [(row, column) for column in self.part.columns]
        total = sum(self.filled.get(pair, 0) for pair in pairs)
        is_whole = isclose(sum(self.keys[p] for p in pairs if p in self.filled), 1, abs_tol=1e-5)
        return total > 1 + _SUM_SLACK or (is_whole and total < 1 - _SUM_SLACK)

    def _breaks_reciprocity(self, pair: Pair) -> bool:
        source, target = pair
        if (target, source) not in self.filled:
            return False
        own, other = (self.variant.state[name_of("A", surface)] for surface in pair)
        implied: float = self.filled[target, source] * other / own
        return abs(self.filled[pair] - implied) > self.part.allowance(implied)

    def _breaks_symmetry(self, row: str) -> bool:
        pairs = [pair for pair in self.filled if pair[0] == row != pair[1]]
        return any(
            isclose(self.keys[one], self.keys[other], rel_tol=1e-9)
            and abs(self.filled[one] - self.filled[other]) > self.part.allowance(self.keys[one])
            for one, other in combinations(pairs, 2)
        )


def model_answer(variant: Variant, part: MatrixPart) -> str:
    return _in_rows(part, part.keys_as_text(variant))
