from datetime import date

import pytest

from heatquiz.grading import marker
from heatquiz.store.errors import StoreError
from heatquiz.trainer.errors import TrainerError
from tests.trainer.desk import area, solve


def test_an_answer_is_in_the_database_as_typed_when_its_verdict_comes(desk):
    sitting = desk.start().practice("square", seed=5).next()
    desk.wait(seconds=40)
    typed = f" {area(sitting):.0f} m² "
    outcome = sitting.submit("area", typed)
    [attempt] = desk.log()
    assert (outcome.verdict.status, outcome.rewards.points) == ("correct", 10)
    assert (attempt.text, attempt.status, attempt.seed) == (typed, "correct", 5)
    assert (attempt.seconds, attempt.values) == (40, sitting.variant.values)
    assert (attempt.time.date(), attempt.local_date) == (date(2027, 2, 28), date(2027, 3, 1))
    assert sitting.current.id == "faces"


def test_an_unreadable_answer_costs_nothing(desk):
    sitting = desk.start().practice("square").next()
    assert sitting.preview("area", "3 +").error
    assert sitting.submit("area", "3 +").verdict.status == "unreadable"
    assert (desk.log(), sitting.part("area").tries) == ([], 0)
    assert sitting.submit("area", str(area(sitting))).rewards.points == 10


def test_an_answer_that_cannot_be_saved_gets_no_verdict_and_can_be_sent_again(desk):
    sitting = desk.start().practice("square").next()
    with pytest.MonkeyPatch.context() as patch:
        desk.fill_disk(patch)
        with pytest.raises(StoreError):
            sitting.submit("area", str(area(sitting)))
        with pytest.raises(StoreError):
            sitting.give_up("area")
    assert (sitting.part("area").status, sitting.key("area")) == (None, None)
    assert sitting.submit("area", str(area(sitting))).rewards.points == 10


def test_a_saved_answer_gets_its_verdict_though_the_bookmark_fails(desk, monkeypatch):
    sitting = desk.start().practice("square").next()
    append = desk.store.append
    desk.fill_disk(monkeypatch)
    monkeypatch.setattr(desk.store, "append", append)
    assert [outcome.rewards.points for outcome in solve(sitting)] == [10, 10]


def test_hints_climb_from_the_authors_and_cost_points(desk):
    sitting = desk.start().practice("square").next()
    assert [sitting.hint("area"), sitting.hint("area")] == ["Think of tiles.", "Multiply."]
    assert sitting.submit("area", str(area(sitting))).rewards.points == 6
    assert sitting.hint("area") is None
    assert desk.log()[0].hints_used == 2


def test_a_wrong_value_left_standing_follows_through(desk):
    sitting = desk.start().practice("square").next()
    sitting.submit("area", "1")
    sitting.submit("area", "1.5")
    sitting.move_on("area")
    outcome = sitting.submit(sitting.current.id, "3")
    assert (outcome.verdict.follow_through, outcome.rewards.points) == (True, 10)
    assert sitting.current is None


def test_giving_up_shows_the_key_and_ends_follow_through(desk):
    sitting = desk.start().practice("square").next()
    sitting.submit("area", "1.5")
    assert sitting.key("area") is None
    key = sitting.give_up("area")
    assert float(key.answer.split()[0]) == pytest.approx(area(sitting), rel=1e-3)
    assert sitting.submit("faces", "3").verdict.status == "wrong"
    with pytest.raises(TrainerError):
        sitting.submit("area", key.answer)


def test_the_same_values_under_another_seed_earn_nothing(desk):
    desk.write_square(largest=3)
    practice = desk.start().practice("square", seed=1)
    earned = []
    for _ in range(12):
        sitting = practice.next()
        earned.append(sum(outcome.rewards.points for outcome in solve(sitting)))
        assert sitting.is_repeat == (earned[-1] == 0)
    assert sum(earned) == 2 * 20


def test_a_fault_in_marking_is_a_clear_error_and_no_attempt(desk, monkeypatch):
    practice = desk.start().practice("square")
    monkeypatch.setattr(marker, "mark", lambda *_: 1 / 0)
    with pytest.raises(TrainerError, match="square failed"):
        practice.next().submit("area", "1")
    assert desk.log() == []
    assert practice.next()
