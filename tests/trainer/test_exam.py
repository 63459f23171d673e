import pytest

from heatquiz.store.errors import StoreError
from heatquiz.trainer.errors import TrainerError
from tests.trainer.desk import area, solve


@pytest.fixture
def squares(desk):
    for path in desk.bank.glob("*.toml"):
        path.unlink()
    for topic in ("blackbody", "surfaces", "kirchhoff"):
        desk.write_square(f"square-{topic}", topic)
    return desk


def test_an_exam_on_the_samples_mixes_topics_and_gives_full_marks(desk):
    exam = desk.start().exam(count=3)
    assert len({sitting.variant.template.topic for sitting in exam.sittings}) == 3
    for sitting in iter(exam.next, None):
        solve(sitting)
    summary = exam.finish()
    assert summary.score == summary.possible
    assert "Radiation pressure" in [badge.title for badge in summary.rewards.badges]


def test_nothing_is_told_or_logged_before_the_end(squares):
    exam = squares.start().exam(count=2)
    sitting = exam.next()
    assert sitting.submit("area", "1").verdict is None
    assert sitting.submit("area", "3 +").verdict.status == "unreadable"
    assert (sitting.part("area").text, sitting.part("area").status) == ("1", None)
    assert (sitting.hint("area"), sitting.give_up("faces"), sitting.key("area")) == (None,) * 3
    assert squares.log() == []


def test_the_last_answers_are_marked_with_follow_through_and_blanks_score_nothing(squares):
    exam = squares.start().exam(count=2)
    first = exam.next()
    first.submit("faces", "3")
    first.submit("area", str(area(first)))
    second = exam.next()
    second.submit("faces", "1")
    second.submit("faces", " ")
    exam.go_to(0).submit("area", "1.5")
    summary = exam.finish()
    assert [each.status for each in squares.log()] == ["wrong", "correct", "gave-up", "gave-up"]
    assert (summary.score, summary.possible, summary.rewards.points) == (1, 4, 10)
    assert first.part("area").feedback and second.key("faces").answer
    assert exam.finish() == summary and len(squares.log()) == 4
    assert squares.start().resume() is None


def test_answers_and_clock_survive_a_crash(squares):
    sitting = squares.start().exam(count=2, minutes=10).next()
    squares.wait(minutes=4)
    sitting.submit("area", str(area(sitting)))
    sitting.keep_draft("faces", str(2 * area(sitting)))
    squares.wait(days=1)
    trainer = squares.start()
    assert trainer.overview().next_step == "Resume: Mock exam"
    exam = trainer.exam()
    assert exam.seconds_left == 360
    again = exam.next()
    squares.wait(minutes=7)
    with pytest.raises(TrainerError, match="time is up"):
        again.submit("faces", "1")
    assert (exam.next(), exam.finish().score, squares.log()[0].seconds) == (None, 2, 240)


def test_a_full_disk_neither_notes_an_answer_nor_loses_the_paper(squares):
    exam = squares.start().exam(count=1)
    sitting = exam.next()
    sitting.submit("area", str(area(sitting)))
    with pytest.MonkeyPatch.context() as patch:
        squares.fill_disk(patch)
        with pytest.raises(StoreError):
            sitting.submit("area", "1")
        with pytest.raises(StoreError):
            exam.finish()
    assert (sitting.key("area"), sitting.part("area").status) == (None, None)
    assert exam.finish().score == 1


def test_a_crash_just_after_marking_does_not_log_the_paper_twice(squares):
    exam = squares.start().exam(count=1)
    solve(exam.next())
    unmarked = squares.store.document("ada", "exam")
    exam.finish()
    squares.store.set_document("ada", "exam", unmarked)
    resumed = squares.start().resume()
    assert (resumed.next(), resumed.finish().score, len(squares.log())) == (None, 2, 2)
