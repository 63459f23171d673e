"""Simulated students work through a made-up bank of the real one's shape for 60 days."""

from collections import Counter
from dataclasses import dataclass
from random import Random
from statistics import mean

import pytest

from heatquiz.game.course_map import load_course_map
from heatquiz.game.selection import Chooser, quick_entries
from heatquiz.game.standing import due_entries, standings
from tests.game.logs import Listed, Log

STATIONS = load_course_map([], []).stations
BANK = [
    Listed(
        f"{station.topic}-{number}",
        station.topic,
        stars=1 + number % 3,
        kinds=("choice",) if number == 1 else ("number",),
        generated=number >= 9,
        mistakes=("celsius-as-kelvin",) if number < 3 else (),
    )
    for station in STATIONS
    for number in range(11)
]


@dataclass
class Served:
    day: int
    entry: Listed
    is_review: bool
    was_locked: bool
    right: bool


def chooser(log, random):
    course = standings(STATIONS, BANK, log.progress, log.now.date())
    return Chooser(course, log.progress, log.now.date(), random, lambda entry: entry.mistakes)


def simulate(chance_by_stars):
    """Each day: up to four reviews, then six exercises of practice. Practice helps a little."""
    log, random, served, practised = Log(), Random(4), [], Counter()
    for day in range(60):
        reviews = due_entries(BANK, log.progress, log.now.date())[:4]
        for entry in [*reviews, *[None] * 6]:
            choosing = chooser(log, random)
            taken = entry or choosing.pick(BANK, [s.entry.id for s in served if s.day == day])
            station = next(s for s in choosing.course if s.station.topic == taken.topic)
            chance = chance_by_stars[taken.stars - 1] + min(0.2, 0.004 * practised[taken.topic])
            right = random.random() < chance
            answer = log.sit(taken.id, topic=taken.topic, stars=taken.stars)
            answer("correct" if right else "wrong")
            if not right:
                answer(random.choice(["correct", "gave-up"]))
            practised[taken.topic] += 1
            locked = station.locked and not station.started
            served.append(Served(day, taken, entry is not None, locked, right))
        log.wait(days=1)
    return served, chooser(log, random).course


@pytest.fixture(scope="module")
def strong():
    return simulate((0.95, 0.9, 0.8))


@pytest.fixture(scope="module")
def weak():
    return simulate((0.45, 0.2, 0.05))


def test_the_strong_student_covers_the_course_and_reaches_exam_problems(strong):
    served, course = strong
    assert all(standing.stars >= 2 for standing in course)
    assert sum(standing.stars == 3 for standing in course) >= 9
    assert served[0].entry.stars == 1
    assert mean(each.entry.stars for each in served if each.day >= 40 and not each.is_review) > 2.2


def test_the_weak_student_gets_foundations_and_still_moves_on(weak):
    served, course = weak
    assert mean(each.entry.stars == 1 for each in served) > 0.6
    assert mean(each.entry.stars == 3 for each in served) < 0.05
    assert mean(each.right for each in served) > 0.4
    assert sum(standing.stars >= 1 for standing in course) >= 4
    assert sum(standing.due for standing in course) < 30
    assert sum(standing.stars == 3 for standing in course) <= 1


def test_the_weak_student_sees_a_template_again_sooner(strong, weak):
    def days_to_review(served):
        last_seen, gaps = {}, []
        for each in served:
            if each.is_review:
                gaps.append(each.day - last_seen[each.entry.id])
            last_seen[each.entry.id] = each.day
        return mean(gaps)

    assert days_to_review(weak[0]) < 0.5 * days_to_review(strong[0])


def test_both_get_variety_and_endless_scenes_and_seldom_a_locked_topic(strong, weak):
    for served, _ in (strong, weak):
        assert mean(each.was_locked for each in served) < 0.02
        assert 0.1 < mean(each.entry.generated for each in served) < 0.5
        assert len({(each.day, each.entry.id) for each in served}) == len(served)


def test_a_repeated_mistake_brings_templates_that_can_show_it():
    def share_after(slips):
        log = Log()
        for _ in range(slips):
            log.sit()("wrong", mistake="celsius-as-kelvin")
        choosing = chooser(log, Random(1))
        return mean(bool(choosing.pick(BANK).mistakes) for _ in range(300))

    assert share_after(1) < 0.35
    assert share_after(2) > 0.55


def test_an_exam_mixes_the_topics_begun_and_takes_problems_first():
    log = Log()
    for topic in ("gases", "shields"):
        log.solve(topic=topic)
    first = chooser(log, Random(1)).exam_order(BANK)[:6]
    assert {entry.topic for entry in first[:3]} == {"gases", "shields", "blackbody"}
    assert all(entry.stars > 1 and entry.kinds == ("number",) for entry in first)


def test_a_sprint_takes_foundations_and_choices_or_the_easiest_there_is():
    assert {(e.stars, *e.kinds) for e in quick_entries(BANK)} == {(1, "number"), (2, "choice")}
    hard = [Listed("a", "gases", 2), Listed("b", "gases", 3)]
    assert quick_entries(hard) == hard[:1]
