import doctest
import inspect
import subprocess
import sys
import typing
from pathlib import Path

import numpy as np
import pytest

import heatquiz

ROOT = Path(__file__).parents[1]
SAMPLES = ROOT / "tests" / "samples"
CUPOLA = {"R": 3, "T_1": 150, "eps_1": 0.6}
MEAN = """
format = 1
id = "mean"
title = "A mean"
topic = "inverse"
stars = 1
text = "Three readings."
given.x = { value = [1, 1, 1], label = "Readings" }
part = [{ id = "mean", ask = "Their mean?", answer = "sample_mean(x)" }]
"""


def promises(name, thing):
    """A line for each function, constant, class, field and method that is exported."""
    if inspect.ismodule(thing):
        for member in thing.__all__:
            yield from promises(f"{name}.{member}".lstrip("."), getattr(thing, member))
    elif inspect.isclass(thing):
        yield f"class {name}({', '.join(base.__name__ for base in thing.__bases__)})"
        for field, kind in typing.get_type_hints(thing).items():
            if not field.startswith("_"):
                yield f"{name}.{field}: {inspect.formatannotation(kind)}"
        for method, function in vars(thing).items():
            if inspect.isfunction(function) and not method.startswith("_"):
                yield from promises(f"{name}.{method}", function)
    elif callable(thing):
        yield f"{name}{inspect.signature(thing, eval_str=True)}"
    else:
        yield f"{name} = {thing:.9g}"


def interface():
    text = "\n".join(promises("", heatquiz))
    for home in ("collections.abc.", "heatquiz.public.", "heatquiz.physics.materials."):
        text = text.replace(home, "")
    return text.splitlines()


def test_every_name_and_signature_is_as_promised():
    """A new name or field adds a line to the file. A line may only gain an optional parameter."""
    promised = (ROOT / "tests" / "fixtures" / "python-interface.txt").read_text(encoding="utf-8")
    assert interface() == promised.splitlines()


def test_no_internal_type_shows():
    assert [line for line in interface() if "heatquiz." in line] == []
    exercise = heatquiz.draw(SAMPLES / "cupola.toml")
    assert type(exercise.mark("view", "1")) is heatquiz.Verdict
    assert [name for name in dir(heatquiz) if not name.startswith("_")] == heatquiz.__all__


def test_physics_needs_no_import_of_its_own_and_loads_only_when_used():
    code = (
        "import sys, heatquiz; print('heatquiz.physics' in sys.modules, "
        "round(heatquiz.physics.emissive_power(1000)), 'heatquiz.public' in sys.modules)"
    )
    run = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, cwd=ROOT)
    assert run.stdout.split() == ["False", "56704", "False"]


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


def test_numpy_numbers_serve_as_seeds_and_values():
    values = {"R": np.int32(3), "T_1": np.float32(150), "eps_1": np.float64(0.6)}
    exercise = heatquiz.draw(SAMPLES / "cupola.toml", np.int64(1), values=values)
    assert type(exercise.seed) is int
    assert exercise.value("net") == pytest.approx(7417.85, rel=1e-5)


def test_a_list_may_be_set_from_an_array(tmp_path):
    path = tmp_path / "mean.toml"
    path.write_text(MEAN, encoding="utf-8")
    assert heatquiz.draw(path, values={"x": np.array([1, 2, 6])}).value("mean") == 3


def test_an_unreadable_answer_is_a_verdict_with_its_place():
    text = "2 * 7,417 W"
    verdict = heatquiz.draw(SAMPLES / "cupola.toml").mark("net", text)
    assert (verdict.status, text[verdict.position : verdict.end]) == ("unreadable", "7,417")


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
        lambda: heatquiz.draw(SAMPLES / "cupola.toml").mark("net", "1", earlier={"veiw": "1"}),
        lambda: heatquiz.draw(SAMPLES / "cupola.toml", values={"T_1": "150"}),
    ],
)
def test_bad_input_raises_the_one_error(call):
    with pytest.raises(heatquiz.HeatQuizError):
        call()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda _: heatquiz.draw("bare-planet", 1.0), "seed must be an int, not float"),
        (lambda _: heatquiz.draw("bare-planet", None), "seed must be an int"),
        (lambda _: heatquiz.draw("bare-planet", True), "seed must be an int"),
        (lambda _: heatquiz.draw(heatquiz.templates()[0]), "an id or a path, not TemplateInfo"),
        (lambda _: heatquiz.templates(banks="folder"), "a list of folders"),
        (lambda cupola: cupola.mark("view", 0.25), "answer to 'view' must be a str, not float"),
        (lambda cupola: cupola.mark("net", "1", earlier={"view": 1}), "answer to 'view'"),
        (lambda cupola: cupola.hints(cupola.parts[0]), "id of a part must be a str, not Part"),
    ],
)
def test_a_wrong_type_is_named(call, message):
    with pytest.raises(TypeError, match=message):
        call(heatquiz.draw(SAMPLES / "cupola.toml"))
