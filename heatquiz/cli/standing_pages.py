"""A student's progress as plain text and as JSON."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from heatquiz.cli.terminal import table, wrapped
from heatquiz.grading.mistakes.catalogue import title_of
from heatquiz.trainer.overview import Overview, Statistics
from heatquiz.words import counted

_LISTED = 5


def progress(overview: Overview, statistics: Statistics) -> str:
    level = overview.level
    active = sum(day.answers > 0 for day in statistics.calendar[-28:])
    head = [
        f"{overview.student}: level {level.number} ({level.title}), "
        f"{counted(overview.points, 'point')}",
        f"Answers: {statistics.answers:,}, of which {statistics.right_answers:,} right, "
        f"in {statistics.seconds / 60:,.0f} min",
        f"Today: {counted(overview.solved_today, 'part')} solved (goal {overview.daily_goal})",
        f"Streak: {counted(overview.streak, 'day')} (best {statistics.best_streak}); "
        f"active on {active} of the last 28 days",
        f"Right in a row: {overview.run} (best {statistics.best_run})",
        f"Next step: {overview.next_step}",
    ]
    topics = [
        (
            each.station.topic,
            f"{each.stars} of 3 stars",
            f"{each.solved} of {each.templates} solved",
            f"{each.due} due for review" if each.due else "",
        )
        for each in overview.course
    ]
    reviews = [(str(each.due), each.title) for each in statistics.reviews[:_LISTED]]
    mistakes = [(counted(m.times, "time"), title_of(m.id)) for m in statistics.mistakes[:_LISTED]]
    earned = [badge.title for badge in statistics.badges if badge.earned]
    tables: dict[str, Sequence[Sequence[str]]] = {
        "Topics": topics,
        "Next reviews": reviews,
        "Your most frequent mistakes": mistakes,
    }
    badges = f"Badges: {len(earned)} of {len(statistics.badges)}. {', '.join(earned)}"
    sections = (f"{title}\n{table(rows, '  ')}" for title, rows in tables.items() if rows)
    return "\n\n".join(["\n".join(head), *sections, wrapped(badges)])


def progress_data(overview: Overview, statistics: Statistics) -> dict[str, Any]:
    return {
        "student": overview.student,
        "points": overview.points,
        "level": overview.level.number,
        "answers": statistics.answers,
        "right_answers": statistics.right_answers,
        "seconds": round(statistics.seconds, 1),
        "run": overview.run,
        "best_run": statistics.best_run,
        "streak": overview.streak,
        "best_streak": statistics.best_streak,
        "solved_today": overview.solved_today,
        "daily_goal": overview.daily_goal,
        "topics": [
            {
                "topic": each.station.topic,
                "title": each.station.title,
                "stars": each.stars,
                "solved": each.solved,
                "templates": each.templates,
                "due": each.due,
            }
            for each in overview.course
        ],
        "reviews": [{"template": r.template_id, "due": str(r.due)} for r in statistics.reviews],
        "mistakes": [{"id": each.id, "times": each.times} for each in statistics.mistakes],
        "badges": [badge.id for badge in statistics.badges if badge.earned],
        "days": [asdict(d) | {"date": str(d.date)} for d in statistics.calendar if d.answers],
    }
