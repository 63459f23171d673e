import doctest
from pathlib import Path

import pytest

import heatquiz

ROOT = Path(__file__).parents[1]
SAMPLES = ROOT / "tests" / "samples"
CUPOLA = {"R": 3, "T_1": 150, "eps_1": 0.6}


def test_the_promised_names_stay():
    promised = {"Exercise", "Given", "HeatQuizError", "Part", "TemplateInfo", "Verdict"}
    assert promised | {"draw", "templates"} <= set(heatquiz.__all__)
    assert all(getattr(heatquiz, name) for name in heatquiz.__all__)


def test_the_manual_is_true(monkeypatch):
    monkeypatch.chdir(ROOT)
    failed, tried = doctest.testfile("docs/python.md", module_relative=False, encoding="utf-8")
    assert tried > 0
    assert failed == 0


def test_an_exercise_gives_its_key_hints_and_solution():
    exercise = heatquiz.draw("sample-cupola", values=CUPOLA, banks=[SAMPLES])
    assert exercise.value("net") == pytest.approx(7417.85, rel=1e-5)
    assert "7418" in exercise.solution("net")
    assert exercise.hints("net")
    for part in exercise.parts:
        assert exercise.mark(part.id, exercise.model_answer(part.id)).score == 1


def test_templates_lists_a_further_bank():
    cupola = next(t for t in heatquiz.templates(banks=[SAMPLES]) if t.id == "sample-cupola")
    assert (cupola.topic, cupola.stars, cupola.kinds[1]) == ("enclosures", 3, "formula")


@pytest.mark.parametrize(
    "call",
    [
        lambda: heatquiz.draw("no-such-template"),
        lambda: heatquiz.draw(SAMPLES / "cupola.toml", values={"T_9": 1}),
        lambda: heatquiz.draw(SAMPLES / "cupola.toml").mark("no-such-part", "1"),
        lambda: heatquiz.draw(SAMPLES / "cupola.toml").value("balance"),
    ],
)
def test_bad_input_raises_the_one_error(call):
    with pytest.raises(heatquiz.HeatQuizError):
        call()
