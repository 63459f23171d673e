"""View factors in long ducts, by Hottel's crossed strings."""

import contextlib
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations, combinations_with_replacement, product
from typing import TypeAlias

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.geometry.draft import Draft, GeometryError
from heatquiz.exercise.geometry.outline import Edge, Outline, outline_of
from heatquiz.exercise.geometry.spec import Duct, Section
from heatquiz.exercise.geometry.taut import taut_strings
from heatquiz.exercise.geometry.terms import difference, ratio, times, total
from heatquiz.notation.algebra import is_zero, negate
from heatquiz.notation.tree import ONE, ZERO, Call, Expression, Items, Number, substitute
from heatquiz.physics import obstruction
from heatquiz.physics.obstruction import Fault
from heatquiz.scene.layout import StatedView

Sample: TypeAlias = Callable[[Expression], float]
"""Evaluates a tree at one draw of the givens."""
Pair: TypeAlias = tuple[str, str]

_FAULTS = {
    Fault.DEGENERATE: "no edge may have zero length or cross another",
    Fault.OBSTRUCTED: "every edge of a polygon must have all points on its left: go round it "
    'anticlockwise, or use kind = "section" if a view is obstructed',
    Fault.BACK_IN_VIEW: "no surface may see the back of another. Each radiates to the left of "
    'its path: reverse that path, or name its other face too, as "B A"',
    Fault.LEAK: 'radiation must not escape: close the outline, or add surroundings = "NAME"',
}


def lay_out_duct(duct: Duct, draft: Draft, samples: Iterable[Sample]) -> None:
    strings = _Strings(outline_of(duct, draft), draft)
    surroundings = duct.surroundings if isinstance(duct, Section) else None
    if isinstance(duct, Section):
        strings.require_sound(closed=surroundings is None, clear=duct.kind == "polygon")
    if isinstance(duct, Section) and duct.kind == "section":
        doubled = strings.obstructed(samples if duct.fixed_strings else ())
        rule = "crossed strings, drawn taut round what is in the way"
    else:
        doubled, rule = strings.unobstructed(), "crossed strings"
    length = ONE if duct.length is None else draft.size(duct.length, "length")
    draft.areas = {name: times(1, width, length) for name, width in strings.widths.items()}
    for (source, target), twice in doubled.items():
        if source == target:
            draft.concave.add(source)
        if source != target or surroundings is not None:
            value = ratio(twice, times(2, strings.widths[source]))
            draft.views.append(StatedView(source, target, value, rule))
    if surroundings is not None:
        draft.open_to = {name: surroundings for name in draft.areas if name != surroundings}


