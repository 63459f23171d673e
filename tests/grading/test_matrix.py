"""Tables of view factors: typing, credit, and the rule that a wrong row breaks."""

from random import Random

import pytest

from heatquiz.exercise.faults import TemplateError
from heatquiz.grading.marker import mark, model_answer, preview
from tests.samples.parts import BOX, TROUGH, matrix

SQUARE = "0 .293 .414 .293; .293 0 .293 .414; .414 .293 0 .293; .293 .414 .293 0"


@pytest.mark.parametrize(
    "text",
    [
        "0, 1; 2/pi, 1-2/pi",
        "0,1;0.64,0.36;",
        "0 1; 0,637 0,363",
        "0, 1; 0,637, 0,363",
        "0 1; 2 / pi  1 - 2 / π",
        "0 | 1; 63.7 % | 36.3 %",
        "[[0, 1], [0.637, 0.363]]",
        "0, 1, 0.637, 0.363",
        "F22 = 1 − 2/pi, F11=0,Phi_12=1; Φ₂₁ = 0,637",
        r"\Phi_{11} = 0 f12 = 1 phi21 = .637 F_2_2 = .363",
    ],
)
def test_right_however_typed(text):
    assert mark(matrix(TROUGH), "a", text).status == "correct"


@pytest.mark.parametrize(
    ("text", "place", "words"),
    [
        ("", "", "2 rows"),
        ("0, 1", "", "2 rows"),
        ("0, 1; 0,5", "0,5", "Row 2 needs 2"),
        ("0, 1; 1, 2, 3", "1, 2, 3", "Row 2 needs 2"),
        ("0, 1; .6, .4; 1, 1", "1, 1", "2 rows"),
        ("0, 1; 0.6 m, 0.4", "0.6 m", "pure number"),
        ("0, 1; 1/0, 0.4", "1/0", "Φ₂₁"),
        ("F11 = 0; F12 = ; F21 = 1; F22 = 0", "", "Φ₁₂ is missing"),
        ("F11 = 0; F13 = 1", "F13", "not one entry"),
        ("F11 = 0; Phi_11 = 1", "Phi_11", "twice"),
        ("?, ?; ?, ?", "?, ?; ?, ?", "at least one"),
    ],
)
def test_unreadable_with_its_place(text, place, words):
    verdict = mark(matrix(TROUGH), "a", text)
    assert verdict.status == "unreadable"
    assert text[verdict.position : verdict.end] == place
    assert words in verdict.feedback


def test_shown_entries_may_be_typed_or_left_out():
    variant = matrix(TROUGH, show=["F_11", "Phi_12", "Phi_21"])
    for text in ("0.363", "0, 1; 0.64, 0.36", "0.637 0.363", "F22 = 0,36"):
        assert mark(variant, "a", text).status == "correct"
    assert "filled in already" in mark(variant, "a", "0.2, 0.36").feedback


def test_a_comma_that_could_be_either_is_asked_about():
    assert "two ways" in preview(matrix(TROUGH, show=["Phi_11"]), "a", "0,1; 0.6, 0.4").error


def test_a_chain_gives_each_name_the_value():
    text = "F11 = 0; F12 = F14 = 0.293; F13 = 0.414"
    assert mark(matrix(BOX, rows=["1"]), "a", text).status == "correct"


@pytest.mark.parametrize(
    ("scene", "text", "note", "mistake"),
    [
        (TROUGH, "0.5, 0.5; 0.637, 0.363", "Row 1: a flat", None),
        (TROUGH, "0, 1; 1, 0", "Row 2: a concave", "self-view-omitted"),
        (TROUGH, "0, 1; 0.637, 0.5", "Row 2: by summation", None),
        (TROUGH, "0, 1; 0.5, 0.5", "Row 2: by reciprocity", None),
        (TROUGH, "0, 1; 1, 0.363", "Row 2: by reciprocity", "view-factor-reversed"),
        (TROUGH, "0, 1; 1.57, -0.57", "Row 2: a view factor lies", None),
        (TROUGH, "0, 1; 0.637, ?", "Row 2: not complete", None),
        ("cupola", "0 .5 .5; 0 0 1; .25 .25 .5", "Row 1: radiation reaches only", None),
        (BOX, SQUARE.replace("0 .293 .414 .293", "0 .2 .414 .386"), "Row 1: by symmetry", None),
        (BOX, SQUARE.replace(".293", "1/3").replace(".414", "1/3"), "3 and 4: no rule", None),
    ],
)
def test_feedback_names_the_rule_and_no_value(scene, text, note, mistake):
    verdict = mark(matrix(scene), "a", text)
    assert verdict.score < 1
    assert note in verdict.feedback
    assert "0." not in verdict.feedback
    assert verdict.mistake == mistake


def test_credit_starts_above_one_value_everywhere():
    variant = matrix("cupola")
    assert model_answer(variant, "a") == "0, 0, 1; 0, 0, 1; 0.25, 0.25, 0.5"
    assert mark(variant, "a", "0 0 0; 0 0 0; 0 0 0").score == 0
    assert mark(variant, "a", "0 0 1; 0 0 1; .2 .3 .5").score == pytest.approx((7 - 4) / (9 - 4))


def test_a_small_factor_is_not_zero():
    wire = TROUGH.replace('"2[m]"', '"0.01[m]"')
    assert mark(matrix(wire), "a", "0 1; 0.003 0.997").status == "correct"
    assert mark(matrix(wire), "a", "0 1; 0 1").status != "correct"


def test_the_authors_tolerance():
    assert mark(matrix(TROUGH), "a", "0 1; .62 .38").status != "correct"
    assert mark(matrix(TROUGH, tolerance=0.02), "a", "0 1; .62 .38").status == "correct"


@pytest.mark.parametrize(
    ("scene", "keys", "words"),
    [
        ("", {}, "needs a scene"),
        (TROUGH, {"rows": ["7"]}, "7 is not a surface"),
        (TROUGH, {"rows": ["1"], "show": ["Phi_21"]}, "not in the table"),
        (TROUGH, {"rows": ["1"], "show": ["Phi_11", "Phi_12"]}, "every entry"),
    ],
)
def test_faults_of_the_author(scene, keys, words):
    with pytest.raises(TemplateError, match=words):
        matrix(scene, **keys)


def test_no_text_makes_the_reader_raise():
    variant, chance = matrix(TROUGH, show=["Phi_11"]), Random(1)
    pieces = [*"01,;,; .=?|[]()-/%\n", "F12", "F21 =", "0.5", "pi", "Φ"]
    for _ in range(1000):
        text = "".join(chance.choices(pieces, k=chance.randrange(14)))
        verdict = mark(variant, "a", text)
        assert verdict.status != "unreadable" or 0 <= verdict.position <= verdict.end <= len(text)
