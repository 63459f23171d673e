import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from heatquiz.course.hand_in import read_hand_in
from heatquiz.course.marking import mark_hand_in
from heatquiz.files.reading import FileError
from tests.course.classroom import FLUX, POWER, WRONG_FLUX, Classroom
from tests.course.strategies import JSON_VALUES


def marked(room, *answers, **options):
    return mark_hand_in(room.assignment, read_hand_in(room.hand_in("ada", *answers, **options)))


@pytest.mark.parametrize(
    ("answers", "scores", "remark"),
    [
        ([], [0, 0], None),
        ([FLUX, POWER], [2, 6], None),
        ([WRONG_FLUX, FLUX], [2, 0], None),
        ([FLUX, WRONG_FLUX], [2, 0], None),
        ([WRONG_FLUX, ("power", "{celsius_power}")], [0, 6], None),
        ([("power", "{celsius_power}"), WRONG_FLUX], [0, 0], None),
        ([WRONG_FLUX, WRONG_FLUX, FLUX, POWER], [0, 6], "past the limit of 2 tries"),
        ([WRONG_FLUX, ("flux", "(("), FLUX], [2, 0], "could not be read"),
        ([("flux", None), FLUX], [0, 0], "after giving up"),
        ([("colour", "red"), POWER], [0, 6], "part that the template does not have"),
    ],
)
def test_answers_are_replayed_by_the_rules(room, answers, scores, remark):
    result, remarks = marked(room, *answers)
    assert ([mark.score for mark in result.marks], result.possible) == (scores, 8)
    assert [remark in each for each in remarks] == ([True] if remark else [])


def test_a_mistake_is_remembered_after_it_is_mended(room):
    flux, power = marked(room, WRONG_FLUX, FLUX)[0].marks
    assert (flux.mistakes, flux.tries, flux.status) == (("celsius-as-kelvin",), 2, "correct")
    assert (power.tries, power.status) == (0, "unanswered")


def test_no_score_seed_or_given_is_believed(room):
    def forge(data):
        data["exercises"][0].update(given={"T": 726.85, "A": 1}, seed=1, score=8)
        data["exercises"][0]["answers"][0].update(score=1, status="correct")

    result, remarks = marked(room, ("flux", "56704"), forge=forge)
    assert result.total == 0
    assert "an altered file" in remarks[0]


def test_a_copy_under_another_name_earns_nothing(room):
    result, _ = marked(room, FLUX, forge=lambda data: data.update(student="bob"))
    assert (result.student, result.total) == ("bob", 0)


def test_an_exercise_listed_twice_gets_no_more_tries(room):
    def forge(data):
        (work,) = data["exercises"]
        data["exercises"] = [work | {"answers": [answer]} for answer in work["answers"]]

    assert marked(room, WRONG_FLUX, WRONG_FLUX, FLUX, forge=forge)[0].total == 0


def test_a_hand_in_cannot_name_a_file_to_load(room):
    path = str(room.folder / "plate.toml")
    result, remarks = marked(room, FLUX, forge=lambda d: d["exercises"][0].update(template=path))
    assert result.total == 0
    assert "exercise that the assignment does not have" in remarks[0]


@pytest.mark.parametrize(
    ("answers", "cause"), [([FLUX] * 2001, "at most 2000"), ([("flux", "1" * 10**6)], "too large")]
)
def test_a_hand_in_has_limits(room, answers, cause):
    def forge(data):
        data["exercises"][0]["answers"] = [{"part": part, "text": text} for part, text in answers]

    with pytest.raises(FileError, match=cause):
        marked(room, FLUX, forge=forge)


@pytest.fixture(scope="module")
def sound(tmp_path_factory):
    room = Classroom(tmp_path_factory.mktemp("fuzzed"))
    path = room.hand_in("ada", FLUX)
    return room.assignment, path, path.read_text(encoding="utf-8")


@settings(max_examples=200)
@given(st.data(), st.integers(0, 2), JSON_VALUES)
def test_any_alteration_is_refused_or_marked(sound, data, depth, value):
    assignment, path, text = sound
    content = json.loads(text)
    table = [content, content["exercises"][0], content["exercises"][0]["answers"][0]][depth]
    table[data.draw(st.sampled_from(sorted(table)))] = value
    path.write_text(json.dumps(content), encoding="utf-8")
    try:
        hand_in = read_hand_in(path)
    except FileError as error:
        assert str(error).isprintable()
    else:
        result, remarks = mark_hand_in(assignment, hand_in.from_text(hand_in.as_text()))
        assert result.total in (0, 2)
        assert "".join([result.student, *remarks]).isprintable()
