import pytest

from heatquiz.course.assignment import Task
from heatquiz.trainer.errors import TrainerError
from tests.trainer.desk import area, solve

TASKS = [Task("square", 11, 4), Task("sample-shield", 12, 6)]


def opened(desk, tasks=TASKS):
    return desk.start().assignment("week-3", "Shields", tasks, tries=2)


def test_tries_are_limited_across_restarts(desk):
    opened(desk).next().submit("area", "1")
    sitting = opened(desk).next()
    assert sitting.current.tries_left == 1
    sitting.submit("area", "1.5")
    sitting = opened(desk).next()
    with pytest.raises(TrainerError, match="no tries left"):
        sitting.submit("area", str(area(sitting)))
    assert sitting.submit("faces", "3").verdict.follow_through
    assert {(each.assignment_id, each.seed) for each in desk.log()} == {("week-3", 11)}


def test_it_resumes_at_the_first_open_part_and_scores_by_the_instructors_points(desk):
    solve(opened(desk).next())
    assignment = opened(desk)
    sitting = assignment.next()
    assert (assignment.number, sitting.variant.seed) == (2, 12)
    sitting.give_up("formula")
    solve(sitting)
    summary = assignment.finish()
    assert (summary.score, summary.possible) == (8, 10)


def test_no_key_is_shown_while_it_could_give_an_open_part_away(desk):
    assignment = opened(desk, [Task("square", 1, 1), Task("square", 2, 1)])
    first = assignment.next()
    assert [first.hint("area"), first.hint("area")] == ["Think of tiles.", None]
    assert first.give_up("faces") is None
    assert first.submit("area", str(area(first))).rewards.points > 0
    assert first.key("area") is None
    solve(assignment.next())
    assert first.key("area") and first.key("faces")


def test_history_keeps_the_key_back_too(desk):
    opened(desk).next().give_up("faces")
    trainer = desk.start()
    past = trainer.reopen(trainer.history()[0])
    assert past.solution is None and "assignment" in past.notice
    solve(opened(desk).next())
    trainer = desk.start()
    assert trainer.reopen(past.attempt).solution


def test_practice_uses_up_no_try_and_a_missing_template_spares_the_rest(desk):
    desk.start().practice("square", seed=11).next().submit("area", "1")
    assignment = opened(desk, [Task("gone", 1, 1), *TASKS])
    assert assignment.next().current.tries_left == 2
    assert "tell your instructor" in assignment.take_notices()[0]
