"""From a `[geometry]` table to areas, who sees whom, and the view factors to start from."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from fractions import Fraction
from typing import TYPE_CHECKING

from heatquiz.exercise.geometry import layers, rectangles, rounds, spec
from heatquiz.exercise.geometry.draft import Draft, Read
from heatquiz.exercise.geometry.terms import ratio, times
from heatquiz.notation.tree import ONE, Expression, names_in
from heatquiz.scene.layout import Layout, StatedView

if TYPE_CHECKING:
    from heatquiz.exercise.geometry.strings import Sample


def lay_out(
    geometry: spec.GeometrySpec,
    read: Read,
    openings: Collection[str] = (),
    samples: Iterable[Sample] = (),
) -> Layout:
    """The layout, as trees in the names of the givens.

    `openings` are the surfaces that are surroundings, whose rows the view-factor algebra lacks.
    Each of the `samples` evaluates trees at one draw, to show how obstructed strings lie.
    """
    draft = _draft(geometry, read, samples)
    unbounded = {*openings, *draft.open_to.values()}
    views = tuple(_from_a_body(view, draft, unbounded) for view in _needed(draft, unbounded))
    areas = {name: area for name, area in draft.areas.items() if name not in draft.open_to.values()}
    used = [*areas.values(), *(view.value for view in views), *(c for c, _ in draft.conditions)]
    return Layout(
        areas=areas,
        sees={name: _seen_from(name, draft) for name in areas},
        views=views,
        lengths=_in_use(draft.lengths, used),
        conditions=tuple(dict.fromkeys(draft.conditions)),
    )


def _draft(geometry: spec.GeometrySpec, read: Read, samples: Iterable[Sample]) -> Draft:
    draft = Draft(read)
    match geometry:
        case spec.Plates():
            layers.lay_out_plates(geometry, draft)
        case spec.Concentric():
            layers.lay_out_concentric(geometry, draft)
        case spec.Box():
            rectangles.lay_out_box(geometry, draft)
        case spec.ParallelRectangles():
            rectangles.lay_out_parallel(geometry, draft)
        case spec.PerpendicularRectangles():
            rectangles.lay_out_perpendicular(geometry, draft)
        case spec.Can():
            rounds.lay_out_can(geometry, draft)
        case spec.Dome():
            rounds.lay_out_dome(geometry, draft)
        case spec.Discs():
            rounds.lay_out_discs(geometry, draft)
        case _:
            from heatquiz.exercise.geometry.strings import lay_out_duct

            lay_out_duct(geometry, draft, samples)
    return draft


def _seen_from(name: str, draft: Draft) -> tuple[str, ...]:
    pairs = [(view.source, view.target) for view in draft.views]
    seen = {other for pair in pairs if name in pair for other in pair if other != name}
    seen |= {name} & draft.concave
    beyond = [draft.open_to[name]] if name in draft.open_to else []
    return tuple(dict.fromkeys([other for other in draft.areas if other in seen] + beyond))


def _needed(draft: Draft, unbounded: set[str]) -> list[StatedView]:
    """The view factors that summation and reciprocity leave open.

    Each body's row sums to one, and each pair in sight is one unknown in the rows of its two
    ends. Pairs are left to those equations for as long as their columns stay independent. With
    more than three bodies, none is left that closes a ring: that would take a linear system.
    """
    bodies = [name for name in draft.areas if name not in unbounded]
    columns: list[list[Fraction]] = []
    linked = {name: {name} for name in draft.areas}

    def follows(*ends: str) -> bool:
        if len(bodies) > 3 and ends[0] != ends[-1] and ends[0] in linked[ends[-1]]:
            return False
        column = [Fraction(name in ends) for name in bodies]
        for known in columns:
            pivot = next(row for row, entry in enumerate(known) if entry)
            if factor := column[pivot] / known[pivot]:
                column = [mine - factor * other for mine, other in zip(column, known, strict=True)]
        if any(column):
            columns.append(column)
            group = linked[ends[0]] | linked[ends[-1]]
            linked.update(dict.fromkeys(group, group))
        return any(column)

    stated_self = {view.source for view in draft.views if view.source == view.target}
    for name in [*draft.open_to, *sorted(draft.concave - stated_self)]:
        follows(name)
    candidates = [
        view
        for view in draft.views
        if {view.source, view.target} - unbounded
        and not {view.source, view.target} & set(draft.open_to.values())
    ]
    # A factor of 1 is the plainest to find by summation; after those, the last in the list.
    candidates.sort(key=lambda view: view.value == ONE)
    return [view for view in reversed(candidates) if not follows(view.source, view.target)][::-1]


def _from_a_body(view: StatedView, draft: Draft, unbounded: set[str]) -> StatedView:
    if view.source not in unbounded:
        return view
    value = ratio(times(1, draft.areas[view.source], view.value), draft.areas[view.target])
    return StatedView(view.target, view.source, value, f"{view.rule} at the opening, reciprocity")


def _in_use(lengths: dict[str, Expression], trees: list[Expression]) -> dict[str, Expression]:
    wanted = {name for tree in trees for name in names_in(tree)}
    for name in reversed(lengths):
        if name in wanted:
            wanted.update(names_in(lengths[name]))
    return {name: tree for name, tree in lengths.items() if name in wanted}
