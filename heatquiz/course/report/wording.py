"""What the terminal and the page both say."""

from heatquiz.course.report.analysis import Analysis, ClassMistake, PartStatistics
from heatquiz.grading.mistakes.catalogue import title_of
from heatquiz.words import counted, first_few, plural

MISTAKES, SPREAD, PARTS = "What to teach again", "Spread of scores", "Parts"
NO_MISTAKES = "No answer showed a known mistake."
LEGEND = (
    "Difficulty is the share of a part's points that the class missed. Discrimination is the "
    "correlation of a part's score with the rest of the total: above 0.3, the part tells strong "
    "students from weak ones; below 0, its key or its wording deserves a look."
)
_PLACES_NAMED = 3


def points(amount: float) -> str:
    return f"{round(amount, 2):g} {plural('point', amount)}"


def headline(analysis: Analysis) -> str:
    late = f" ({analysis.late} late)" if analysis.late else ""
    return f"{counted(analysis.students, 'student')}{late}, {points(analysis.possible)}"


def summary(analysis: Analysis) -> str:
    spread = analysis.spread
    return (
        f"Mean {spread.mean:.2f}, median {spread.median:.2f}, standard deviation "
        f"{spread.deviation:.2f}, from {spread.lowest:.2f} to {spread.highest:.2f} points."
    )


def mistake_title(mistake: ClassMistake) -> str:
    return f"{title_of(mistake.id)} ({mistake.id})"


def places(mistake: ClassMistake) -> str:
    return "in " + first_few(mistake.parts, _PLACES_NAMED, "; ")


def discrimination(part: PartStatistics) -> str:
    return "n/a" if part.discrimination is None else f"{part.discrimination:+.2f}"
