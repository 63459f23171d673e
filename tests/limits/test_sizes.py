"""Templates just inside and past each limit, and those whose limits multiply."""

import json
import tomllib
from pathlib import Path

import pytest

from heatquiz import work
from heatquiz.errors import HeatQuizError
from heatquiz.exercise.template import template_from
from heatquiz.exercise.variant import draw
from heatquiz.grading.marker import mark
from tests.cli.running import SAMPLES, run
from tests.course.classroom import FLUX
from tests.limits.sizes import chain, nested_integral, part, sphere, template, toml

pytestmark = pytest.mark.usefixtures("small_bank")


def show(tables, *options, status=0):
    Path("t.toml").write_text(toml(tables), encoding="utf-8")
    return run("show", "t.toml", *options, status=status).output


def lone_surfaces(count):
    return template(surface={f"s{n}": {"area": 1, "sees": [f"s{n}"]} for n in range(count)})


def givens(count):
    return {f"x{n or ''}": {"value": 1, "label": "Number"} for n in range(count)}


SIZED = {
    "surfaces": (100, lone_surfaces),
    "bands": (12, lambda count: sphere(2, count)),
    "givens": (200, lambda count: template(given=givens(count))),
    "lets": (500, lambda count: chain(count, "(@ + sin(@))/2 + 1")),
    "parts": (50, lambda count: template(part=[part("x", f"p{n}") for n in range(count)])),
    "alternatives": (30, lambda count: template(alternative=[{"text": "B"}] * count)),
    "list": (1000, lambda n: template(given=givens(1) | {"y": {"value": [1] * n, "label": "Y"}})),
    "text": (20_000, lambda count: template(text="a" * count)),
}


@pytest.mark.parametrize(("limit", "make"), SIZED.values(), ids=SIZED)
def test_a_limit_is_allowed_and_one_more_is_refused(limit, make):
    assert "What is it?" in show(make(limit))
    refusal = show(make(limit + 1), status=1)
    assert str(limit) in refusal.replace(",", "")
    assert "None" not in refusal


def test_values_cannot_blow_a_text_up():
    named = {"x": {"choices": [1], "names": ["a" * 19_000], "label": "Number"}}
    assert "20,000 characters" in show(template(given=named, text="{x:name}" * 2000), status=1)


def test_only_the_first_faults_are_listed():
    unknown = template(let={f"a{n}": f"b{n} + c{n}" for n in range(200)})
    assert len(show(unknown, status=1).splitlines()) == 100


def test_a_formula_that_is_too_deep_to_type():
    deep = chain(10, "sin(" * 45 + "@" + ")" * 45, kind="formula")
    assert "No way was found to type this" in show(deep, "--solution")
    assert json.loads(show(deep, "--solution", "--json"))["parts"][0]["model_answer"] is None
    assert "allow symbols for" in run("check", "t.toml", "--variants", 1, status=1).output


CURVE = {"y": nested_integral(3, "z")}
ENDLESS = {
    "scene": lambda: sphere(100, 12, alternative=[{"text": "B"}] * 30),
    "lets": lambda: chain(200, f"{nested_integral(3, '@')} + 1"),
    "redraws": lambda: template(require=[f"{nested_integral(3)} < 0"]),
    "plots": lambda: template(
        plot=[{"x": {"name": "z", "from": 0, "to": 1}, "y": {}, "curve": [CURVE] * 8}] * 10
    ),
}


@pytest.mark.parametrize("make", ENDLESS.values(), ids=ENDLESS)
def test_limits_that_multiply_meet_the_budget(make, monkeypatch):
    monkeypatch.setattr(work, "TASK_SECONDS", 0.2)
    assert "s to work out" in show(make(), status=1)
    assert "s to work out" in run("check", "t.toml", "--variants", 1, status=1).output


def test_running_out_of_time_is_never_a_verdict(monkeypatch):
    """The marker takes an error for a state without a value, and must not take this one so."""
    variant = draw(template_from(template(part=[part("2*x", kind="formula")])), 1)
    assert mark(variant, "p", "x + x").status == "correct"
    monkeypatch.setattr(work, "TASK_SECONDS", 0)
    for allowed in range(1000):
        clock = iter([0] + [-1] * allowed)
        monkeypatch.setattr(work, "thread_time", lambda clock=clock: next(clock, 1))
        monkeypatch.setattr(work, "monotonic", iter(range(0, 10**9, 2)).__next__)
        try:
            verdict = mark(variant, "p", "x + x")
        except work.OverBudget:
            continue
        break
    assert allowed > 10
    assert verdict.status == "correct"


def test_a_slow_hand_in_or_batch_line_costs_the_others_nothing(room, monkeypatch):
    room.edit("week.toml", "tries = 2", "")
    room.hand_in("ada", FLUX)
    run("collect", room.file, room.inbox)
    room.hand_in("eve", *[("flux", "+".join([str(n)] * 80)) for n in range(1900)])
    monkeypatch.setattr(work, "TASK_SECONDS", 0.3)
    monkeypatch.setattr("heatquiz.course.collecting._SECONDS_FOR_AN_EXERCISE", 0)
    assert "eve: marking takes too long" in run("collect", room.file, room.inbox, status=1).stderr
    assert "ada," in run("gradebook", room.file).stdout

    Path("t.toml").write_text(toml(ENDLESS["redraws"]()), encoding="utf-8")
    lines = [json.dumps({"template": name, "answers": {}}) for name in ("t.toml", "plate.toml")]
    slow, quick = map(json.loads, run("grade", "--batch", typed=lines).stdout.splitlines())
    assert "s to work out" in slow["error"]
    assert quick == {"parts": {}}


def test_an_unknown_key_that_is_also_the_value_of_kind():
    assert "unknown key label" in show(template(kind="label", label="A"), status=1)


def test_two_faults_in_one_part_are_both_named():
    tables = tomllib.loads((SAMPLES / "pane.toml").read_text(encoding="utf-8"))
    options = [{"text": 1}, {"text": "B", "corect": True}]
    tables["part"] = [{"id": "c", "kind": "choice", "ask": "Which?", "option": options}]
    with pytest.raises(HeatQuizError, match=r"(?s)must be text.*did you mean correct"):
        template_from(tables)
