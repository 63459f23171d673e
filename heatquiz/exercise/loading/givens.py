"""Loading `[given]` and `[secret]`."""

from __future__ import annotations

import re
from collections.abc import Sequence
from decimal import Decimal

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.givens import Given, Steps
from heatquiz.exercise.loading.schema import GivenTable, TemplateFile
from heatquiz.exercise.loading.scope import Scope
from heatquiz.notation.dimension import TEMPERATURE
from heatquiz.notation.evaluation import Value
from heatquiz.notation.units import NO_UNIT, Unit
from heatquiz.physics.materials import material
from heatquiz.scene.errors import KeyPath

_MOST_STEPS = 10**12
_DIFFERENCE_NAME = re.compile(r"(d|[Dd]elta_?|Δ)(T|theta)(?![a-z])")
_DIFFERENCE_LABEL = re.compile(r"\b(difference|rise|drop|excess|increase|decrease)\b", re.I)
_TEMPERATURE_NAME = re.compile(r"T(?![a-z]{2})|[Tt]emp|theta")
_STEP_LABEL = re.compile(
    r"\b(how (far|much)|(cold|cool|warm|hott)er than|depression|margin|error|uncertainty|swing"
    r"|amplitude|superheat|subcooling|offset|step|change)\b",
    re.I,
)
_LARGEST_STEP = 150
"""In kelvin. Only cryogens and space are colder, and their names or labels say "temperature"."""


def load_givens(file: TemplateFile, scope: Scope) -> None:
    for heading, tables in (("given", file.given), ("secret", file.secret)):
        for name, table in tables.items():
            where = (heading, name)
            if name in scope.givens:
                scope.fault(where, f"{name} is both a given and a secret; rename one")
            unit = scope.unit(table.unit, (*where, "unit"))
            scope.dimensions[name] = unit.dimension if unit else None
            options, names = _options(table, where, scope)
            is_difference = table.difference
            if is_difference is None:
                is_difference = is_named_as_difference(name, table.label) or _looks_like_a_step(
                    name, table.label, unit or NO_UNIT, options
                )
            scope.givens[name] = Given(
                name,
                table.label,
                unit or NO_UNIT,
                options,
                names,
                is_difference=is_difference and scope.dimensions[name] == TEMPERATURE,
                is_secret=heading == "secret",
            )


def is_named_as_difference(name: str, label: str) -> bool:
    """Only the head of a label counts: "Temperature of the drop" is not a difference."""
    head = _head(label)
    is_of_temperature = bool(re.search(r"(?i)\b(drop|rise)\b.* temperature", head))
    in_label = bool(_DIFFERENCE_LABEL.search(head)) and not is_of_temperature
    return in_label or bool(_DIFFERENCE_NAME.match(name))


def asks_for_difference(part_id: str, ask: str) -> bool:
    if re.search(r"(?i)\b(what|which) temperature (do|is|will|would|must|has)", ask):
        return False
    return is_named_as_difference(part_id, ask) or bool(_STEP_LABEL.search(_head(ask)))


def _head(label: str) -> str:
    return re.split(r"\b(?:of|at|in|after|before|with|for)\b", label, maxsplit=1)[0]


def _looks_like_a_step(name: str, label: str, unit: Unit, options: Sequence[Value]) -> bool:
    """A few kelvin, such as how far the sky is below the air, that nothing calls a temperature."""
    candidates = options[-1:] if isinstance(options, Steps) else options
    largest = max((x for x in candidates if not isinstance(x, tuple)), default=None)
    if unit.offset or largest is None or unit.to_si(largest) > _LARGEST_STEP:
        return False
    is_called_so = _TEMPERATURE_NAME.match(name) or re.search(r"(?i)temperature|point", label)
    return bool(_STEP_LABEL.search(_head(label))) or not is_called_so


def _options(
    table: GivenTable, where: KeyPath, scope: Scope
) -> tuple[Sequence[Value], tuple[str, ...]]:
    ranged = (table.start, table.to, table.step) != (None, None, None)
    others = (table.choices, table.value, table.material, table.measured)
    if ranged + sum(way is not None for way in others) != 1:
        mend = "give one of: from, to and step; choices; value; material; measured"
        scope.fault(where, f"it is not clear how to draw this; {mend}")
        return (1.0,), ()
    if table.names is not None and len(table.names) != len(table.choices or ()):
        scope.fault((*where, "names"), "names and choices differ in number; give one for each")
    if table.choices is not None:
        if len({isinstance(choice, tuple) for choice in table.choices}) > 1:
            scope.fault((*where, "choices"), "these mix lists and numbers; use one kind")
        return tuple(table.choices), tuple(table.names or ())
    if table.material is not None:
        if scope.unit(table.unit, (*where, "unit")) not in (None, NO_UNIT):
            scope.fault((*where, "unit"), "a material's emissivity is a pure number; take this out")
        try:
            materials = [material(name) for name in table.material]
        except HeatQuizError as error:
            scope.fault((*where, "material"), str(error))
            return (1.0,), ("",)
        return tuple(m.emissivity for m in materials), tuple(m.name for m in materials)
    if ranged:
        return _steps(table, where, scope), ()
    return () if table.value is None else (table.value,), ()


def _steps(table: GivenTable, where: KeyPath, scope: Scope) -> Sequence[Value]:
    if table.start is None or table.to is None or table.step is None:
        scope.fault(where, "a range needs from, to and step; add what is missing")
    elif table.step <= 0:
        scope.fault((*where, "step"), "the step is not positive; make it greater than 0")
    elif table.to < table.start:
        scope.fault((*where, "to"), "the range ends below its start; swap from and to")
    else:
        start, end, step = (Decimal(str(x)) for x in (table.start, table.to, table.step))
        if (steps := (end - start) / step) < _MOST_STEPS:
            return Steps(start, step, int(steps) + 1)
        scope.fault((*where, "step"), "the range has too many steps; make the step larger")
    return (1.0,)