@dataclass
class _Strings:
    outline: Outline
    draft: Draft
    _drawn_strings: dict[Pair, Expression] = field(default_factory=dict)

    @cached_property
    def surfaces(self) -> dict[str, list[Edge]]:
        edges = self.outline.edges
        return {e.surface: [it for it in edges if it.surface == e.surface] for e in edges}

    @cached_property
    def widths(self) -> dict[str, Expression]:
        return {
            name: total((1, self.width(edge)) for edge in edges)
            for name, edges in self.surfaces.items()
        }

    @cached_property
    def corners(self) -> list[str]:
        return [name for edge in self.outline.edges for name in (edge.start, edge.end)]

    @cached_property
    def lists(self) -> tuple[Items, Items, Items]:
        """The section as the functions of `physics.obstruction` take it."""
        points = [self.outline.points[name] for name in self.corners]
        return (
            Items(tuple(point.x for point in points)),
            Items(tuple(point.y for point in points)),
            Items(tuple(edge.bend for edge in self.outline.edges)),
        )

    def string(self, *ends: str) -> Expression:
        first, second = sorted(ends)
        if (first, second) not in self._drawn_strings:
            self._drawn_strings[first, second] = self._new_string(first, second)
        return self._drawn_strings[first, second]

    def _new_string(self, first: str, second: str) -> Expression:
        if first == second:
            return ZERO
        distance = self.outline.distance(first, second)
        if not isinstance(distance, Call) and not is_zero(distance):
            rule = f"the names in the coordinates of {first} and {second} must be positive"
            self.draft.require(distance, ">", ZERO, rule)
        joint = "" if len(first + second) == 2 else "_"
        return self.draft.named(f"L_{first.strip('_')}{joint}{second.strip('_')}", distance)

    def width(self, edge: Edge) -> Expression:
        if edge.radius is None:
            return self.string(edge.start, edge.end)
        return times(1, negate(edge.bend) if edge.bulging else edge.bend, edge.radius)

    def require_sound(self, closed: bool, clear: bool) -> None:
        edges = self.outline.edges
        paths = Counter((edge.start, edge.end, edge.bend) for edge in edges)
        for (start, end, bend), count in paths.items():
            if count > 1:
                raise GeometryError(f'The edge "{start} {end}" is named twice.', "surfaces")
            if clear and is_zero(bend) and (end, start, bend) in paths:
                message = f'"{start} {end}" has two faces, so it needs kind = "section".'
                raise GeometryError(message, "kind")
        fault = Call("section_fault", (*self.lists, Number(float(closed)), Number(float(clear))))
        for code, rule in _FAULTS.items():
            self.draft.require(fault, "!=", Number(float(code)), rule)

    def unobstructed(self) -> dict[Pair, Expression]:
        """Twice the width times the view factor, for each pair in sight."""
        found = {}
        for source, target in combinations_with_replacement(self.surfaces, 2):
            pairs = product(self.surfaces[source], self.surfaces[target])
            twice = total(term for one, other in pairs for term in self._crossed(one, other))
            if not is_zero(twice):
                found[source, target] = twice
        return found

    def _crossed(self, one: Edge, other: Edge) -> list[tuple[float, Expression]]:
        if one == other:
            return [(2, self.width(one)), (-2, self.string(one.start, one.end))]
        ends = [self.outline.points[name] for e in (one, other) for name in (e.start, e.end)]
        in_line = len({point.x for point in ends}) == 1 or len({point.y for point in ends}) == 1
        if in_line and one.radius is None and other.radius is None:
            return []
        crossed = (one.start, other.start), (one.end, other.end)
        uncrossed = (one.end, other.start), (one.start, other.end)
        signed = ((1, crossed), (-1, uncrossed))
        return [(sign, self.string(*it)) for sign, strings in signed for it in strings]

    def obstructed(self, samples: Iterable[Sample]) -> dict[Pair, Expression]:
        """The same as a sum of strings where one sum fits every sample, and else as a function."""
        drawn = list(self._drawn(samples))
        owners = [edge.surface for edge in self.outline.edges]
        taut = [taut_strings(edges, owners) for _, edges in drawn]
        found = {}
        pairs = [*combinations(self.surfaces, 2), *((name, name) for name in self.surfaces)]
        for pair in filter(self._may_see, pairs):
            exact = times(2, self._exchange(*pair))
            forms = [strings.get(frozenset(pair), {}) for strings in taut]
            sums = dict.fromkeys(self._sum(form) for form in forms if form is not None)
            for twice in sums:
                misfit = Call("abs", (difference(twice, exact),))
                margin = times(1e-8, self.widths[pair[0]])
                excess = substitute(difference(misfit, margin), self.draft.lengths)
                if all(sample(excess) < 0 for sample, _ in drawn):
                    rule = "these values move the strings: set fixed_strings = false"
                    self.draft.require(misfit, "<", margin, rule)
                    break
            else:
                twice = times(2, self.draft.named("S_{}_{}".format(*pair), self._exchange(*pair)))
            if not is_zero(twice):
                found[pair] = twice
        return found

    def _may_see(self, pair: Pair) -> bool:
        edges = self.surfaces[pair[0]]
        circle = len(edges) == 2 and edges[0].start.startswith("_")
        convex = (len(edges) == 1 or circle) and (edges[0].radius is None or edges[0].bulging)
        return pair[0] != pair[1] or not convex

    def _sum(self, strings: dict[tuple[int, int], int]) -> Expression:
        named = [(n, sorted((self.corners[i], self.corners[j]))) for (i, j), n in strings.items()]
        return total((count, self.string(*ends)) for count, ends in sorted(named))

    def _exchange(self, source: str, target: str) -> Expression:
        numbers = {name: Number(float(index)) for index, name in enumerate(self.surfaces, 1)}
        owners = Items(tuple(numbers[edge.surface] for edge in self.outline.edges))
        return Call("exchange_length", (*self.lists, owners, numbers[source], numbers[target]))

    def _drawn(
        self, samples: Iterable[Sample]
    ) -> Iterator[tuple[Sample, tuple[obstruction.Edge, ...]]]:
        for sample in samples:
            # A draw that gives no section is reported when it is drawn, by the conditions.
            with contextlib.suppress(HeatQuizError):
                xs, ys, bends = ([sample(item) for item in it.items] for it in self.lists)
                if not obstruction.section_fault(xs, ys, bends, 0, 0):
                    yield sample, obstruction.edges_from(xs, ys, bends)
