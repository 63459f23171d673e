"""What holds for every function: it is offered and documented, its units are right, and bad
arguments are refused. The arguments of each come from the example in its docstring."""

import doctest
import inspect
import itertools
import math
import random
import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import pint
import pytest

from heatquiz import physics
from heatquiz.physics import RangeError
from heatquiz.physics.catalogue import SIGNATURES

ROOT = Path(__file__).parents[2]
MANUAL = ROOT / "docs" / "physics.md"
PUBLIC = sorted(name for name in SIGNATURES if name in physics.__all__)


def example(name):
    """Every argument of the first call in the docstring, defaults included."""
    function = SIGNATURES[name].function
    calls = []

    def record(*arguments):
        calls.append(inspect.signature(function).bind(*arguments))
        return function(*arguments)

    (test,) = doctest.DocTestFinder().find(function, globs={**function.__globals__, name: record})
    doctest.DocTestRunner().run(test, out=lambda _: None)
    calls[0].apply_defaults()
    return list(calls[0].args)


def with_one_changed(arguments, place, value):
    before = arguments[place]
    changed = (*before[:-1], value) if isinstance(before, list | tuple) else value
    return [*arguments[:place], changed, *arguments[place + 1 :]]


def numbers(result):
    return result if isinstance(result, tuple) else (result,)


def test_only_the_materials_are_left_out():
    functions = {name for name in physics.__all__ if callable(getattr(physics, name))}
    left_out = {"Material", "material", "materials", "RangeError", "UnknownMaterialError"}
    assert functions - set(SIGNATURES) == left_out


def test_importing_loads_no_heavy_library():
    code = "import sys, heatquiz.physics.catalogue; print({'numpy', 'scipy'} & set(sys.modules))"
    run = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, cwd=ROOT)
    assert run.stdout.strip() == "set()"


def test_the_manual_lists_every_function_and_its_example_runs():
    text = MANUAL.read_text(encoding="utf-8")
    for name in PUBLIC:
        signature = SIGNATURES[name]
        (row,) = (line for line in text.splitlines() if line.startswith(f"| `{name}("))
        assert f"`{', '.join(signature.arguments)}` → `{signature.result}`" in row
        shown = re.findall(r"[( ](\w+)", row.split("`")[1])
        assert shown == list(inspect.signature(signature.function).parameters)
    assert doctest.testfile(str(MANUAL), module_relative=False, encoding="utf-8").failed == 0


@pytest.mark.parametrize("name", SIGNATURES)
def test_each_parameter_has_a_unit(name):
    signature = SIGNATURES[name]
    declared = inspect.signature(signature.function)
    lists = ["Sequence" in str(each.annotation) for each in declared.parameters.values()]
    assert [unit.startswith("[") for unit in signature.arguments] == lists
    assert signature.result.startswith("[") == ("tuple" in str(declared.return_annotation))
    assert signature.summary.endswith(".")


def test_the_units_are_those_of_the_formulas():
    """Stretch the metre, the second and the kelvin so that c₀, h, k and σ keep their values:
    then a function whose units are stated rightly must scale by them."""
    registry = pint.UnitRegistry()
    stretch = {"[length]": 1.1, "[time]": 1.1, "[mass]": 1 / 1.1, "[temperature]": 1 / 1.1}

    def scaled(value, unit):
        if value is None:
            return None
        powers = registry.Quantity(1, unit.strip("[]").replace("x", "m").replace("1", "m/m", 1))
        factor = math.prod(stretch[base] ** n for base, n in powers.dimensionality.items())
        return [each * factor for each in value] if unit.startswith("[") else value * factor

    empirical = ("metal_", "mixture_", "water_", "carbon_dioxide_")
    for name in PUBLIC:
        signature, arguments = SIGNATURES[name], example(name)
        if not name.startswith(empirical):
            result = signature.function(*map(scaled, arguments, signature.arguments))
            expected = scaled(signature.function(*arguments), signature.result)
            assert result == pytest.approx(expected, rel=1e-5, abs=0), name


@pytest.mark.parametrize("name", PUBLIC)
def test_nan_and_negative_infinity_are_refused_under_the_name_of_the_argument(name):
    function, arguments = SIGNATURES[name].function, example(name)
    for place, parameter in enumerate(inspect.signature(function).parameters):
        for bad in (math.nan, -math.inf):
            with pytest.raises(RangeError, match=rf"\b{parameter}\b"):
                function(*with_one_changed(arguments, place, bad))


@pytest.mark.parametrize("name", PUBLIC)
def test_odd_arguments_give_a_number_or_a_refusal(name):
    odd = (0.0, -1.0, 1.0, 2.0, 1e-20, 1e-6, 1e6, 1e20, math.pi / 2, 1 + 1e-13, -1e-13)
    arguments = example(name)
    generator = random.Random(name)
    trials = [
        with_one_changed(arguments, at, value) for at in range(len(arguments)) for value in odd
    ]
    trials += [
        with_one_changed(trial, generator.randrange(len(arguments)), generator.choice(odd))
        for trial in trials
    ]
    trials += [[() if isinstance(each, list) else each for each in arguments]]
    for trial in trials:
        try:
            result = SIGNATURES[name].function(*trial)
        except RangeError:
            continue
        assert all(math.isfinite(each) for each in numbers(result)), trial


@pytest.mark.parametrize("name", PUBLIC)
def test_a_numpy_integer_counts_as_the_float_of_its_size(name):
    """In its own arithmetic, 300⁴ wraps round to a negative number."""
    function, arguments = SIGNATURES[name].function, example(name)
    for place, size in itertools.product(range(len(arguments)), (300, 50_000)):
        try:
            expected = function(*with_one_changed(arguments, place, float(size)))
        except RangeError:
            continue
        found = function(*with_one_changed(arguments, place, np.int32(size)))
        assert found == pytest.approx(expected, rel=1e-9, abs=0), (place, size)


@pytest.mark.parametrize(
    ("name", "arguments", "message"),
    [
        ("emissive_power", (-20,), "temperature must be an absolute temperature"),
        ("cone_fraction", (30,), "half_angle must be in radians, from 0° to 90°, but is 30"),
        ("banded_total", ([1e-6], [0.5], 300), "values needs 2 entries"),
        ("banded_total", ([2e-6, 1e-6], [0, 1, 0], 300), "edges must rise"),
        ("banded_total", ([1e-6], [0.5, 80], 300), "entry 2 of values must be from 0 to 1"),
        ("triangle_sides", (1, 1, 3), "No triangle"),
        ("crossed_strings", (8, 10, 3), "which strings cross"),
        ("element_to_element", (4, 1), "not small"),
        ("lumped_time", (250, 900, 100, 1, 300), "never reaches 250 K"),
        ("lumped_temperature", (400, 300, 1, 0, 300, -1), "reaches 0 K before 400 s"),
        ("steady_temperature", (1, 300, -500), "Even at 0 K"),
        ("water_emissivity", (300, 1e4, 1, 1e5), "from 400 to 2500 K"),
        ("mixture_emissivity", (1000, 6e4, 6e4, 1, 1e5), "at least that of its parts"),
        ("total_pyrometer_temperature", (200, 0.1, 300), "weaker than the reflection"),
        ("slab_fit", ([370], [0], 0.1, 1, 373, 303), "do not depend on the emissivity"),
    ],
)
def test_a_refusal_says_what_is_wrong(name, arguments, message):
    with pytest.raises(RangeError, match=message):
        SIGNATURES[name].function(*arguments)
