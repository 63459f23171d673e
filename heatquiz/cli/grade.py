"""`grade`: marks answers, from the command line or as JSON Lines, and stores nothing."""

from __future__ import annotations

import json
import sys
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any

import click

from heatquiz.cli import terminal
from heatquiz.cli.session import Session, pass_session
from heatquiz.cli.variants import DEFAULT_SEED, chosen_variant, pairs, seed_option, set_option
from heatquiz.errors import HeatQuizError
from heatquiz.notation.style import Style
from heatquiz.work import limited

if TYPE_CHECKING:
    from heatquiz.exercise.variant import Variant
    from heatquiz.grading.verdict import Verdict

LONGEST_LINE = 1_000_000
_FIELDS = ("status", "score", "read_as", "mistake", "follow_through", "feedback")


class RequestError(HeatQuizError):
    """A line of a batch is not a request."""


@click.command()
@click.argument("template", required=False)
@seed_option
@set_option
@click.option("--answer", "answers", metavar="PART=TEXT", multiple=True, help="An answer to mark.")
@click.option("--json", "as_json", is_flag=True, help="Write JSON.")
@click.option("--batch", is_flag=True, help="Mark JSON Lines from standard input, a result a line.")
@pass_session
def grade(
    session: Session,
    template: str | None,
    seed: int | None,
    settings: tuple[str, ...],
    answers: tuple[str, ...],
    as_json: bool,
    batch: bool,
) -> None:
    """Mark answers to one variant, and store nothing.

    TEMPLATE is an id or a file's path. A line of --batch reads:

    \b
      {"template": "ID", "seed": 1, "set": {"T_1": 150}, "answers": {"net": "7.42 kW"}}
    """
    from heatquiz.exercise.faults import ChoiceError

    for_json = Style(ascii=session.asked_for_ascii)
    if batch:
        if template is not None or seed is not None or settings or answers:
            raise click.UsageError("With --batch, each line names its template, seed and answers.")
        for line in _lines():
            terminal.say_json(_reply(session, line, for_json), indent=None)
        return
    if template is None or not answers:
        raise click.UsageError("Give a TEMPLATE and at least one --answer PART=TEXT, or --batch.")
    typed = pairs(answers, "--answer", "PART=TEXT")
    with limited():
        variant = chosen_variant(session, template, seed, settings)
        try:
            verdicts = _verdicts(variant, typed, for_json if as_json else session.style)
        except ChoiceError as error:
            raise click.BadParameter(str(error), param_hint="--answer") from None
    if as_json:
        terminal.say_json(_result(verdicts), indent=None)
        return
    for part_id, verdict in verdicts.items():
        session.say(_described(part_id, verdict))


def _verdicts(variant: Variant, answers: Mapping[str, str], style: Style) -> dict[str, Verdict]:
    """In the order of the parts, so that each follows through from those before it."""
    from heatquiz.grading.marker import mark

    for part_id in answers:
        variant.part(part_id)
    verdicts: dict[str, Verdict] = {}
    for part in variant.parts:
        if part.id in answers:
            earlier = {part_id: answers[part_id] for part_id in verdicts}
            verdicts[part.id] = mark(variant, part.id, answers[part.id], earlier, style)
    return verdicts


def _result(verdicts: Mapping[str, Verdict]) -> dict[str, Any]:
    return {
        "parts": {
            part_id: {name: getattr(verdict, name) for name in _FIELDS}
            for part_id, verdict in verdicts.items()
        }
    }


def _described(part_id: str, verdict: Verdict) -> str:
    notes = [f"score {verdict.score:.2g}"]
    notes += ["follow-through"] if verdict.follow_through else []
    notes += [f"mistake: {verdict.mistake}"] if verdict.mistake else []
    lines = [f"{part_id}: {verdict.status} ({', '.join(notes)})"]
    lines += [f"  Read as: {verdict.read_as}"] if verdict.read_as else []
    lines += [terminal.wrapped(verdict.feedback, "  ")] if verdict.feedback else []
    return "\n".join(lines)


def _lines() -> Iterator[bytes]:
    """Bytes, since JSON is UTF-8 whatever the console's encoding. Overlong lines are cut short."""
    while line := sys.stdin.buffer.readline(LONGEST_LINE + 1):
        rest = line
        while len(rest) > LONGEST_LINE and not rest.endswith(b"\n"):
            rest = sys.stdin.buffer.readline(LONGEST_LINE + 1)
        if line.strip() or len(line) > LONGEST_LINE:
            yield line


def _reply(session: Session, line: bytes, style: Style) -> dict[str, Any]:
    from heatquiz.exercise.variant import draw

    try:
        template, seed, values, answers = _request(line)
        with limited():
            variant = draw(session.bank.template(template), seed, values)
            return _result(_verdicts(variant, answers, style))
    except Exception as error:
        # Not even a fault of ours may cost the other lines their marks.
        return {"error": terminal.explanation(error)}


def _request(line: bytes) -> tuple[str, int, dict[str, Any], dict[str, str]]:
    if len(line) > LONGEST_LINE:
        raise RequestError(f"The line is longer than {LONGEST_LINE:,} bytes.")
    try:
        request = json.loads(line.decode("utf-8-sig"))
    except (ValueError, RecursionError):
        raise RequestError("The line is not JSON in UTF-8.") from None
    if not isinstance(request, dict):
        raise RequestError('The line must be an object with "template" and "answers".')
    request = {name: value for name, value in request.items() if value is not None}
    template, answers = request.get("template"), request.get("answers")
    seed, values = request.get("seed", DEFAULT_SEED), request.get("set", {})
    if not isinstance(template, str):
        raise RequestError('"template" must be an id or the path of a file.')
    if type(seed) is not int:
        raise RequestError('"seed" must be a whole number.')
    if not isinstance(values, dict):
        raise RequestError('"set" must be an object, such as {"T_1": 150}.')
    if not isinstance(answers, dict) or {*map(type, answers.values())} - {str, int, float}:
        raise RequestError('"answers" must be an object of texts, such as {"net": "7.42 kW"}.')
    return template, seed, values, {part_id: str(text) for part_id, text in answers.items()}
