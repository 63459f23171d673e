from datetime import timedelta

import fsrs

from tests.game.logs import Log


def days_until_due(log):
    return log.progress.cards["foil"].memory.due - log.now.toordinal()


def test_the_schedule_is_that_of_fsrs_with_one_review_a_sitting():
    scheduler = fsrs.Scheduler(learning_steps=(), relearning_steps=(), enable_fuzzing=False)
    card, log = fsrs.Card(), Log()
    sittings = [
        (fsrs.Rating.Hard, [("correct", 1), ("wrong", 2), ("correct", 2)]),
        (fsrs.Rating.Good, [("correct", 1), ("correct", 2)]),
        (fsrs.Rating.Good, [("correct", 1), ("correct", 2)]),
        (fsrs.Rating.Again, [("correct", 1), ("gave-up", 2)]),
        (fsrs.Rating.Good, [("correct", 1)]),
    ]
    for rating, answers in sittings:
        answer = log.sit(part_count=2)
        for status, part in answers:
            answer(status, part)
        card, _ = scheduler.review_card(card, rating, log.now)
        assert days_until_due(log) == (card.due - log.now).days
        assert not log.progress.cards["foil"].is_due(card.due.date() - timedelta(days=1))
        assert log.progress.cards["foil"].is_due(card.due.date())
        log.now = card.due


def test_a_question_with_one_variant_is_still_reviewed_and_can_be_mastered():
    log = Log()
    log.sit(value=1, kind="choice")("gave-up")
    log.wait(days=days_until_due(log))
    assert log.solve(value=1, kind="choice") == 0
    assert days_until_due(log) > 1
    assert "foil" in log.progress.solved


def test_a_review_under_a_clock_years_ahead_is_not_put_off_for_years():
    log = Log()
    log.wait(days=4000)
    log.solve()
    log.wait(days=-4000)
    assert log.progress.cards["foil"].is_due(log.now.date())
    log.solve()
    assert 0 < days_until_due(log) < 30
