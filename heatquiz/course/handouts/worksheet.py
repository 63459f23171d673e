"""Printable sheets, with the variants that each student has in the app, and their key."""

from collections.abc import Iterable, Iterator

from heatquiz.course.assignment import Assignment, Exercise
from heatquiz.course.handouts import paper
from heatquiz.course.handouts.statement import givens_table
from heatquiz.course.html import page, paragraphs, text
from heatquiz.course.report.wording import points
from heatquiz.course.roster.reading import Person
from heatquiz.exercise.figure.build import figures_of
from heatquiz.exercise.figure.svg import to_svg
from heatquiz.exercise.variant import Variant, draw
from heatquiz.records import record


@record
class Worksheets:
    """Two HTML pages, in which each student starts a new sheet of paper."""

    sheets: bytes
    key: bytes


def make_worksheets(assignment: Assignment, people: Iterable[Person]) -> Worksheets:
    sheets: list[str] = []
    keys: list[str] = []
    key_title = f"Key: {assignment.title}"
    for person in people:
        drawn = [(each, draw(each.template, each.seed(person.id))) for each in assignment.exercises]
        sheets.append(_sheet(assignment.title, person, ("".join(_exercise(*e)) for e in drawn)))
        keys.append(_sheet(key_title, person, ("".join(_key(*each)) for each in drawn)))
    return Worksheets(page(assignment.title, sheets), page(key_title, keys))


def _sheet(title: str, person: Person, sections: Iterable[str]) -> str:
    who = f"{person.name} ({person.id})" if person.name else person.id
    header = f"<header><h1>{text(title)}</h1><span>{text(who)}</span></header>"
    return "\n".join([f'<article class="sheet">{header}', *sections, "</article>"])


def _heading(exercise: Exercise, note: str) -> str:
    title = text(exercise.template.title)
    return f'<h2>{exercise.number}. {title} <span class="faint">{text(note)}</span></h2>'


def _exercise(exercise: Exercise, variant: Variant) -> Iterator[str]:
    figures = "".join(f"<figure>{to_svg(figure)}</figure>" for figure in figures_of(variant))
    yield f'<div class="statement">{_heading(exercise, points(exercise.points))}'
    yield paragraphs(variant.text)
    yield f'<div class="data">{givens_table(variant)}{figures}</div></div>'
    yield '<ol class="parts" type="i">'
    for part in variant.parts:
        yield f"<li>{paragraphs(part.ask)}{paper.answer_space(variant, part)}</li>"
    yield "</ol>"


def _key(exercise: Exercise, variant: Variant) -> Iterator[str]:
    yield _heading(exercise, f"{exercise.template.id}, seed {variant.seed}")
    yield '<ol class="parts" type="i">'
    for part in variant.parts:
        yield f'<li><div class="faint">{text(part.ask)}</div>{paper.key(variant, part)}</li>'
    yield "</ol>"
