from heatquiz.game.course_map import load_course_map
from heatquiz.game.standing import next_station, standings
from tests.game.logs import Listed, Log

BANK = [
    Listed(f"{topic}{number}", topic, stars=1 + number // 3)
    for topic in ("blackbody", "surfaces")
    for number in range(9)
] + [Listed("foil", "shields")]


def course(log):
    stations = load_course_map([], []).stations
    return standings(stations, BANK, log.progress, log.now.date())


def solve(log, *numbers):
    for number in numbers:
        log.solve(template=f"blackbody{number}", topic="blackbody", stars=1 + number // 3)
    return course(log)[0].stars


def test_stars_take_breadth_and_harder_exercises():
    log = Log()
    assert solve(log, *[0] * 20) == 0
    assert [solve(log, number) for number in (1, 2, 3, 4, 5, 6, 7)] == [1, 1, 1, 2, 2, 2, 3]


def test_stars_follow_form_down_and_so_does_difficulty():
    log = Log()
    solve(log, *range(9))
    assert course(log)[0].difficulty == 3
    for _ in range(7):
        log.sit("blackbody8", topic="blackbody")("wrong")
    assert (course(log)[0].stars, course(log)[0].difficulty) == (1, 1)


def test_a_star_lifts_the_lock_and_two_move_the_student_on():
    log = Log()
    assert [each.locked for each in course(log)] == [False, True, False]
    solve(log, 0, 1)
    assert not course(log)[1].locked
    assert next_station(course(log)).station.topic == "blackbody"
    solve(log, 3, 4)
    assert next_station(course(log)).station.topic == "surfaces"


def test_a_small_topic_asks_only_for_what_it_has():
    log = Log()
    log.solve()
    assert course(log)[-1].stars == 3
