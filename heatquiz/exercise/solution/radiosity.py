"""The scene's equations in the other notation: per area, with J and F."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import replace

from heatquiz.exercise.solution.rearranging import without_factor
from heatquiz.notation.algebra import add, multiply, signed_terms
from heatquiz.notation.tree import Expression, Flow, Name, Relation, rewrite, substitute, walk
from heatquiz.scene.description import GREY, Scene
from heatquiz.scene.equation import Equation
from heatquiz.scene.naming import name_of

Area = Callable[[str], Expression]


def in_radiosities(
    equations: Mapping[str, Equation], scene: Scene, area: Area, known: Collection[str]
) -> Iterator[Equation]:
    """Reciprocity turns what arrives, Φⱼᵢ Qⱼ, into Aᵢ Fᵢⱼ Jⱼ, and then Aᵢ cancels."""
    pairs = [(face, band) for face in scene.surfaces for band in scene.spectrum.bands]
    brightnesses = {name_of("Q", *pair): pair for pair in pairs}

    def arriving(node: Expression) -> Expression | None:
        if not (isinstance(node, Flow) and node.role == "incident"):
            return None
        if node.surface not in scene.surfaces:
            return node
        shares = add(*(_per_area(term, scene, area) for term in signed_terms(node.amount)))
        return multiply(area(node.surface), replace(node, amount=shares))

    for name, equation in equations.items():
        face, right = str(equation.surface), rewrite(equation.right, arriving)
        if name in brightnesses and name not in known:
            radiosity = name_of("J", *brightnesses[name])
            if radiosity not in equation.needs:
                per_area = without_factor(right, area(face))
                yield replace(equation, subject=radiosity, right=per_area, kind="J")
                yield Equation(name, multiply(area(face), Name(radiosity)), "Q", face)
        elif face not in scene.surfaces:
            continue
        elif equation.kind == "G" and right is not equation.right:
            incident = next(node for node in walk(right) if isinstance(node, Flow))
            yield equation.with_right(incident)
        elif equation.kind == "balance" and name_of("Q", face) in equation.needs:
            yield _with_radiosity(equation, face, area(face))
        elif equation.kind == "balance" and not equation.premises:
            is_heated = any(isinstance(n, Flow) and n.role == "heat" for n in walk(right))
            yield equation.with_right(right if is_heated else without_factor(right, area(face)))
        elif equation.kind == "Qnet" and right is not equation.right:
            yield equation.with_right(multiply(area(face), without_factor(right, area(face))))
        elif right is not equation.right:
            yield equation.with_right(right)


def _with_radiosity(equation: Equation, face: str, area: Expression) -> Equation:
    def per_area(tree: Expression) -> Expression:
        brightness = multiply(area, Name(name_of("J", face)))
        return without_factor(substitute(tree, {name_of("Q", face): brightness}), area)

    stated = tuple(Relation("=", per_area(r.left), per_area(r.right)) for r in equation.premises)
    return replace(equation, right=per_area(equation.right), premises=stated)


def _per_area(term: Expression, scene: Scene, area: Area) -> Expression:
    assert isinstance(term, Flow)
    if term.role != "arrival":
        return without_factor(term, area(term.surface))
    face, source, band = term.surface, str(term.source), term.band or GREY
    return substitute(
        term,
        {
            scene.view_names[source, face]: Name(scene.view_names[face, source]),
            name_of("Q", source, band): Name(name_of("J", source, band)),
        },
    )
