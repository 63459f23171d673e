"""A key that no student could type is reported by `check`, and shown all the same."""

import pytest

from tests.cli.running import data, prose, run

pytestmark = pytest.mark.usefixtures("small_bank")

TEMPLATE = """
format = 1
id = "integrals"
title = "Integrals"
topic = "blackbody"
stars = 1
text = "Two integrals."
given.n = { from = 1, to = 2, step = 0.1, label = "Upper end" }
part = [
  { id = "easy", kind = "formula", ask = "?", answer = "integrate(3*x^2, x, 0, n)" },
  { id = "hard", kind = "formula", ask = "?", answer = "integrate(sin(x^3), x, 0, n)" },
]
"""


def test_only_the_integral_without_a_formula_lacks_a_model_answer(tmp_path):
    (tmp_path / "t.toml").write_text(TEMPLATE, encoding="utf-8")
    easy, hard = data("show", "t.toml", "--solution", "--json")["parts"]
    assert (easy["model_answer"], hard["model_answer"]) == ("n^3", None)
    assert "No way was found to type this" in " ".join(hard["solution"])
    assert "Answer: integrate(sin(x^3), x, 0, n)" in prose(run("show", "t.toml", "--solution"))
    findings = prose(run("check", "t.toml", "--variants", 2, status=1))
    assert "part hard cannot express its answer: a student cannot type integrate" in findings
    assert "part easy" not in findings


def test_the_key_of_a_worksheet_is_typeset_and_says_that_there_is_no_formula(tmp_path):
    (tmp_path / "t.toml").write_text(TEMPLATE, encoding="utf-8")
    week = 'format = 1\nid = "w"\ntitle = "W"\n[[exercise]]\ntemplate = "t.toml"'
    (tmp_path / "w.toml").write_text(week, encoding="utf-8")
    run("worksheet", "w.toml", "--count", 1, "--key", "key.html")
    key = (tmp_path / "key.html").read_text(encoding="utf-8")
    assert "sin(x³)" in key
    assert key.count("No formula was found") == 1
