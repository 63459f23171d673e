import pytest

from tests.trainer.desk import area, solve


def latest(desk):
    trainer = desk.start()
    return trainer.reopen(trainer.history(limit=1)[0])


@pytest.mark.parametrize("change", [("", ""), ("from = 2", "from = 2.5")])
def test_an_attempt_reopens_with_its_own_numbers_even_if_the_ranges_changed(desk, change):
    sitting = desk.start().practice("square").next()
    solve(sitting)
    desk.write_square(change=change)
    past = latest(desk)
    assert float(past.solution.answer.split()[0]) == pytest.approx(2 * area(sitting), rel=1e-3)
    assert ("edited" in past.notice) == bool(change[0])
    assert len(desk.log()) == 2


def test_an_attempt_stays_readable_when_its_part_or_template_is_gone(desk):
    solve(desk.start().practice("square").next())
    desk.write_square(change=('id = "faces"', 'id = "both"'))
    assert "no longer in the exercise" in latest(desk).notice
    (desk.bank / "square.toml").unlink()
    past = latest(desk)
    assert (past.variant, past.attempt.title, past.attempt.ask) == (
        None,
        "A square",
        "And of both?",
    )
    assert "not in the bank" in past.notice
    assert desk.start().overview().points == 20


def test_history_is_no_way_to_earn_points_from_a_key(desk):
    practice = desk.start().practice("square", seed=3, count=1)
    practice.next().submit("area", "1")
    assert latest(desk).solution is None
    desk.start().practice("square").next()
    answer = latest(desk).solution.answer
    outcome = desk.start().practice("square", seed=3).next().submit("area", answer)
    assert (outcome.verdict.status, outcome.rewards.points) == ("correct", 0)


def test_the_history_comes_in_pages_with_the_newest_first(desk):
    trainer = desk.start()
    solve(trainer.practice("square").next())
    pages = [[each.part_id for each in trainer.history(1, offset)] for offset in range(3)]
    assert pages == [["faces"], ["area"], []]


def test_an_attempt_at_a_file_outside_the_bank_reopens(desk, tmp_path):
    outside = (desk.bank / "square.toml").rename(tmp_path / "elsewhere.toml")
    solve(desk.start().practice(outside).next())
    assert latest(desk).solution is not None
    outside.unlink()
    assert "cannot be shown again" in latest(desk).notice
