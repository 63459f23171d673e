import pytest

from heatquiz.errors import HeatQuizError
from tests.trainer.desk import SAMPLES, area, solve

BROKEN = ('"a^2"', '"a^2 + nothing"')


def served(round_):
    return [(each.variant.template.id, each.variant.seed) for each in iter(round_.next, None)]


@pytest.mark.parametrize("path", sorted(SAMPLES.glob("*.toml")), ids=lambda path: path.stem)
def test_each_sample_can_be_worked_from_its_file(desk, path):
    practice = desk.start().practice(path, count=1)
    solve(practice.next())
    assert practice.next() is None
    summary = practice.finish()
    assert summary.score == summary.possible > 0
    assert summary.parts_right == len(desk.log())


def test_a_summary_tells_of_marks_rewards_mastery_and_mistakes(desk):
    practice = desk.start().practice("square", count=3)
    solve(practice.next())
    practice.next()
    sitting = practice.next()
    sitting.submit("area", "1 kg")
    sitting.submit("area", str(area(sitting)))
    summary = practice.finish()
    assert (summary.score, summary.possible, summary.rewards.points) == (3, 4, 26)
    assert summary.mistakes == ("wrong-dimension",)
    assert [each.station.topic for each in summary.mastery_gained] == ["blackbody"]


def test_a_seed_gives_every_student_the_same_round(desk):
    solve(desk.start().practice("square").next())
    first, second = (served(desk.start(name).practice(seed=7, count=4)) for name in ("ada", "bo"))
    assert first == second
    assert [seed for _, seed in first] == [7, 8, 9, 10]


def test_an_unknown_target_suggests_the_nearest(desk):
    with pytest.raises(HeatQuizError, match="Did you mean 'shields'"):
        desk.start().practice("sheilds")
    with pytest.raises(HeatQuizError, match="no exercises"):
        desk.start().practice("inverse")


def test_a_broken_template_is_skipped_with_one_notice(desk):
    desk.write_square("broken", change=BROKEN)
    practice = desk.start().practice("blackbody", count=5)
    assert [name for name, _ in served(practice)] == ["square"] * 5
    [notice] = practice.take_notices()
    assert "broken.toml" in notice


def test_a_topic_of_broken_templates_ends_with_notices(desk):
    desk.write_square(change=BROKEN)
    practice = desk.start().practice("blackbody")
    assert practice.next() is None
    assert practice.take_notices()
    assert practice.finish().exercises == ()


def test_a_repeated_mistake_brings_the_templates_that_show_it(desk):
    def shields_served(trainer):
        return sum(name == "sample-shield" for name, _ in served(trainer.practice(count=20)))

    for number in range(4):
        desk.write_square(f"square-{number}")
    trainer = desk.start()
    for _ in range(2):
        sitting = trainer.practice("sample-shield").next()
        hot, cold, *emissivities = sitting.variant.values.values()
        resistance = sum(1 / each for each in (*emissivities, emissivities[-1])) - 2
        flux = 5.670374e-8 * (hot - cold) ** 4 / resistance
        assert sitting.submit("flux", f"{flux:.6e}").verdict.mistake == "difference-to-the-fourth"
    assert trainer.statistics().mistakes[0].is_habit
    assert shields_served(trainer) > shields_served(desk.start("bo"))


def test_a_review_serves_what_is_due_once_with_fresh_numbers(desk):
    desk.write_square(largest=5)
    trainer = desk.start()
    first = trainer.practice("square", count=1).next()
    first.give_up("area")
    first.give_up("faces")
    assert trainer.review().next() is None
    desk.wait(days=1)
    assert trainer.overview().next_step == "Today's review (1 due)"
    review = trainer.carry_on()
    again = review.next()
    assert again.variant.values != first.variant.values
    solve(again)
    assert (review.total, review.next(), trainer.overview().reviews_due) == (1, None, 0)


def test_a_sprint_gives_one_try_and_stops_on_time(desk):
    sprint = desk.start().sprint(seconds=60)
    sitting = sprint.next()
    assert (sitting.variant.template.stars, sitting.offers_hints) == (1, False)
    part_id = sitting.current.id
    sitting.submit(part_id, "-7")
    assert sitting.key(part_id) and not sitting.part(part_id).is_open
    desk.wait(seconds=50)
    assert sprint.seconds_left == 10
    desk.wait(hours=-1)
    assert sprint.seconds_left == 10
    desk.wait(seconds=11)
    with pytest.raises(HeatQuizError, match="time is up"):
        sitting.submit(sitting.current.id, "1")
    assert sprint.next() is None
    assert (sprint.finish().seconds, len(desk.log())) == (60, 1)


def test_an_unfinished_exercise_resumes_as_it_was(desk):
    sitting = desk.start().practice("square", count=2).next()
    sitting.hint("area")
    sitting.submit("area", "1.5")
    sitting.hint("area")
    sitting.move_on("area")
    sitting.keep_draft("faces", "2*1.")
    trainer = desk.start()
    trainer.sprint().next()
    assert trainer.overview().next_step == "Resume: A square"
    practice = trainer.carry_on()
    again = practice.next()
    assert again.variant.values == sitting.variant.values
    assert (again.part("area").tries, len(again.hints("area"))) == (1, 2)
    assert (again.current.id, again.current.draft, practice.total) == ("faces", "2*1.", 2)
    assert again.submit("faces", "3").verdict.follow_through
    assert desk.start().resume() is None


@pytest.mark.parametrize("fate", ["edited", "broken", "removed"])
def test_resuming_survives_what_became_of_the_template(desk, fate):
    desk.start().practice("square").next()
    desk.write_square(change=BROKEN if fate == "broken" else ("from = 2", "from = 2.5"))
    if fate == "removed":
        (desk.bank / "square.toml").unlink()
    practice = desk.start().resume()
    assert practice.next().parts[0].status is None
    assert "'A square' cannot be resumed" in practice.take_notices()[0]
