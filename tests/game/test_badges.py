from heatquiz.game.badges import badges
from heatquiz.game.rewards import rewards_between
from tests.game.logs import Log


def earned(log):
    return {badge.id for badge in badges(log.progress.feats) if badge.earned}


def test_every_badge_can_be_earned():
    log = Log()
    topics = ["view-factors", "shields", *"abcdefgh"]
    kinds = ["formula", "balance", "matrix", "flows", "sketch"]
    for number in range(100):
        log.wait(hours=8)
        log.solve(
            template=f"t{number}",
            topic=topics[number % 10],
            kind=kinds[number % 5],
            stars=3,
            mode=["review", "sprint", "exam"][number % 3],
            follow_through=number == 7,
        )
    for _ in range(5):
        answer = log.sit()
        answer("wrong", mistake="sign")
        answer("wrong")
        answer("correct")
    assert earned(log) == {badge.id for badge in badges({})}
    assert len(earned(log)) >= 15


def test_no_badge_comes_from_showing_up_or_repeating():
    log = Log()
    for _ in range(40):
        log.wait(days=1)
        log.sit(value=1, stars=3)("gave-up")
        log.solve(value=1, stars=3)
    assert earned(log) == set()


def test_a_hint_or_a_slip_is_not_flawless_and_sprints_do_not_add_up():
    log = Log()
    log.solve(stars=3, hints_used=1)
    answer = log.sit(stars=3)
    answer("wrong")
    answer("correct")
    for round_id in "ab":
        log.solve(times=7, mode="sprint", round_id=round_id)
    assert not earned(log) & {"ideal-emitter", "speed-of-light"}


def test_each_reward_is_announced_once():
    log = Log()
    announced = []
    for number in range(6):
        log.wait(days=number == 5)
        before = log.progress
        log.solve()
        announced.append(rewards_between(before, log.progress, log.now.date(), 3).phrases())
    assert announced == [
        ("+10 points", "Badge: First light"),
        ("+10 points",),
        ("+10 points", "3 in a row", "Daily goal reached"),
        ("+10 points", "4 in a row"),
        ("+10 points", "5 in a row", "Level 2: Warm to the touch", "Badge: On a roll"),
        ("+10 points", "6 in a row", "2-day streak"),
    ]
