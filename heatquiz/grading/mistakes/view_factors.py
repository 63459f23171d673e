"""Mistakes about who sees whom. Each function yields the models that it can mean."""

from __future__ import annotations

from collections.abc import Iterator

from heatquiz.exercise.problem import Problem
from heatquiz.grading.mistakes.subject import (
    AUTHORED,
    EXCHANGE,
    FLOWING,
    MOST_ALONE,
    Subject,
)
from heatquiz.notation.algebra import divide, subtract
from heatquiz.notation.tree import (
    ONE,
    ZERO,
    Call,
    Expression,
    Flow,
    Name,
)
from heatquiz.scene.model import Model

_REVERSIBLE = {"coaxial_discs": (1, 0, 2), "perpendicular_rectangles": (0, 2, 1)}


def reversed_factors(problem: Problem) -> dict[str, Name]:
    """For each view factor between two surfaces, the one that runs the other way."""
    names = problem.scene.view_names if problem.scene else {}
    return {name: Name(names[j, i]) for (i, j), name in names.items() if i != j and (j, i) in names}


def view_factor_reversed(subject: Subject) -> Iterator[Model]:
    names = subject.problem.scene.view_names if subject.problem.scene else {}
    mirrors = reversed_factors(subject.problem)
    if mirrors.keys() & subject.used:
        whole = subject.widened([mirror.id for mirror in mirrors.values()])
        yield whole.substituted(mirrors, FLOWING)
        for surface in subject.surfaces[:MOST_ALONE] if "Phi" not in subject.asks_for else ():
            yield whole.altered(
                lambda n: mirrors.get(n.id) if isinstance(n, Name) else None, at=surface
            )
        # Reciprocity without its areas, and whatever summation then makes of that.
        steps = [e for e in subject.model.equations.values() if e.rule == "reciprocity"]
        if steps and not set(names.values()).intersection(subject.symbols):
            yield whole.model.replaced(*(e.with_right(mirrors[e.subject]) for e in steps))
    yield subject.altered(_reversed_call, (*AUTHORED, "Phi"))


def _reversed_call(node: Expression) -> Expression | None:
    if isinstance(node, Call) and node.function in _REVERSIBLE:
        return Call(node.function, tuple(node.arguments[i] for i in _REVERSIBLE[node.function]))
    return None


def self_view_omitted(subject: Subject) -> Iterator[Model]:
    flows = subject.problem.flows
    if flows is None:
        return
    names = flows.scene.view_names
    concave = [face for face in flows.scene.surfaces if (face, face) not in flows.unseen]
    if not concave:
        return
    yield subject.altered(
        lambda n: (
            ZERO if isinstance(n, Flow) and n.role == "arrival" and n.source == n.surface else None
        ),
        EXCHANGE,
    )
    # Or the others are taken to share all that leaves it.
    shared: dict[str, Expression] = {
        name: ZERO if i == j else divide(Name(name), subtract(ONE, Name(names[i, i])))
        for (i, j), name in names.items()
        if i in concave
    }
    whole = subject.widened([names[face, face] for face in concave])
    yield whole.substituted(shared, FLOWING)
    if "Phi" in subject.asks_for:
        yield subject.substituted({names[face, face]: ZERO for face in concave})
