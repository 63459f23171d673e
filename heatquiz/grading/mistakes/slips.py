"""Mistakes of units, signs and arithmetic. Each function yields the models that it can mean."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial

from heatquiz.exercise.givens import Given
from heatquiz.grading.mistakes.subject import (
    EXCHANGE,
    FLOWING,
    MOST_ALONE,
    Subject,
    under_fourth_power,
)
from heatquiz.notation.algebra import add, divide, multiply, negate, power, subtract
from heatquiz.notation.dimension import AREA, LENGTH, TEMPERATURE
from heatquiz.notation.tree import (
    ONE,
    ZERO,
    Call,
    Expression,
    Flow,
    Name,
    Number,
    rewrite,
    substitute,
)
from heatquiz.physics.constants import ZERO_CELSIUS
from heatquiz.scene.model import Model
from heatquiz.scene.naming import name_of

_PREFIXES = (1e-6, 1e-4, 1e-3, 1e-2, 1e3, 1e6)
_OTHER_LENGTHS = "distance|gap|spacing|depth|thick|height|length|width|side|apart|from|range"


def sign(subject: Subject) -> Iterator[Model]:
    if not (subject.is_balance or subject.is_temperature):
        yield subject.with_key(negate)


def unit_prefix(subject: Subject) -> Iterator[Model]:
    if subject.is_balance:
        return
    if not subject.is_temperature:
        for factor in (1e3, 1e-3, 1e6, 1e-6):
            yield subject.with_key(partial(multiply, Number(factor)))
    unconverted = {
        given.name: divide(Name(given.name), Number(given.unit.factor))
        for given in subject.givens()
        if given.unit.symbol != "%" and any(math.isclose(given.unit.factor, p) for p in _PREFIXES)
    }
    if unconverted and subject.is_number:
        yield subject.substituted(unconverted)


def celsius_as_kelvin(subject: Subject) -> Iterator[Model]:
    in_scene = subject.altered(_as_written, (*FLOWING, "T"))
    if not subject.is_number:
        yield in_scene
        # In symbols the slip shows as a 273 added to a temperature, or taken from it.
        for shift in (ZERO_CELSIUS, 273.0, -ZERO_CELSIUS, -273.0) if subject.radiating else ():
            yield _shifted_fourth_powers(subject, Number(shift))
        return
    on_scale = [g for g in subject.givens() if g.unit.offset and not g.is_difference]
    as_shown = {
        g.name: divide(subtract(Name(g.name), Number(g.unit.to_si(0))), Number(g.unit.factor))
        for g in on_scale
    }
    if as_shown or in_scene is not subject.model:
        model = replace(subject, model=in_scene).substituted(as_shown)
        yield model
        if subject.is_temperature and on_scale:
            unit = on_scale[0].unit
            zero, degree = Number(unit.to_si(0)), Number(unit.factor)
            yield subject.with_key(lambda key: add(multiply(degree, key), zero), model)


def _as_written(node: Expression) -> Expression | None:
    """20[°C] as 20. The range of a `solve` for a temperature must then reach down to 0."""
    match node:
        case Number(value, unit) if unit and unit.offset:
            return Number(unit.from_si(value))
        case Call("solve", (equation, unknown, Number(_, unit), high)) if (
            unit and unit.dimension == TEMPERATURE
        ):
            return Call("solve", (rewrite(equation, _as_written), unknown, ZERO, high))
    return None


def temperature_scale(subject: Subject) -> Iterator[Model]:
    if subject.is_temperature:
        for shift in (ZERO_CELSIUS, -ZERO_CELSIUS):
            yield subject.with_key(partial(add, Number(shift)))


def difference_to_the_fourth(subject: Subject) -> Iterator[Model]:
    """Measuring every temperature from T₂ turns T₁⁴ − T₂⁴ into (T₁ − T₂)⁴, in any scene."""
    if len(subject.radiating) < 2 or subject.asks_for & {"Q", "J", "G"}:
        return
    equations = subject.model.equations
    fixed = [
        name
        for name in subject.radiating
        if name in subject.problem.dimensions
        and not (name in equations and equations[name].implicit)
    ]
    for name in fixed[:MOST_ALONE]:
        yield _shifted_fourth_powers(subject, negate(Name(name)))


def _shifted_fourth_powers(subject: Subject, shift: Expression) -> Model:
    def rule(node: Expression) -> Expression | None:
        name = under_fourth_power(node)
        return power(add(Name(name), shift), 4) if name else None

    return subject.altered(rule)


def area_omitted(subject: Subject) -> Iterator[Model]:
    scene, dimensions = subject.problem.scene, subject.problem.dimensions
    faces = [face for face in subject.surfaces if scene and face in scene.surfaces]
    areas = [name_of("A", f) for f in faces if scene and scene.surfaces[f].area != ONE][:2]
    if subject.asks_for & {"Q", "Qnet", "Qconv", "Qsup", "J", "G"}:
        is_per_area = bool(subject.asks_for & {"J", "G"})
        for area in areas:
            factor = Name(area) if is_per_area else divide(ONE, Name(area))
            yield subject.with_key(partial(multiply, factor))
    all_areas = subject.named(AREA) + [a for a in areas if dimensions[a] == LENGTH]
    ones = dict.fromkeys(all_areas, ONE)
    if ones and (scene is None or len(scene.bodies) == 1 or not subject.is_number):
        yield subject.substituted(ones, FLOWING)
    for role in ("emission", "irradiation") if ones and not subject.is_number else ():
        yield subject.altered(partial(_in_flows, role, ones), EXCHANGE)


def _in_flows(role: str, changes: Mapping[str, Expression], node: Expression) -> Expression | None:
    return substitute(node, changes) if isinstance(node, Flow) and node.role == role else None


def diameter_as_radius(subject: Subject) -> Iterator[Model]:
    lengths = [given for given in subject.givens() if given.unit.dimension == LENGTH]
    for factor in (2.0, 0.5):
        names = [given.name for given in lengths if _mixed_up_size(given) == factor]
        if names:
            yield subject.substituted({n: multiply(Number(factor), Name(n)) for n in names})


def _mixed_up_size(given: Given) -> float | None:
    """A diameter counts double and a radius half. The label tells which, or else the name."""
    if re.search("diameter|bore|across", given.label, re.I):
        return 2.0
    if re.search("radi(us|i)\\b", given.label, re.I):
        return 0.5
    if re.search(_OTHER_LENGTHS, given.label, re.I):
        return None
    return {"d": 2.0, "r": 0.5}.get(re.split("[_0-9]", given.name)[0].lower())


def degrees_as_radians(subject: Subject) -> Iterator[Model]:
    angles = [given for given in subject.givens() if given.unit.is_angle and given.unit.factor != 1]
    if angles:
        yield subject.substituted(
            {g.name: divide(Name(g.name), Number(g.unit.factor)) for g in angles}
        )
