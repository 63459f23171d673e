import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from heatquiz.course.roster.matching import match
from heatquiz.course.roster.reading import Person, read_roster
from heatquiz.files.reading import FileError

CLASS = [("007", "Zoë Müller"), ("ada", "Ada King")]


@pytest.fixture
def roster(tmp_path):
    def read(text, encoding="utf-8"):
        (tmp_path / "roster.csv").write_bytes(text.encode(encoding))
        return read_roster(tmp_path / "roster.csv")

    return read


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        "student,name\n007,Zoë Müller\nada,Ada King",
        "Heat transfer, winter;\r\n\r\n ID ; NAME \r\n007;Zoë Müller\r\n;\r\nada;Ada King;\r\n",
        'sep=;\nName;Student ID\n"Zoë Müller";="007"\nAda King;ada\nAda King;ADA\n',
        "Vorname\tName\tUsername\nZoë\tMüller\t'007\nAda\tKing\tada\n",
        "OrgDefinedId,Last Name,First Name\n#007,Müller,Zoë\n#ada,King,Ada\n",
        "Student,ID,SIS User ID,SIS Login ID,Section\n    Points Possible,,,,\n"
        "Zoë Müller,11,s1,007,A\nAda King,12,s2,ada,A\n",
    ],
    ids=["plain", "title and semicolons", "spreadsheet", "tabs", "brightspace", "canvas"],
)
def test_a_roster_reads_the_same_however_it_was_saved(roster, text, encoding):
    assert [(person.id, person.name) for person in roster(text, encoding).people] == CLASS


def test_a_bare_list_of_ids_needs_no_header(roster):
    assert roster("007\nada\n").people == (Person("007"), Person("ada"))


def test_a_row_without_an_id_is_named(roster):
    (notice,) = roster("id,name\nada,Ada\n,Bob\n").notices
    assert "roster.csv:3: this row has no id" in notice


def test_xlsx_keeps_leading_zeros_and_finds_the_sheet(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes on the course"])
    sheet = book.create_sheet()
    for row in [["Class list"], [], ["Student", "Name"], [7, "Zoë Müller"], CLASS[1]]:
        sheet.append(row)
    sheet["A4"].number_format = "000"
    book.save(tmp_path / "roster.xlsx")
    assert [(p.id, p.name) for p in read_roster(tmp_path / "roster.xlsx").people] == CLASS


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("ada,Ada King\nbob,Bob Lee\n", "no column is headed"),
        ("id,name\nada,Ada\nADA,Bob\n", ":3: the id ADA is also on line 2"),
        ("name,id\nKing, Ada,ada\n", ":2: this row has more cells"),
        ('id,name\nada,"Ada\nbob,Bob\n', ":2: a quote"),
        ("id\n2.00679E+11\n", ":2: a spreadsheet has rounded"),
        ("id,name\n", "lists no student"),
        ("", "lists no student"),
        ("id\n" + "a\n" * 20_001, "at most 20,000 rows"),
        ("PK\x03\x04 cut short", "not a sound xlsx"),
    ],
    ids=lambda value: value[:20],
)
def test_what_is_ambiguous_names_its_cause(roster, text, cause):
    with pytest.raises(FileError, match=cause):
        roster(text)


def test_a_workbook_that_unpacks_to_too_much_is_refused(tmp_path):
    with zipfile.ZipFile(tmp_path / "roster.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(21_000_000))
    with pytest.raises(FileError, match="too large"):
        read_roster(tmp_path / "roster.xlsx")


@settings(max_examples=150)
@given(st.lists(st.sampled_from(["student", "id", "name", "7", *',;\t"\n\r\x1b#=é']), max_size=20))
def test_any_text_is_a_roster_or_a_message(tmp_path_factory, pieces):
    path = tmp_path_factory.getbasetemp() / "fuzzed.csv"
    path.write_bytes("".join(pieces).encode())
    try:
        shown = "".join(person.id + person.name for person in read_roster(path).people)
    except FileError as error:
        shown = str(error)
    assert shown and shown.isprintable()


def test_matching_is_generous_only_where_it_is_sure():
    ada, bond, bob = Person("Ada"), Person("7"), Person("1", login="bob")
    eve, first, second = Person("eve@example.org"), Person("042"), Person("0042")
    students = ["ada", "007", "bob", "1", "eve", "42", "mallory"]
    matched = match(students, [ada, bond, bob, eve, first, second])
    assert matched == {ada: "ada", bond: "007", bob: "1", eve: "eve"}
