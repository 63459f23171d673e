"""Reads a roster from CSV or xlsx."""

import re
from pathlib import Path

from heatquiz.course.roster.cells import Grid, readings
from heatquiz.course.roster.columns import IDENTIFYING, roles
from heatquiz.course.students import MAX_ID_LENGTH, student_key
from heatquiz.files.reading import FileError
from heatquiz.files.text import one_line
from heatquiz.records import record

_ROWS_ABOVE_THE_HEADER = 20
_ROUNDED_BY_A_SPREADSHEET = re.compile(r"\d(?:[.,]\d+)?E\+\d+", re.IGNORECASE)
# Brightspace puts # before an id; spreadsheets keep leading zeros with ' or ="...".
_WRAPPED_ID = re.compile(r"""[#'](.*)|="(.*)"|(\d+)\.0+""")
_CANVAS_NOTES = re.compile(r"Points Possible|Muted|Manual Posting")


@record(slots=True)
class Person:
    id: str
    name: str = ""
    login: str = ""
    number: str = ""
    email: str = ""
    canvas_id: str = ""
    section: str = ""


@record
class Roster:
    people: tuple[Person, ...]
    notices: tuple[str, ...] = ()


def read_roster(path: Path) -> Roster:
    header, rows = _best_reading(path)
    columns = roles(header)
    people: dict[str, tuple[int, Person]] = {}
    notices = []
    for line, cells in rows:
        if cells == header or _CANVAS_NOTES.match(next(filter(None, cells))):
            continue
        _check_shape(path, line, cells, len(header), columns)
        person = _person({role: cells[at] for role, at in columns.items() if at < len(cells)})
        if _ROUNDED_BY_A_SPREADSHEET.fullmatch(person.id):
            reason = f"a spreadsheet has rounded this id to {person.id}; format the ids as text"
            raise FileError(path, reason, line)
        if not any(map(str.isalnum, person.id)):
            notices.append(str(FileError(path, "this row has no id and was left out", line)))
            continue
        first_line, first = people.setdefault(student_key(person.id), (line, person))
        if student_key(first.name) != student_key(person.name):
            reason = f"the id {person.id} is also on line {first_line}, with another name; mend one"
            raise FileError(path, reason, line)
    if not people:
        raise FileError(path, "the roster lists no student; put one on each row under the header")
    return Roster(tuple(person for _, person in people.values()), tuple(notices))


def _best_reading(path: Path) -> tuple[list[str], Grid]:
    """The header that names the most columns, on any sheet or with any delimiter, and its rows."""
    best: tuple[list[str], Grid] | None = None
    most, is_bare_list = 0, True
    grid: Grid = []
    for grid in readings(path):
        is_bare_list &= all(cells[0] and not any(cells[1:]) for _, cells in grid)
        for index, (_, cells) in enumerate(grid[:_ROWS_ABOVE_THE_HEADER]):
            found = roles(cells)
            if len(found) > most and any(role in found for role in IDENTIFYING):
                best, most = (cells, grid[index + 1 :]), len(found)
    if best:
        return best
    if is_bare_list and not any(" " in cells[0] for _, cells in grid):
        return ["student"], grid
    raise FileError(
        path, "no column is headed `student`, `id`, `username` or `email`; add such a header row"
    )


def _check_shape(
    path: Path, line: int, cells: list[str], width: int, columns: dict[str, int]
) -> None:
    if any(cells[width:]):
        reason = "this row has more cells than the header; put a name with a comma in quotes"
        raise FileError(path, reason, line)
    read = [cells[at] for at in columns.values() if at < len(cells)]
    if any(re.search(r"\n.*[,;\t]", cell) for cell in read):
        raise FileError(path, 'a quote (") opens here and takes in later rows; close it', line)


def _person(cells: dict[str, str]) -> Person:
    text = {role: one_line(cell, MAX_ID_LENGTH) for role, cell in cells.items()}
    ids = {role: _bare(text.get(role, "")) for role in (*IDENTIFYING, "other_id", "canvas_id")}
    both_names = f"{text.get('first_name', '')} {text.get('last_name', '')}".strip()
    return Person(
        id=next((ids[role] for role in IDENTIFYING if ids[role]), ""),
        name=both_names or text.get("name", ""),
        login=ids["login"],
        number=ids["number"] or ids["other_id"],
        email=ids["email"],
        canvas_id=ids["canvas_id"],
        section=text.get("section", ""),
    )


def _bare(cell: str) -> str:
    wrapped = _WRAPPED_ID.fullmatch(cell)
    return "".join(wrapped.groups("")) if wrapped else cell
