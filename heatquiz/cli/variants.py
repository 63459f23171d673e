"""The options that choose a variant, which `show` and `grade` share."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

import click

from heatquiz.files.text import one_line

if TYPE_CHECKING:
    from heatquiz.cli.session import Session
    from heatquiz.exercise.variant import Variant

DEFAULT_SEED = 1

seed_option = click.option(
    "--seed", type=int, metavar="N", help=f"Which variant; by default {DEFAULT_SEED}."
)
set_option = click.option(
    "--set",
    "settings",
    metavar="NAME=VALUE",
    multiple=True,
    help="Fix a given, in its own unit. Write a list as [1,2,3].",
)


def pairs(texts: Sequence[str], flag: str, form: str) -> dict[str, str]:
    """The values of an option that is repeated as NAME=VALUE."""
    found: dict[str, str] = {}
    for text in texts:
        name, equals, value = text.partition("=")
        if not equals or not name.strip():
            raise click.BadParameter(f"'{one_line(text)}' is not {form}.", param_hint=flag)
        if name.strip() in found:
            raise click.BadParameter(f"{one_line(name)} comes twice.", param_hint=flag)
        found[name.strip()] = value
    return found


def chosen_variant(
    session: Session, template: str, seed: int | None, settings: Sequence[str]
) -> Variant:
    from heatquiz.exercise.faults import ChoiceError
    from heatquiz.exercise.variant import draw

    values = {
        name: _value(name, text) for name, text in pairs(settings, "--set", "NAME=VALUE").items()
    }
    loaded = session.bank.template(template)
    try:
        return draw(loaded, DEFAULT_SEED if seed is None else seed, values)
    except ChoiceError as error:
        raise click.BadParameter(str(error), param_hint="--set") from None


def _value(name: str, text: str) -> float | tuple[float, ...]:
    text = text.strip().replace("−", "-")
    is_list = text.startswith("[") and text.endswith("]")
    try:
        numbers = tuple(map(float, text[1:-1].split(",") if is_list else [text]))
    except ValueError:
        numbers = (math.nan,)
    if not all(map(math.isfinite, numbers)):
        raise click.BadParameter(
            f"set {one_line(name)} to a plain number in the given's own unit, such as 1.5, "
            "or to a list, such as [1,2,3].",
            param_hint="--set",
        )
    return numbers if is_list else numbers[0]
