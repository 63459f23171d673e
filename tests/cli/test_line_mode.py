import re
from datetime import datetime, timedelta

import pytest

from heatquiz.cli import terminal
from heatquiz.store.errors import StoreError
from heatquiz.store.log import Store
from heatquiz.trainer.trainer import Trainer
from tests.cli.running import data, plate_keys, prose, rows, run
from tests.course.classroom import SIGMA

pytestmark = pytest.mark.usefixtures("small_bank")


@pytest.fixture
def given(room, monkeypatch):
    """The plate is the whole bank; these are its values with seed 3."""
    monkeypatch.setattr("heatquiz.exercise.bank.QUESTION_BANK", room.folder)
    shown = data("show", "plate", "--seed", 3, "--json")
    return {name: row["value"] for name, row in shown["given"].items()}


@pytest.fixture
def clock(monkeypatch):
    """Its `pace` is the time that passes at each look at it."""

    class Clock:
        now, pace = datetime(2027, 3, 1, 9).astimezone(), timedelta()

        def __call__(self):
            self.now += self.pace
            return self.now

    made = Clock()
    monkeypatch.setattr(Trainer.__init__, "__defaults__", (made, None))
    return made


def practise(*typed, more=()):
    return prose(run("practice", "plate", "--seed", 3, "--plain", *more, typed=typed))


def logged():
    return [(row["part"], row["answer"], row["status"]) for row in rows("export")]


def test_it_asks_again_until_the_answer_is_right_and_keeps_what_was_typed(given):
    flux, power = plate_keys(given)
    said = practise("1,5 kW/m²", "(", "", flux, power, "never read", more=["--count", 1])
    assert re.search(r"Wrong\..*Unreadable.*no try.*Correct\..*Part 2 of 2.*2 of 2 parts", said)
    assert logged() == [
        ("flux", "1,5 kW/m²", "wrong"),
        ("flux", flux, "correct"),
        ("power", power, "correct"),
    ]


def test_the_bare_command_resumes_in_line_mode_where_there_is_no_terminal(given):
    flux, power = plate_keys(given)
    practise(flux)
    result = run(typed=[power])
    assert "line mode" in result.stderr
    assert "Part 1: solved" in prose(result)
    assert logged()[-1] == ("power", power, "correct")


def test_a_mistake_leads_to_its_place_in_the_lesson(given):
    said = practise(f"{SIGMA * given['T'] ** 4:.5g}", ":why", ":progress")
    assert said.count("Kelvin in every power") >= 2
    assert "Your most frequent mistakes 1 time" in said


def test_hints_and_giving_up(room, given):
    room.edit("plate.toml", 'answer = "E"', 'answer = "E"\nhints = ["Think in kelvin."]')
    flux = f"{float(plate_keys(given)[0]):.4g}"
    key = f"Answer: {float(flux):g} W/m²"
    assert key not in practise(":solution", ":solution 1", ":skip", ":solution 1")
    said = practise("hint", "give up", ":sol", ":history 1")
    assert "Hint: Think in kelvin." in said and said.count(key) == 3
    assert [(row["status"], row["hints"]) for row in rows("export")] == [("gave-up", "1")]


def test_what_is_at_hand_costs_no_try(given):
    said = practise(":calc A*3", ":bands", ":materials gold", ":formulas shield", ":lesson")
    for expected in (f"{given['A'] * 3:g} m²", "λT", "gold", "ε", "What you will be able to do"):
        assert expected in said
    assert logged() == []


@pytest.mark.parametrize(
    ("line", "reply"),
    [
        (":hnit", "Did you mean :hint?"),
        (":s", ":solution or :skip"),
        (":", ":help"),
        (":goto 1", "Only an exam or an assignment"),
        (":solution 9", "from 1 to 2"),
        (":review", "No review is due"),
        (":practice nothing", "There is no topic"),
        (":set goal many", "whole number"),
        (":set colour red", "You can set"),
        ("9" * 50_000, "Unreadable"),
    ],
    ids=lambda text: text[:20],
)
def test_a_slip_is_explained_and_the_question_stays(given, line, reply):
    assert reply in practise(line, plate_keys(given)[0])
    assert [status for *_, status in logged()] == ["correct"]


def test_a_figure_is_described_and_drawn_only_on_request():
    def has_art(*typed):
        said = run("practice", "sample-cupola", "--plain", typed=typed).stdout
        assert "Figure: " in said
        return any("⠁" <= sign <= "⣿" for sign in said)

    assert [has_art(), has_art(":figure"), has_art(":set ascii on", ":figure")] == [0, 1, 0]
    assert run("practice", "--plain").stdout.isascii()


def test_a_review_comes_on_a_later_day(given, clock):
    practise(*plate_keys(given))
    clock.now += timedelta(days=60)
    run("practice", "--plain", "--mode", "review", typed=["1"])
    assert rows("export")[-1]["mode"] == "review"


def test_a_sprint_gives_one_try_and_ends_with_its_time(given, clock):
    clock.pace = timedelta(seconds=5)
    said = prose(run("practice", "--plain", "--mode", "sprint", typed=["1"] * 40))
    assert "No tries left. The answer:" in said and "Sprint: 0 of" in said
    assert {(row["mode"], row["try"]) for row in rows("export")} == {("sprint", "1")}
    assert len(logged()) < 36


def test_an_exam_says_nothing_until_it_is_finished_and_survives_a_restart(given):
    said = prose(run("practice", "--plain", "--mode", "exam", typed=["1", ":hint", ":giveup"]))
    assert "paused" in said and not re.search("Wrong|Answer:|Hint:", said)
    assert logged() == []
    values = {"T": float(re.search(r"= (\d+) °C", said)[1]), "A": 1}
    flux = plate_keys(values)[0]
    said = prose(run("practice", "--plain", typed=[":goto 1 1", flux, ":finish", ":solution 1 2"]))
    assert "Your last answer: 1 " in said and "Solution to: And what power?" in said
    assert logged() == [("flux", flux, "correct"), ("power", "", "gave-up")]


@pytest.mark.parametrize("at_a_terminal", [False, True])
def test_an_answer_that_cannot_be_saved_gets_no_verdict(given, monkeypatch, at_a_terminal):
    def refuse(*_):
        raise StoreError("The disk is full.")

    monkeypatch.setattr(Store, "append", refuse)
    monkeypatch.setattr(terminal, "is_interactive", lambda: at_a_terminal)
    typed, status = plate_keys(given)[:1], 0 if at_a_terminal else 1
    said = run("practice", "plate", "--seed", 3, "--plain", typed=typed, status=status).output
    assert "The disk is full." in said and "Correct" not in said
