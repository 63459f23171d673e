import io
import json

import openpyxl
import pytest

from heatquiz.course.gradebook.book import make_gradebook
from heatquiz.course.gradebook.formats import FORMATS
from heatquiz.course.roster.reading import Person, Roster
from tests.course.results import result

RESULTS = [
    result("ADA", 2, 2, 2 / 3, text="=1+1"),
    result("42", 0, 2, 0, late=True),
    result("@eve", 2, 0, 0),
]
ROSTER = Roster(
    (
        Person("ada", "King, Ada", "ada", "0001", "ada@example.org", "501", "A"),
        Person("0042", "=Bob"),
        Person("cy", "Cy"),
    )
)


def written(form, roster=ROSTER):
    return FORMATS[form](make_gradebook("week-3", "Shields", RESULTS, roster))


@pytest.mark.parametrize(
    ("form", "lines"),
    [
        (
            "csv",
            [
                "student,name,1 shield,2 pane,total,possible,percent,status,handed_in",
                'ada,"King, Ada",4,0.67,4.67,6,77.8,on time,2027-02-01T12:00:00+00:00',
                "0042,'=Bob,2,0,2,6,33.3,late,2027-02-01T12:00:00+00:00",
                "cy,Cy,,,0,6,0,missing,",
                "'@eve,,2,0,2,6,33.3,not on roster,2027-02-01T12:00:00+00:00",
            ],
        ),
        (
            "canvas",
            [
                "Student,ID,SIS User ID,SIS Login ID,Section,Shields",
                "Points Possible,,,,,6",
                '"King, Ada",501,0001,ada,A,4.67',
                "'=Bob,,0042,0042,,2",
            ],
        ),
        ("moodle", ["username,idnumber,Shields", "ada,0001,4.67", "0042,0042,2"]),
        (
            "brightspace",
            [
                "OrgDefinedId,Username,Shields Points Grade,End-of-Line Indicator",
                "0001,ada,4.67,#",
                "0042,,2,#",
            ],
        ),
    ],
)
def test_csv_formats(form, lines):
    assert written(form).decode().splitlines() == lines


def test_without_a_roster_everyone_is_listed():
    assert written("moodle", None).decode().split() == [
        "username,Shields",
        "ada,4.67",
        "42,2",
        "'@eve,2",
    ]


def test_json_keeps_text_exactly_and_lists_the_unmatched():
    book = json.loads(written("json"))
    assert (book["missing"], book["unknown"]) == (["cy"], ["@eve"])
    assert (book["students"][0]["parts"][0]["answer"], book["students"][1]["late"]) == (
        "=1+1",
        True,
    )


def test_xlsx_has_a_sheet_by_part_and_no_formula():
    book = openpyxl.load_workbook(io.BytesIO(written("xlsx")))
    assert list(book["By part"].values)[:2] == [
        ("student", "name", "1 a", "1 b", "2 a", "total"),
        ("ada", "King, Ada", 2, 2, 0.67, 4.67),
    ]
    assert (book["Answers"]["I2"].value, book["Scores"]["A3"].value) == ("=1+1", "0042")
    assert book["Scores"]["A1"].font.bold and book["Scores"].freeze_panes == "B2"
    assert "f" not in {cell.data_type for sheet in book for row in sheet for cell in row}


def test_moodle_gets_no_username_where_the_roster_has_none():
    exported = Roster((Person("42", "Bob", number="42", email="bob@uni.example"),))
    lines = written("moodle", exported).decode().split()
    assert lines == ["idnumber,email,Shields", "42,bob@uni.example,2"]
