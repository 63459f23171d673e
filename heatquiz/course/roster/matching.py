"""Finds on a roster the students who handed in."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence

from heatquiz.course.roster.reading import Person
from heatquiz.course.students import student_key


def _loosely(identifier: str) -> str:
    """Spreadsheets drop leading zeros, and a login is often the start of an address."""
    key = student_key(identifier).partition("@")[0]
    return (key.lstrip("0") or "0") if key.isdigit() else key


def _main_id(person: Person) -> tuple[str, ...]:
    return (person.id,)


def _any_id(person: Person) -> tuple[str, ...]:
    return person.id, person.login, person.number, person.email


def match(students: Iterable[str], people: Sequence[Person]) -> dict[Person, str]:
    """The student that each person is. Sure matches come first, and a doubtful one is not made."""
    matched: dict[Person, str] = {}
    waiting = list(students)
    for ids, spelling in ((_main_id, student_key), (_any_id, student_key), (_any_id, _loosely)):
        bearers = _bearers(people, ids, spelling)
        claims = defaultdict(list)
        for student in waiting:
            candidates = bearers[spelling(student)]
            if len(candidates) == 1:
                claims[next(iter(candidates))].append(student)
        for person, claimants in claims.items():
            if person not in matched and len(claimants) == 1:
                matched[person] = claimants[0]
        placed = set(matched.values())
        waiting = [student for student in waiting if student not in placed]
    return matched


def _bearers(
    people: Sequence[Person],
    ids: Callable[[Person], tuple[str, ...]],
    spelling: Callable[[str], str],
) -> defaultdict[str, set[Person]]:
    bearers = defaultdict(set)
    for person in people:
        for identifier in filter(None, ids(person)):
            bearers[spelling(identifier)].add(person)
    return bearers
