"""The import files of learning platforms. They hold only those who handed in and are listed.

A platform may refuse a whole file over one unknown user, and an empty cell may erase a grade.
"""

import re

from heatquiz.course.gradebook.book import Gradebook, Row
from heatquiz.course.roster.reading import Person
from heatquiz.course.sheets import Cell, Sheet

_POINTS_POSSIBLE = "Points Possible"
# Canvas takes a column with such a title for one of its own, and imports nothing from it.
_CANVAS_OWN = re.compile(
    r"(?:Current|Final|Override) (?:Score|Points|Grade)|^(?:Student|ID|Section)$"
)


def canvas(book: Gradebook) -> Sheet:
    """Canvas wants these five columns first, and tries ID, SIS User ID, SIS Login ID and name."""
    title = _CANVAS_OWN.sub(lambda found: found[0].lower(), book.title)
    header = ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", title]
    rows: list[list[Cell]] = [[_POINTS_POSSIBLE, "", "", "", "", book.possible]]
    for row in _graded(book):
        person = row.person
        # Canvas takes any row whose name holds these words for the row of points.
        name = (person.name or person.id).replace(_POINTS_POSSIBLE, _POINTS_POSSIBLE.lower())
        login = person.login or person.id
        rows.append([name, person.canvas_id, _number(person), login, person.section, row.total])
    return Sheet("Canvas", header, rows)


def moodle(book: Gradebook) -> Sheet:
    """Moodle asks which column names the user, so each that is complete is offered."""
    graded = _graded(book)
    columns: dict[str, list[Cell]] = {
        "username": [(row.person.login or row.person.id).lower() for row in graded],
        "idnumber": [_number(row.person) for row in graded],
        "email": [row.person.email for row in graded],
    }
    complete = {title: cells for title, cells in columns.items() if all(cells)}
    # Moodle's own export has no usernames, and a number or an address must not pass for one.
    if len(complete) > 1 and not any(map(_may_be_login, (row.person for row in graded))):
        del complete["username"]
    rows = zip(*complete.values(), (row.total for row in graded), strict=True)
    return Sheet("Moodle", [*complete, book.title], rows)


def brightspace(book: Gradebook) -> Sheet:
    """A row needs one of the two ids, and ends with #."""
    header = ["OrgDefinedId", "Username", f"{book.title} Points Grade", "End-of-Line Indicator"]
    rows: list[list[Cell]] = [
        [_number(row.person), _login(row.person), row.total, "#"] for row in _graded(book)
    ]
    return Sheet("Brightspace", header, rows)


def _graded(book: Gradebook) -> list[Row]:
    return [row for row in book.rows if row.result and row.is_listed]


def _may_be_login(person: Person) -> bool:
    return bool(person.login) or person.id not in (person.number, person.email)


def _number(person: Person) -> str:
    """Where no column of the roster says which it is, an id of digits is a student number."""
    return person.number or (person.id if person.id.isdigit() and not person.login else "")


def _login(person: Person) -> str:
    return person.login or ("" if person.id == _number(person) else person.id)
