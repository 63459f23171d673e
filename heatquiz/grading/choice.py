"""Marking a choice among options, typed as their letters."""

from __future__ import annotations

import re
from collections.abc import Mapping

from heatquiz.exercise.parts.choice import ChoicePart, Option
from heatquiz.exercise.variant import Variant
from heatquiz.grading.verdict import Verdict, by_score
from heatquiz.notation.errors import ReadError
from heatquiz.notation.style import Style
from heatquiz.notation.tokens import checked

_WORD = re.compile(r"[^\s,;+&/().\[\]]+")
_JOINING = ("and", "option", "options")


def read(
    variant: Variant, part: ChoicePart, text: str, style: Style
) -> tuple[tuple[Option, ...], str]:
    letters = _letters(part, checked(text))
    if len(letters) > 1 and not part.multiple:
        raise ReadError("Only one option is right here. Type one letter.", 0, len(text))
    chosen = tuple(option for option in part.options if option.letter in letters)
    return chosen, "; ".join(f"{option.letter}) {option.text}" for option in chosen)


def _letters(part: ChoicePart, text: str) -> set[str]:
    offered = "".join(option.letter for option in part.options)
    plain = _plain(text)
    if len(plain) > 1 or plain not in offered:
        for option in part.options:
            if plain in (_plain(option.text), _plain(f"{option.letter}) {option.text}")):
                return {option.letter}
    how = f"Type {'letters' if part.multiple else 'a letter'} from a to {offered[-1]}."
    letters: set[str] = set()
    for word in _WORD.finditer(text):
        typed = word[0].lower()
        if typed not in _JOINING:
            if not set(typed) <= set(offered) or len(set(typed)) < len(typed):
                raise ReadError(f"That is not one of the options. {how}", *word.span())
            letters.update(typed)
    if not letters:
        raise ReadError(how, 0, len(text))
    return letters


def _plain(text: str) -> str:
    return " ".join(text.casefold().split()).rstrip(".")


def judge(
    variant: Variant, part: ChoicePart, answer: tuple[Option, ...], earlier: Mapping[str, str]
) -> Verdict:
    """Each right option earns its share; the wrong ones together cost as much as all of those.

    So ticking everything earns nothing.
    """
    right = len(part.right_letters)
    hits = sum(option.correct is True for option in answer)
    misses = len(answer) - hits
    score = hits / right - (misses / (len(part.options) - right) if misses else 0)
    explained = [o for o in answer if o.feedback and (not misses or o.correct is not True)]
    notes = [f"{o.letter}) {o.feedback}" if part.multiple else o.feedback for o in explained]
    if part.multiple and hits < right and not misses:
        notes.append("More than that applies.")
    return by_score(round(score, 9), notes)


def model_answer(variant: Variant, part: ChoicePart) -> str:
    return ", ".join(part.right_letters)
