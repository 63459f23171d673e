"""Every equation on a page is true: in symbols, and with its numbers as they are printed."""

from random import Random

import pytest

from heatquiz.exercise.solution.breaking import columns
from heatquiz.exercise.solution.hints import hints
from heatquiz.exercise.solution.page import WIDTH, Chain, Solution, Step
from heatquiz.exercise.solution.worked import worked_solution
from heatquiz.exercise.template import load_template, template_from
from heatquiz.exercise.variant import draw
from heatquiz.grading.marker import mark
from heatquiz.notation.reader import read_expression
from heatquiz.notation.style import Style
from heatquiz.notation.tree import Name, Number
from heatquiz.notation.typeset import to_text
from heatquiz.notation.units import read_unit
from heatquiz.resources import QUESTION_BANK
from tests.exercise.solution.audit import falsehoods
from tests.grading.scenes import SET, WRITTEN, exercise
from tests.samples.loading import HEAD
from tests.scene.test_random_enclosures import enclosure, with_boundaries

STYLES = (Style(), Style("radiosity", ascii=True))
TEMPLATES = sorted(QUESTION_BANK.rglob("*.toml"))


def audit(variant, style):
    for part in variant.parts:
        page = worked_solution(variant, part.id, style)
        rows = page.plain()
        assert page.steps, part.id
        assert list(falsehoods(variant, part, page)) == []
        assert max(map(columns, rows)) <= WIDTH
        assert not style.ascii or "".join(rows).isascii()
        if part.kind == "number":
            assert mark(variant, part.id, page.result.sides[-1]).status == "correct"
        elif part.kind in ("formula", "balance"):
            sides = page.result.trees[-1 if part.kind == "formula" else 0 :]
            assert mark(variant, part.id, " = ".join(map(to_text, sides))).status == "correct"
        assert len(hints(variant, part.id, style)) > len(part.hints)


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("name", [*SET, *WRITTEN])
def test_the_samples(name, style):
    audit(exercise(name), style)


@pytest.mark.parametrize("path", TEMPLATES, ids=lambda path: path.stem)
def test_the_bank(path):
    seed = sum(path.stem.encode())
    audit(draw(load_template(path), seed), STYLES[seed % 2])


def random_scene(seed):
    chance = Random(seed)
    tables, _, _ = enclosure(chance, banded=seed % 5 == 4)
    with_boundaries(tables, chance, convection=seed % 3 == 2)
    units = {"T": "°C", "Qnet": "kW", "Q": "W", "J": "W/m^2", "G": "W/m^2", "Qsup": "W"}
    asked = [(chance.choice([*units]), chance.choice([*tables["surface"]])) for _ in range(3)]
    parts = [
        {"id": f"p{n}", "ask": "?", "answer": f"{symbol}_{face}", "unit": units[symbol]}
        for n, (symbol, face) in enumerate(asked)
    ]
    for part in parts:
        part["tolerance"] = f"0.5 {'K' if part['unit'] == '°C' else part['unit']}"
    return draw(template_from({**HEAD, **tables, "part": parts}), 1)


@pytest.mark.parametrize("seed", range(15))
def test_random_enclosures(seed):
    audit(random_scene(seed), STYLES[seed % 2])


@pytest.mark.parametrize(
    "trees",
    [
        (Name("Phi_31"), read_expression("A_3*Phi_13/A_1")),
        (Name("Phi_31"), Number(0.251, None, 4)),
        (Name("Phi_31"), Number(0.25, read_unit("m"), 4)),
    ],
)
def test_the_audit_finds_a_false_line(trees):
    variant = exercise("cupola")
    line = Chain(tuple(map(to_text, trees)), trees)
    assert list(falsehoods(variant, variant.parts[0], Solution((Step("", (line,)),))))
