"""docs/templates.md and docs/parts.md say what the loader accepts."""

import re
import tomllib
from pathlib import Path

import pytest

from heatquiz.course.checking.examples import failed_examples
from heatquiz.exercise.faults import TemplateError
from heatquiz.exercise.fields import Table
from heatquiz.exercise.loading import part_schema, schema
from heatquiz.exercise.template import template_from
from heatquiz.exercise.variant import draw
from heatquiz.notation.functions import MATHEMATICS, SPECIAL_FORMS
from tests.samples.loading import solved, written

DOCS = Path(__file__).parents[2] / "docs"
MANUAL = "".join(
    (DOCS / f"{page}.md").read_text(encoding="utf-8")
    for page in ("templates", "parts", "generators", "figures")
)
CODE = " ".join(re.findall(r"`+([^`]+)`+", MANUAL))
WORDS = set(re.findall(r"\w+", CODE))


def test_every_key_and_function_is_named():
    members = (*vars(schema).values(), *vars(part_schema).values())
    tables = [each for each in members if isinstance(each, type) and issubclass(each, Table)]
    keys = {field.alias or key for table in tables for key, field in table.model_fields.items()}
    inverses = {"acos", "atan", "asinh", "acosh", "atanh"}
    assert len(keys) > 60
    assert {*keys, *MATHEMATICS, *SPECIAL_FORMS} - WORDS == inverses


def test_the_first_example_meets_its_own_check():
    template = template_from(tomllib.loads(re.search(r"```toml\n(.*?)```", MANUAL, re.S)[1]))
    assert template.examples
    assert list(failed_examples(template)) == []


def test_the_material_is_in_the_table():
    name = re.search(r'material = \["(.*?)"', MANUAL)[1]
    assert 0.9 <= solved(given={"eps": {"material": [name], "label": "Brick"}})["eps"] <= 0.96


@pytest.mark.parametrize(
    ("expression", "value"),
    [
        ("20[°C]", 293.15),
        ("sin(30[°])", 0.5),
        ("5[%]", 0.05),
        ("2**3 + 2^3", 16),
        ("round(1.256, 2)", 1.26),
        ("item([4, 5], 1)", 4),
        ("if(0 < 2 < 1 or 1 == 2, 1, 2)", 2),
    ],
)
def test_expressions(expression, value):
    assert solved(let={"x": expression})["x"] == pytest.approx(value)


@pytest.mark.parametrize(
    ("name", "label", "unit", "is_difference"),
    [
        ("ΔT", "Gap", "°C", True),
        ("dtheta", "Gap", "°F", True),
        ("T_r", "Temperature increase of the water", "°C", True),
        ("x", "Temperature of the drop", "°C", False),
        ("x", "Drop temperature", "°C", False),
        ("x", "Gap", "°C", False),
        ("x", "Gap", "°R", True),
        ("T_1", "Space", "K", False),
        ("x", "Boiling point", "K", False),
        ("x", "Temperature swing", "K", True),
    ],
)
def test_which_givens_are_differences(name, label, unit, is_difference):
    template = written(f"""
        given."{name}" = {{ value = 20, unit = "{unit}", label = "{label}" }}
        part = [{{ id = "a", ask = "?", answer = 1 }}]""")
    assert template.problems[0].givens[name].is_difference is is_difference


def test_an_alternative_replaces_givens_whole_and_merges_surfaces_and_parts():
    template = written("""
        given.T = { from = 20, to = 90, step = 10, unit = "°C", label = "Temperature" }
        surface.1 = { area = 1, temperature = "T", sees = ["s"], emissivity = 0.9 }
        surface.s = { surroundings = true, temperature = 0 }
        part = [{ id = "a", ask = "Old?", answer = "Qnet_1", unit = "W/m^2" }]
        [[alternative]]
        given.T = { value = 1000, unit = "K", label = "Temperature" }
        surface.1.emissivity = 0.5
        part = [{ id = "b", ask = "Added?", answer = 1 }, { id = "a", ask = "New?" }]""")
    variant = draw(template, 1)
    assert [part.ask for part in variant.parts] == ["New?", "Added?"]
    assert variant.part("a").key(variant) == pytest.approx(0.5 * 56703.74)


@pytest.mark.parametrize("key", ['title = "Other"', "example = []", "colour = 1"])
def test_any_other_key_of_an_alternative_is_an_error(key):
    with pytest.raises(TemplateError, match=rf"alternative\[1\]\.{key.split()[0]}"):
        written(f'part = [{{ id = "a", ask = "?", answer = 1 }}]\n[[alternative]]\n{key}')
