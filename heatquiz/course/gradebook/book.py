"""Joins the results of an assignment with a roster."""

from collections.abc import Sequence

from heatquiz.course.roster.matching import match
from heatquiz.course.roster.reading import Person, Roster
from heatquiz.records import record
from heatquiz.store.classwork import Result

ON_TIME, LATE, MISSING, UNKNOWN = "on time", "late", "missing", "not on roster"


def rounded(points: float) -> float:
    """Points are added up exactly, and rounded only to be shown."""
    return round(points, 2)


@record
class Row:
    person: Person
    result: Result | None
    is_listed: bool = True

    @property
    def status(self) -> str:
        if self.result is None:
            return MISSING
        if not self.is_listed:
            return f"{UNKNOWN}, {LATE}" if self.result.late else UNKNOWN
        return LATE if self.result.late else ON_TIME

    @property
    def total(self) -> float:
        return rounded(self.result.total) if self.result else 0.0

    def score(self, exercise: int) -> float | None:
        if self.result is None:
            return None
        return rounded(sum(mark.score for mark in self.result.marks if mark.exercise == exercise))


@record
class Gradebook:
    assignment_id: str
    title: str
    possible: float
    exercises: dict[int, str]
    """The template of each exercise, by its number."""
    rows: tuple[Row, ...]

    @property
    def missing(self) -> list[Person]:
        return [row.person for row in self.rows if row.result is None]

    @property
    def unknown(self) -> list[Person]:
        return [row.person for row in self.rows if not row.is_listed]


def make_gradebook(
    assignment_id: str, title: str, results: Sequence[Result], roster: Roster | None = None
) -> Gradebook:
    """Rows follow the roster, then come those who are not on it. `results` is not empty."""
    people = roster.people if roster else ()
    unplaced = {result.student: result for result in results}
    matched = match(unplaced, people)
    rows = [Row(each, unplaced.pop(matched[each]) if each in matched else None) for each in people]
    rows += [Row(Person(student), result, not roster) for student, result in unplaced.items()]
    exercises = {mark.exercise: mark.template_id for mark in results[0].marks}
    return Gradebook(assignment_id, title, rounded(results[0].possible), exercises, tuple(rows))
