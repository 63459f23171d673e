from datetime import UTC

import pytest

from heatquiz.game.streak import length
from tests.game.logs import Log


def streak(log):
    return length(log.progress.streaks, log.now.astimezone(UTC), log.now.toordinal())


def three_days(zone=0):
    log = Log()
    log.fly_to(zone)
    for _ in range(3):
        log.wait(days=1)
        log.solve(times=2)
    return log


def test_a_streak_lasts_until_a_whole_day_is_missed():
    log = three_days()
    assert streak(log) == 3
    log.wait(days=1)
    assert streak(log) == 3
    log.wait(days=1)
    assert streak(log) == 0
    for expected in (1, 2, 3):
        log.solve()
        assert streak(log) == expected
        log.wait(days=1)


def test_days_are_local_ones():
    log = Log()
    log.fly_to(11)
    log.solve()
    log.wait(hours=2)
    log.solve()
    assert streak(log) == 2


def test_a_date_skipped_over_the_date_line_is_forgiven():
    log = three_days(zone=-8)
    last_date = log.now.date()
    log.wait(hours=30)
    log.fly_to(13)
    assert (log.now.date() - last_date).days == 2
    log.solve()
    assert streak(log) == 4


def test_a_date_lived_twice_counts_once():
    log = three_days(zone=13)
    log.fly_to(-8)
    for expected in (3, 3, 4):
        log.solve()
        assert streak(log) == expected
        log.wait(days=1)


@pytest.mark.parametrize("error", [-4000, -30, 30, 4000])
@pytest.mark.parametrize("days_wrong", [1, 2])
def test_days_worked_under_a_wrong_clock_count_once_it_is_put_right(error, days_wrong):
    log = three_days()
    log.wait(days=error)
    for _ in range(days_wrong):
        log.wait(days=1)
        log.solve()
    log.wait(days=1 - error)
    assert streak(log) >= 3
    log.solve()
    assert streak(log) == 4 + days_wrong


def test_a_clock_set_back_hides_no_streak():
    log = three_days()
    log.wait(days=-400)
    assert streak(log) == 3
