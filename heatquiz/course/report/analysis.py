"""The spread of scores, classical item analysis, and the mistakes that a class makes."""

import statistics
from collections import Counter, defaultdict
from collections.abc import Sequence

from heatquiz.course.marking import UNANSWERED
from heatquiz.records import record
from heatquiz.store.classwork import PartMark, Result

BINS = 10
_FEWEST_FOR_A_CORRELATION = 3
_HARD, _EASY, _WEAK = 0.3, 0.9, 0.2


@record
class Spread:
    mean: float
    median: float
    deviation: float
    lowest: float
    highest: float
    bins: tuple[int, ...]
    """Students in each tenth of the possible points; the last includes full marks."""


@record
class PartStatistics:
    name: str
    students: int
    answered: int
    difficulty: float
    """The share of the part's points that the class missed."""
    discrimination: float | None
    """The correlation of the part's score with the rest of the total; None if either is flat."""
    mean_tries: float

    @property
    def remark(self) -> str:
        if self.discrimination is not None and self.discrimination < -_WEAK:
            return "check the key"
        if 1 - self.difficulty < _HARD:
            return "hard"
        return "easy" if 1 - self.difficulty > _EASY else ""


@record
class ClassMistake:
    id: str
    students: int
    parts: tuple[str, ...]
    """Where it was made, most often first."""


@record
class Analysis:
    students: int
    late: int
    possible: float
    spread: Spread
    parts: tuple[PartStatistics, ...]
    mistakes: tuple[ClassMistake, ...]
    """Most common first."""


def analyse(results: Sequence[Result]) -> Analysis:
    """`results` is not empty."""
    possible = results[0].possible
    by_part: dict[tuple[int, str], list[tuple[PartMark, float]]] = defaultdict(list)
    for result in results:
        total = result.total
        for mark in result.marks:
            by_part[mark.exercise, mark.part_id].append((mark, total - mark.score))
    in_order = sorted(by_part.values(), key=lambda got: (got[0][0].exercise, got[0][0].part_number))
    return Analysis(
        students=len(results),
        late=sum(result.late for result in results),
        possible=possible,
        spread=_spread([result.total for result in results], possible),
        parts=tuple(map(_part_statistics, in_order)),
        mistakes=_mistakes(results),
    )


def _name(mark: PartMark) -> str:
    return f"{mark.exercise}. {mark.template_id}: {mark.part_id}"


def _spread(totals: list[float], possible: float) -> Spread:
    tenths = Counter(int(round(BINS * total / (possible or 1), 9)) for total in totals)
    tenths[BINS - 1] += tenths[BINS]
    return Spread(
        mean=statistics.fmean(totals),
        median=statistics.median(totals),
        deviation=statistics.pstdev(totals),
        lowest=min(totals),
        highest=max(totals),
        bins=tuple(tenths[index] for index in range(BINS)),
    )


def _part_statistics(marks_and_rests: list[tuple[PartMark, float]]) -> PartStatistics:
    marks = [mark for mark, _ in marks_and_rests]
    # A part worth nothing still has answers that are right or wrong.
    shares = [m.score / m.possible if m.possible else float(m.status == "correct") for m in marks]
    tries = [mark.tries for mark in marks if mark.tries]
    return PartStatistics(
        name=_name(marks[0]),
        students=len(marks),
        answered=sum(mark.status != UNANSWERED for mark in marks),
        difficulty=1 - statistics.fmean(shares),
        discrimination=_correlation(shares, [rest for _, rest in marks_and_rests]),
        mean_tries=statistics.fmean(tries or [0]),
    )


def _correlation(first: list[float], second: list[float]) -> float | None:
    # Rounding errors in a sum must not pass for variation.
    is_flat = any(max(values) - min(values) < 1e-9 for values in (first, second))
    if is_flat or len(first) < _FEWEST_FOR_A_CORRELATION:
        return None
    return statistics.correlation(first, second)


def _mistakes(results: Sequence[Result]) -> tuple[ClassMistake, ...]:
    students = defaultdict(set)
    places: dict[str, Counter[str]] = defaultdict(Counter)
    for result in results:
        for mark in result.marks:
            for mistake in mark.mistakes:
                students[mistake].add(result.student)
                places[mistake][_name(mark)] += 1
    found = (
        ClassMistake(mistake, len(who), tuple(name for name, _ in places[mistake].most_common()))
        for mistake, who in students.items()
    )
    return tuple(sorted(found, key=lambda mistake: (-mistake.students, mistake.id)))
