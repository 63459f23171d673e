"""Each formula that stands in for a physics function gives that function's value."""

import inspect

import pytest

from heatquiz.exercise.solution.laws import constants_for, laws, spelt_out
from heatquiz.notation.reader import read_expression
from heatquiz.notation.tree import Call, Number
from heatquiz.physics.catalogue import SIGNATURES

CONSTANTS = constants_for(())
VALUES = {constant.name: constant.value for constant in CONSTANTS.values()}
BY_NAME = {
    "wavelength": 2e-6, "shortest": 1e-6, "longest": 3e-6, "refractive_index": 1.5, "surfaces": 5,
    "flat": 2, "distance": 3.0, "pitch": 3.0, "rayleigh": 1e6, "crossed": 0.9, "uncrossed": 0.7,
    "surroundings": 300.0, "wall_temperature": 400.0, "spectral_flux": 1e9,
}  # fmt: skip


def arguments(function):
    signature = SIGNATURES[function]
    names = inspect.signature(signature.function).parameters
    for place, (name, unit) in enumerate(zip(names, signature.arguments, strict=False)):
        yield Number(float(BY_NAME.get(name, 900.0 if unit == "K" else 0.4 + 0.07 * place)))


@pytest.mark.parametrize("function", [name for name, law in laws().items() if "formula" in law])
def test_the_formula_gives_the_functions_value(function):
    given = tuple(arguments(function))
    assert spelt_out(Call(function, given), VALUES, CONSTANTS)
    if "formula_if_first_two_equal" in laws()[function]:
        assert spelt_out(Call(function, (given[0], given[0], *given[2:])), VALUES, CONSTANTS)


@pytest.mark.parametrize(
    "call",
    [
        "banded_total([1[µm], 3[µm]], [0.9, 0.5, 0.1], 1200[K])",
        "banded_hemispherical([60[deg], 80[deg]], [0.3, 0.6, 0])",
    ],
)
def test_bands_are_written_out(call):
    assert spelt_out(read_expression(call), VALUES, CONSTANTS)


def test_a_formula_that_is_off_is_not_shown():
    assert spelt_out(read_expression("wien_peak(900[K])"), {**VALUES, "b": 3e-3}, CONSTANTS) is None
