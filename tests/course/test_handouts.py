import base64
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

from heatquiz.course.handouts.moodle import make_quiz
from heatquiz.course.handouts.worksheet import make_worksheets
from heatquiz.course.roster.reading import Person
from heatquiz.exercise.template import load_template
from tests.course.classroom import SIGMA

SHIELD = Path(__file__).parents[1] / "samples" / "shield.toml"
CHOICE = """points = 3
[[part]]
id = "true"
kind = "choice"
ask = "Which hold?"
option = [
    { text = "ε < 2 & α > 0", correct = true, feedback = "<Yes>" },
    { text = "ε = α", correct = true },
    { text = "ρ = 0", correct = true },
    { text = "ρ = 1" },
    { text = "τ = 1" },
]"""


def test_each_student_gets_the_variant_of_the_app_and_the_key_is_apart(room):
    made = make_worksheets(room.assignment, [Person("ada", "<b>Ada"), Person("bob")])
    sheets, keys = (page.decode().split("<article")[1:] for page in (made.sheets, made.key))
    for student, sheet, key in zip(["ada", "bob"], sheets, keys, strict=True):
        celsius = room.variant(student).values["T"]
        answer = re.search(r"<b>([\d.]+) W", key)[1]
        assert float(answer) == pytest.approx(SIGMA * (celsius + 273.15) ** 4, rel=1e-3)
        assert re.search(rf"{celsius:.0f}\s°C", sheet) and answer not in sheet
    assert "&lt;b&gt;Ada (ada)" in sheets[0] and "A &lt;hot&gt; plate" in sheets[0]


def test_a_sheet_has_its_figure_and_its_symbols(room):
    room.edit("week.toml", '"plate.toml"', f"'{SHIELD}'")
    page = make_worksheets(room.assignment, [Person("ada")]).sheets.decode()
    assert "<figure><svg" in page and "ε<sub>s</sub>, σ" in page


def questions(quiz, kind):
    return ElementTree.fromstring(quiz.xml).findall(f"question[@type='{kind}']")


def test_moodle_numbers_have_the_key_and_an_absolute_tolerance_in_the_parts_unit(room):
    quiz = make_quiz([load_template(room.folder / "plate.toml")], 3)
    assert (quiz.questions, quiz.left_out) == (6, ())
    categories = [each.findtext("category/text") for each in questions(quiz, "category")]
    assert categories == [f"$course$/top/HeatQuiz/plate/{part}" for part in ("flux", "power")]
    for question in questions(quiz, "numerical")[3:]:
        statement = question.findtext("questiontext[@format='html']/text")
        area, celsius = map(float, re.search(r"of ([\d.]+)\sm² is at (\d+)", statement).groups())
        key = SIGMA * (celsius + 273.15) ** 4 * area / 1000
        assert float(question.findtext("answer[@fraction='100']/text")) == pytest.approx(key)
        assert float(question.findtext("answer/tolerance")) == pytest.approx(key / 100)
        assert statement.index("<li>What flux") < statement.index("<strong>And what power?")
        assert "in kW" in statement and question.findtext("defaultgrade") == "3"


def test_moodle_choices_use_grades_from_its_list(room):
    room.edit("plate.toml", "points = 3", CHOICE)
    (question,) = questions(
        make_quiz([load_template(room.folder / "plate.toml")], 1), "multichoice"
    )
    answers = {each.findtext("text"): each for each in question.findall("answer")}
    assert question.findtext("single") == "false"
    assert (
        sorted(each.get("fraction") for each in answers.values()) == ["-50"] * 2 + ["33.33333"] * 3
    )
    assert answers["ε &lt; 2 &amp; α &gt; 0"].findtext("feedback/text") == "&lt;Yes&gt;"


def test_moodle_gets_figures_and_is_told_what_is_left_out():
    quiz = make_quiz([load_template(SHIELD)], 2)
    assert quiz.left_out == ("sample-shield, part formula: Moodle cannot mark a formula part",)
    foil = questions(quiz, "numerical")[-1]
    file = foil.find("questiontext/file[@encoding='base64']")
    assert f"@@PLUGINFILE@@/{file.get('name')}" in foil.findtext("questiontext/text")
    assert ElementTree.fromstring(base64.b64decode(file.text)).tag.endswith("}svg")
    kelvin = float(foil.findtext("answer/text")) + 273.15
    assert float(foil.findtext("answer/tolerance")) == pytest.approx(0.005 * kelvin)


def test_moodle_gets_no_variant_twice(room):
    room.edit("plate.toml", "from = 100, to = 600, step = 1", "value = 100")
    room.edit("plate.toml", "from = 2, to = 9, step = 0.5", "choices = [2, 3]")
    quiz = make_quiz([load_template(room.folder / "plate.toml")], 5)
    assert (quiz.questions, quiz.left_out) == (4, ("plate: repeated variants; 2 of 5 differ",))
