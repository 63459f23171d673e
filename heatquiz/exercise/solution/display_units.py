"""The unit in which a page shows a value: SI, but as the subject's own books write it."""

from __future__ import annotations

import re
from dataclasses import replace

from heatquiz.exercise.parts.number import NumberPart
from heatquiz.exercise.problem import Problem
from heatquiz.notation.dimension import DIMENSIONLESS, FLUX, LENGTH, PRESSURE, Dimension
from heatquiz.notation.tree import Expression, Name
from heatquiz.notation.units import Unit, read_unit, si_unit

_SPECTRAL = FLUX / LENGTH
_PER_MICROMETRE = ("W/(m^2 µm)", "µm K", "W µm^4/m^2")
_IN_STERADIANS = {DIMENSIONLESS: "sr", FLUX: "W/(m^2 sr)", _SPECTRAL: "W/(m^3 sr)"}
_INTENSITY = re.compile(r"((black|black-body|spectral|mean) )*(intensity|radiance) (?!times)")
_INVERSE = {LENGTH**-1: "m⁻¹", LENGTH**-2: "m⁻²"}


class DisplayUnits:
    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        parts = [part for part in problem.parts if isinstance(part, NumberPart)]
        self._own = {part.named[0]: part.unit for part in parts if part.named}
        self._own |= {name: given.unit for name, given in problem.givens.items()}
        units = [*self._own.values(), *(part.unit for part in parts)]
        self._is_spectral = any(u.dimension == _SPECTRAL and "µm" in u.symbol for u in units)
        usual = [*(_PER_MICROMETRE if self._is_spectral else ())]
        usual += ["Pa m"] if any(unit.dimension == PRESSURE for unit in units) else []
        self._usual = {unit.dimension: unit for unit in map(read_unit, usual)}
        # 0.5 1/m² is hard to read in a sum of resistances.
        self._usual |= {d: replace(si_unit(d), symbol=symbol) for d, symbol in _INVERSE.items()}

    def of(self, tree: Expression, dimension: Dimension) -> Unit:
        if isinstance(tree, Name):
            if dimension in _IN_STERADIANS and self._is_directional(tree.id):
                is_spectral = self._is_spectral and dimension == _SPECTRAL
                return read_unit("W/(m^2 µm sr)" if is_spectral else _IN_STERADIANS[dimension])
            if dimension == LENGTH and self._is_spectral and tree.id.startswith("lambda"):
                return read_unit("µm")
        return self._usual.get(dimension) or si_unit(dimension)

    def is_special(self, name: str) -> bool:
        """Whether its unit says more than its dimension does, so that a piece of a sum lacks it."""
        dimension = self._problem.dimensions.get(name) or DIMENSIONLESS
        return self.of(Name(name), dimension) != self._usual.get(dimension, si_unit(dimension))

    def _is_directional(self, name: str) -> bool:
        if name in self._own:
            return "sr" in self._own[name].symbol
        label = self._problem.label(name).lower()
        if self._problem.dimensions.get(name) == DIMENSIONLESS:
            return label.startswith("solid angle")
        return bool(_INTENSITY.match(label))
