"""The worked solutions and hints of tables, flows and sketches."""

import pytest

from heatquiz.exercise.solution.hints import hints
from heatquiz.exercise.solution.worked import worked_solution
from heatquiz.grading.marker import model_answer
from heatquiz.notation.style import Style
from tests.samples.parts import PIPE, TROUGH, WALL, flows, matrix, sketch

CASES = [
    (lambda: matrix(TROUGH), ["reciprocity", "0.6366", "0.3634"]),
    (lambda: flows("cupola", "2"), ["inner", "outer", "reflects nothing", "out of sight"]),
    (lambda: sketch(**WALL), ["cork", "more steeply"]),
    (lambda: sketch(**PIPE), ["lies below 'wall'", "asymptote"]),
]


@pytest.mark.parametrize(("make", "words"), CASES)
def test_the_solution_explains_and_the_hints_keep_the_key(make, words):
    variant, style = make(), Style(ascii=True)
    rows = worked_solution(variant, "a", style).plain()
    page = " ".join(" ".join(rows).split())
    assert [word for word in words if word not in page] == []
    assert page.isascii()
    assert max(map(len, rows)) <= 76
    ladder = hints(variant, "a", style)
    assert len(ladder) == 3
    told = " ".join((*ladder, *variant.part("a").details(variant, style)))
    assert model_answer(variant, "a") not in told
    assert "0.6366" not in told
