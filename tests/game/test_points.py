import pytest

from heatquiz.game.attempt import variant_key
from heatquiz.game.points import level_at
from tests.game.logs import Log


@pytest.mark.parametrize(
    ("fields", "points"),
    [
        ({"stars": 1}, 10),
        ({"stars": 3}, 30),
        ({"stars": 3, "follow_through": True}, 30),
        ({"stars": 3, "hints_used": 2}, 18),
        ({"stars": 3, "hints_used": 9}, 6),
        ({"stars": 2, "kind": "choice"}, 10),
    ],
)
def test_points_follow_difficulty_and_hints(fields, points):
    assert Log().solve(**fields) == points


def test_a_retry_earns_less_even_in_a_new_sitting():
    log = Log()
    assert log.sit(value=1)("wrong") == 0
    assert log.sit(value=1)("correct") == 6


def test_a_solved_variant_earns_nothing_ever_again():
    log = Log()
    log.solve(value=1)
    first = log.progress
    assert log.solve(times=70, value=1) == 0
    assert (log.progress.form, log.progress.cards) == (first.form, first.cards)
    log.wait(days=9)
    assert log.solve(value=1) == 0
    assert (log.progress.run, log.progress.feats) == (1, first.feats)
    assert log.progress.streaks == first.streaks


def test_guessing_through_choices_earns_nothing():
    log = Log()
    answer = log.sit(value=1, kind="choice")
    assert [answer("partial"), answer("wrong"), answer("correct")] == [0, 0, 0]
    log.sit(value=2, kind="choice")("wrong")
    assert log.solve(value=2, kind="choice") == 0
    assert not log.progress.solved and not log.progress.feats


@pytest.mark.parametrize(
    ("status", "fields"),
    [("gave-up", {}), ("wrong", {"mode": "exam"}), ("wrong", {"try_limit": 1})],
)
def test_an_answer_after_the_solution_earns_nothing(status, fields):
    log = Log()
    log.sit(value=1, **fields)(status)
    assert log.solve(value=1) == 0
    assert not log.progress.solved


def test_a_solution_spoils_earlier_parts_but_not_later_ones():
    answer = Log().sit(part_count=3)
    answer("gave-up", part=2)
    assert (answer(part=1), answer(part=3)) == (0, 10)


def test_partial_credit_is_paid_once():
    answer = Log().sit(kind="matrix", stars=2)
    assert [answer("partial"), answer("partial"), answer("correct")] == [10, 0, 4]


def test_a_run_counts_first_tries():
    log = Log()
    log.solve(times=3)
    answer = log.sit()
    answer("wrong")
    answer("correct")
    assert (log.progress.run, log.progress.feats["run"]) == (0, 3)


def test_each_level_takes_fifty_points_more_than_the_last():
    start = 0
    for number in range(1, 40):
        first, last = level_at(start), level_at(start + 50 * number - 1)
        assert (first.number, first.gathered) == (number, 0)
        assert (last.number, last.gathered) == (number, last.span - 1)
        start += 50 * number


def test_a_variant_is_known_by_its_values_alone():
    key = variant_key("foil", {"a": 1, "b": (2, 3)})
    assert key == variant_key("foil", {"b": (2.0, 3.0), "a": 1.0})
    assert key != variant_key("foil", {"a": 1, "b": (3, 2)})
    assert key != variant_key("foil", {"a": 1, "b": (2, 3)}, "another scene")


@pytest.mark.parametrize("kind", ["flows", "sketch"])
def test_stepping_through_marks_or_shapes_earns_nothing(kind):
    log = Log()
    for value, misses in ((1, 1), (2, 2)):
        for _ in range(misses):
            log.sit(value=value, kind=kind)("wrong")
        assert (log.solve(value=value, kind=kind) > 0) == (misses == 1)
