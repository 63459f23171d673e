from random import Random

import pytest

from heatquiz.game import habits
from heatquiz.game.activity import calendar
from heatquiz.game.progress import Progress, from_json, replay, to_json
from tests.game.logs import Log


def busy_log(machine, sittings, days_between=(0, 0, 0, 1, 1, 3, -2)):
    random, log = Random(machine), Log(machine)
    for _ in range(sittings):
        log.wait(days=random.choice(days_between), minutes=random.random())
        number = random.randrange(8)
        answer = log.sit(
            f"t{number}",
            value=random.randrange(12),
            topic=f"topic{number % 3}",
            stars=1 + number % 3,
            kind="choice" if number == 0 else "number",
            part_count=2,
            mode=random.choice(["practice", "sprint", "review"]),
        )
        for part in (1, 2):
            while random.random() < 0.3:
                answer("wrong", part, mistake=random.choice([None, "sign", "unit-prefix"]))
            answer(random.choice(["correct"] * 4 + ["gave-up"]), part, seconds=random.random())
    return log


def test_folding_as_it_goes_equals_replaying_though_the_clock_jumps():
    log = busy_log("a", 150)
    assert log.progress.points > 0
    assert replay(Random(1).sample(log.attempts, len(log.attempts))) == log.progress


def test_stored_progress_can_be_carried_on():
    stored, straight = busy_log("a", 60), busy_log("a", 60)
    stored.progress = from_json(to_json(stored.progress))
    for log in (stored, straight):
        log.solve(template="t1")
    assert stored.progress == straight.progress


def test_merging_is_a_union_whichever_way_round():
    home, lab = busy_log("home", 60), busy_log("lab", 60)
    home.attempts += lab.attempts
    home.attempts.sort(key=lambda attempt: attempt.place)
    home.progress = replay(home.attempts)
    home.solve(template="t1", value=3)
    assert home.progress == replay([*lab.attempts, *home.attempts])
    assert home.progress.answers == sum(each.status != "gave-up" for each in home.attempts)


def test_a_variant_solved_on_two_machines_is_paid_once():
    home, lab = Log("home"), Log("lab")
    home.solve(value=1)
    lab.solve(value=1)
    assert replay(home.attempts + lab.attempts).points == 10


def test_progress_stops_growing():
    year, years = (len(to_json(busy_log("a", days, (1,)).progress)) for days in (380, 900))
    assert years < 1.05 * year


@pytest.mark.parametrize("text", ["", "null", "[1]", "[0,{}]", '[1,{"x":1}]', '[1,{"days":3}]'])
def test_damaged_or_outdated_progress_is_not_used(text):
    assert from_json(text) is None
    assert from_json(to_json(Progress())) == Progress()


def test_the_calendar_runs_from_a_monday_to_today():
    log = Log()
    log.solve(times=2)
    log.wait(days=2)
    log.sit()("wrong")
    days = calendar(log.progress.days, log.now.date(), weeks=2)
    assert (days[0].date.weekday(), days[-1].date) == (0, log.now.date())
    worked = [(day.answers, day.solved, day.points) for day in days]
    assert worked == [(0, 0, 0)] * 7 + [(2, 2, 20), (0, 0, 0), (1, 0, 0)]


def test_a_mistake_made_twice_is_a_habit_until_it_fades():
    log = Log()
    for mistake in ("sign", "area-omitted", "sign"):
        log.sit()("wrong", mistake=mistake)

    def listed():
        found = habits.most_frequent(log.progress.slips, log.progress.parts_solved)
        return [(each.id, each.times, each.is_habit) for each in found]

    assert listed() == [("sign", 2, True), ("area-omitted", 1, False)]
    log.solve(times=12)
    assert listed()[0] == ("sign", 2, False)
