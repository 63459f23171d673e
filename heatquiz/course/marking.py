"""Marks a hand-in from its typed answers alone, on variants that are drawn anew."""

from dataclasses import dataclass, field
from itertools import takewhile

from heatquiz.course.assignment import Assignment, Exercise
from heatquiz.course.hand_in import Answer, HandIn, Work
from heatquiz.exercise.variant import Variant, draw
from heatquiz.game.attempt import GAVE_UP
from heatquiz.grading.marker import mark
from heatquiz.grading.verdict import UNREADABLE
from heatquiz.store.classwork import PartMark, Result

UNANSWERED = "unanswered"


@dataclass
class _Tally:
    """One part, while its answers are replayed."""

    tries: int = 0
    given_up: bool = False
    score: float = 0.0
    status: str = UNANSWERED
    text: str = ""
    mistakes: list[str] = field(default_factory=list)


def mark_hand_in(assignment: Assignment, hand_in: HandIn) -> tuple[Result, list[str]]:
    """The result, and what the instructor should know, each remark to follow "The student ..."."""
    marks: list[PartMark] = []
    remarks: list[str] = []
    for exercise in assignment.exercises:
        variant = draw(exercise.template, exercise.seed(hand_in.student))
        work = hand_in.work_on(exercise)
        tallies = {part.id: _Tally() for part in variant.parts}
        if work:
            found = _differences(work, variant) + _replay(work, variant, tallies, assignment.tries)
            place = f"exercise {exercise.number} ({exercise.template.id})"
            remarks += [f"{place}: {remark}" for remark in dict.fromkeys(found)]
        marks += _part_marks(exercise, variant, tallies)
    set_work = {(exercise.template.id, exercise.repeat) for exercise in assignment.exercises}
    if any((work.template, work.repeat) not in set_work for work in hand_in.exercises):
        remarks.append("answers to an exercise that the assignment does not have were ignored")
    result = Result(
        student=hand_in.student,
        handed_in=hand_in.handed_in,
        late=assignment.is_late(hand_in.handed_in),
        edition=assignment.edition,
        marks=tuple(marks),
    )
    return result, remarks


def _differences(work: Work, variant: Variant) -> list[str]:
    other_version = work.content_hash != variant.template.content_hash
    if work.given != dict(variant.values):
        cause = "another version of the template" if other_version else "an altered file"
        return [f"other given values than yours, from {cause}; marked with yours, so check it"]
    if other_version:
        return ["made with another version of the template; marked with yours"]
    return []


def _replay(
    work: Work, variant: Variant, tallies: dict[str, _Tally], limit: int | None
) -> list[str]:
    remarks = []
    typed: dict[str, str] = {}
    for answer in work.answers:
        tally = tallies.get(answer.part)
        if tally is None:
            remarks.append("answers to a part that the template does not have were ignored")
        elif answer.text is None:
            tally.given_up = True
            tally.status = GAVE_UP if tally.status == UNANSWERED else tally.status
        elif tally.given_up:
            remarks.append("answers after giving up were ignored")
        elif limit is not None and tally.tries >= limit:
            remarks.append(f"answers past the limit of {limit} tries were ignored")
        elif not _count_try(variant, answer, tally, typed):
            remarks.append("an answer could not be read, and cost no try")
    return remarks


def _count_try(variant: Variant, answer: Answer, tally: _Tally, typed: dict[str, str]) -> bool:
    text = answer.text or ""
    before = takewhile(lambda part: part.id != answer.part, variant.parts)
    earlier = {part.id: typed[part.id] for part in before if part.id in typed}
    verdict = mark(variant, answer.part, text, earlier=earlier)
    if verdict.status == UNREADABLE:
        if not tally.tries:
            tally.status, tally.text = UNREADABLE, text
        return False
    typed[answer.part] = text
    tally.tries += 1
    # With a corrected key, an early try may prove right; what came after it is then moot.
    if tally.score < 1:
        if verdict.mistake and verdict.mistake not in tally.mistakes:
            tally.mistakes.append(verdict.mistake)
        if verdict.score >= tally.score:
            tally.score, tally.status, tally.text = verdict.score, verdict.status, text
    return True


def _part_marks(exercise: Exercise, variant: Variant, tallies: dict[str, _Tally]) -> list[PartMark]:
    weight = sum(part.points for part in variant.parts)
    marks = []
    for number, part in enumerate(variant.parts, start=1):
        tally = tallies[part.id]
        possible = exercise.points * (part.points / weight if weight else 1 / len(variant.parts))
        marks.append(
            PartMark(
                exercise=exercise.number,
                part_number=number,
                template_id=exercise.template.id,
                part_id=part.id,
                text=tally.text,
                status=tally.status,
                mistakes=tuple(tally.mistakes),
                tries=tally.tries,
                score=tally.score * possible,
                possible=possible,
            )
        )
    return marks
