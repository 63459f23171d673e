"""Results for tests that need marks but no marker."""

from datetime import UTC, datetime

from heatquiz.store.classwork import PartMark, Result


def result(student, *scores, late=False, mistakes=(), text="7 W"):
    """Each score is a part worth 2 points; two parts make an exercise."""
    marks = tuple(
        PartMark(
            exercise=index // 2 + 1,
            part_number=index % 2 + 1,
            template_id="shield" if index < 2 else "pane",
            part_id="ab"[index % 2],
            text=text,
            status="correct" if score == 2 else "wrong",
            mistakes=mistakes if score < 2 else (),
            tries=1,
            score=float(score),
            possible=2.0,
        )
        for index, score in enumerate(scores)
    )
    time = datetime(2027, 2, 1, 12, tzinfo=UTC)
    return Result(student=student, handed_in=time, late=late, edition="first", marks=marks)
