"""`show`: one variant of a template, with its keys if they are asked for."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import click

from heatquiz.cli import terminal
from heatquiz.cli.session import Session, pass_session
from heatquiz.cli.variants import chosen_variant, seed_option, set_option
from heatquiz.notation.style import Style
from heatquiz.words import counted
from heatquiz.work import limited

if TYPE_CHECKING:
    from heatquiz.exercise.parts.base import Part
    from heatquiz.exercise.variant import Variant


@click.command()
@click.argument("template")
@seed_option
@set_option
@click.option("--solution", is_flag=True, help="Add the keys and the worked solutions.")
@click.option("--json", "as_json", is_flag=True, help="Write JSON.")
@pass_session
@limited()
def show(
    session: Session,
    template: str,
    seed: int | None,
    settings: tuple[str, ...],
    solution: bool,
    as_json: bool,
) -> None:
    """Print one variant of a template, with its figure.

    TEMPLATE is an id or a file's path.
    """
    variant = chosen_variant(session, template, seed, settings)
    if as_json:
        terminal.say_json(_data(variant, Style(ascii=session.asked_for_ascii), solution))
    else:
        session.say(_page(variant, session.style, solution))


def _page(variant: Variant, style: Style, with_solution: bool) -> str:
    from heatquiz.cli import pages
    from heatquiz.trainer.tutor import key

    template = variant.template
    stars = counted(template.stars, "star")
    texts = [
        f"{template.title}\n{template.id}, seed {variant.seed} ({template.topic}, {stars})",
        pages.statement(variant),
        pages.figures(variant, style),
        pages.givens(variant, style),
    ]
    for part in variant.parts:
        texts.append(pages.question(variant, part, style, f"[{part.id}]"))
        if with_solution:
            texts.append(pages.solution(key(variant, part.id, style)))
    return pages.blocks(*texts)


def _data(variant: Variant, style: Style, with_solution: bool) -> dict[str, Any]:
    return {
        "id": variant.template.id,
        "seed": variant.seed,
        "title": variant.template.title,
        "text": variant.text,
        "given": {
            row.name: {"value": _plain(row.value), "unit": row.unit.symbol, "label": row.label}
            for row in variant.givens
        },
        "parts": [_part_data(variant, part, style, with_solution) for part in variant.parts],
    }


def _part_data(variant: Variant, part: Part, style: Style, with_solution: bool) -> dict[str, Any]:
    from heatquiz.exercise.faults import NoClosedForm
    from heatquiz.exercise.parts.choice import ChoicePart
    from heatquiz.exercise.parts.number import NumberPart
    from heatquiz.grading.marker import model_answer
    from heatquiz.trainer.tutor import key

    data: dict[str, Any] = {"id": part.id, "kind": part.kind, "ask": part.ask}
    data["unit"] = part.unit.symbol if isinstance(part, NumberPart) else None
    data["details"] = part.details(variant, style)
    if isinstance(part, ChoicePart):
        data["options"] = [{"letter": each.letter, "text": each.text} for each in part.options]
    if with_solution:
        if isinstance(part, NumberPart):
            data["value"] = part.in_own_unit(part.key(variant))
        try:
            data["model_answer"] = model_answer(variant, part.id)
        except NoClosedForm:
            data["model_answer"] = None
        solution = key(variant, part.id, style).solution
        data["solution"] = solution.texts() if solution else []
    return data


def _plain(value: float | tuple[float, ...]) -> object:
    """150, as the author wrote it, and not 150.0."""
    if isinstance(value, tuple):
        return [_plain(item) for item in value]
    return int(value) if value == int(value) and abs(value) < 1e15 else value
