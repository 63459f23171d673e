import os
from datetime import timedelta

import pytest

from heatquiz.course.collecting import collect
from heatquiz.store.classwork import Classwork
from tests.course.classroom import FLUX, IN_TIME, POWER, TOO_LATE, WRONG_FLUX


@pytest.fixture
def records(store):
    return Classwork(store.database, "week-3")


def totals(records):
    return {result.student: result.total for result in records.results()}


def test_collecting_twice_changes_nothing(room, records):
    room.hand_in("ada", FLUX, POWER)
    room.hand_in("bob", FLUX, name="Bob Lee_123_assignsubmission_file/work")
    first = collect(room.assignment, [room.inbox], records)
    before = records.results()
    second = collect(room.assignment, [room.inbox, room.inbox / "ada.json"], records)
    assert (first.new, second.new, second.known, second.remarks) == (2, 0, 2, {})
    assert (records.results(), totals(records)) == (before, {"ada": 8, "bob": 2})


def test_bad_files_are_reported_and_the_rest_go_on(room, records):
    good = room.hand_in("zoe", FLUX)
    (room.inbox / "cut.json").write_bytes(good.read_bytes()[:90])
    (room.inbox / "essay.docx").write_bytes(b"PK\x03\x04\x00\x01")
    (room.inbox / ".DS_Store").write_bytes(b"\x00")
    room.hand_in("eve", FLUX, forge=lambda data: data.update(student="\x1b]0;eve\x07"))
    room.hand_in("other", FLUX, forge=lambda data: data.update(assignment="week-2"))
    found = collect(room.assignment, [room.inbox, room.folder / "absent"], records)
    causes = ["damaged", "not a text", "control characters", "another assignment", "no such file"]
    assert all(cause in said for cause, said in zip(causes, found.refused, strict=True))
    assert totals(records) == {"zoe": 2}


@pytest.mark.skipif(os.name == "nt", reason="needs Unix links and file names")
def test_a_folder_from_a_stranger_leads_nowhere_else(room, records):
    (room.inbox / "\x1b[2Jlink.json").symlink_to(room.file)
    (room.inbox / "loop").symlink_to(room.inbox)
    refused = collect(room.assignment, [room.inbox], records).refused
    assert ["not followed" in said and said.isprintable() for said in refused] == [True, True]


def test_a_late_hand_in_is_marked_and_flagged(room, records):
    room.hand_in("ada", FLUX, at=TOO_LATE)
    (remark,) = collect(room.assignment, [room.inbox], records).remarks
    assert "late: handed in 2027-02-02 00:00+01:00" in remark
    assert [(result.late, result.total) for result in records.results()] == [(True, 2)]


def test_of_several_the_last_in_time_counts_in_whatever_order_they_come(room, records):
    older = room.hand_in("ADA", WRONG_FLUX, at=IN_TIME - timedelta(hours=1), name="first")
    newer = room.hand_in("ada", WRONG_FLUX, FLUX)
    late = room.hand_in("ada", WRONG_FLUX, FLUX, POWER, at=TOO_LATE, name="third")
    for path in (newer, late, older):
        found = collect(room.assignment, [path], records)
    assert ["more than one hand-in" in remark for remark in found.remarks] == [True, True]
    assert totals(records) == {"ada": 2}
    collect(room.assignment, [], records, count_late=True)
    assert totals(records) == {"ada": 8}


def test_starting_again_with_fresh_tries_is_noticed(room, records):
    room.hand_in("ada", WRONG_FLUX, WRONG_FLUX, at=IN_TIME - timedelta(hours=1), name="first")
    room.hand_in("ada", FLUX)
    assert "lacks answers" in "".join(collect(room.assignment, [room.inbox], records).remarks)


def test_a_corrected_key_marks_everyone_anew(room, records):
    room.edit("plate.toml", '"E*A"', '"2*E*A"')
    room.hand_in("ada", FLUX, POWER, ("power", "1"))
    collect(room.assignment, [room.inbox], records)
    assert totals(records) == {"ada": 2}
    room.edit("plate.toml", '"2*E*A"', '"E*A"')
    ((remark, students),) = collect(room.assignment, [], records).remarks.items()
    assert ("another version of the template" in remark, students) == (True, ["ada"])
    assert totals(records) == {"ada": 8}


def test_a_template_that_breaks_leaves_the_marks_as_they_were(room, records):
    collect(room.assignment, [room.hand_in("ada", FLUX)], records)
    room.edit("plate.toml", "stars = 1", 'stars = 1\nrequire = ["T < 0"]')
    assert "plate.toml" in collect(room.assignment, [], records).unmarked["ada"]
    assert totals(records) == {"ada": 2}
