import hashlib
from datetime import UTC, datetime

import pytest

from heatquiz.course.assignment import load_assignment
from heatquiz.errors import HeatQuizError
from heatquiz.exercise.bank import Bank
from tests.course.classroom import PLATE, WEEK

AGAIN = '\n[[exercise]]\ntemplate = "plate"\n'


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_an_assignment_loads_as_windows_saves_it(room, encoding):
    text = WEEK.replace("Black", "Grüne").replace('"plate.toml"', r"'.\plate.toml'")
    room.file.write_bytes(text.replace("\n", "\r\n").encode(encoding))
    week = room.assignment
    assert (week.id, week.title, week.tries) == ("week-3", "Grüne plates", 2)
    assert week.due == datetime(2027, 2, 1, 22, 59, tzinfo=UTC)
    assert [(task.template, task.points) for task in week.tasks("ada")] == [
        (room.folder / "plate.toml", 8)
    ]


def test_seeds_follow_from_the_ids_by_a_fixed_rule(room):
    bank = room.folder / "bank"
    bank.mkdir()
    (bank / "copy.toml").write_text(PLATE, encoding="utf-8")
    room.file.write_text(WEEK + AGAIN, encoding="utf-8")
    week = load_assignment(room.file, Bank([bank], bundled=False))
    digests = [hashlib.sha256(b'["week-3", "ada", "plate", %d]' % n).hexdigest() for n in (0, 1)]
    assert [task.seed for task in week.tasks(" Ada")] == [int(d[:8], 16) // 2 for d in digests]
    assert len({week.tasks(f"student-{n}")[0].seed for n in range(200)}) == 200


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("tries = 2", "trys = 2", "trys: unknown key; did you mean `tries`"),
        ("tries = 2", "tries = 0", "tries: should be greater than or equal to 1"),
        ("points = 8", 'points = "8"', "exercise 1, points: should be a valid number"),
        ("points = 8", "points = nan", "exercise 1, points"),
        ("+01:00", "", "due: needs a date, a time and a time zone"),
        ("T23:59:00+01:00", "", "due: needs a date, a time and a time zone"),
        ('id = "week-3"', "", "id: is missing"),
        ("format = 1", "format = 2", "format: should be 1"),
        ("[[exercise]]", "[exercise]", "double brackets"),
        ('"plate.toml"', '"absent.toml"', "exercise 1: .*absent.toml: there is no such file"),
        ("points = 8", AGAIN * 2, "(?s)exercise 2: .*no template.*exercise 3: "),
        ("points = 8", AGAIN * 200, "at most 200"),
    ],
    ids=lambda value: value[:20],
)
def test_a_fault_is_named(room, old, new, message):
    room.edit("week.toml", old, new)
    with pytest.raises(HeatQuizError, match=message):
        load_assignment(room.file, Bank(bundled=False))


def test_a_template_is_not_taken_for_an_assignment(room):
    with pytest.raises(HeatQuizError, match="this is a template"):
        load_assignment(room.folder / "plate.toml", Bank(bundled=False))
