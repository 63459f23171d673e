"""Wrong answers, which cost the most to mark, since their mistake is searched for."""

import re

from heatquiz.grading.marker import model_answer

_OPPOSITES = {"in:": "out:", "out:": "in:", "rising": "falling", "falling": "rising"}


def wrong_answer(variant, part, chance):
    if part.kind == "choice":
        return chance.choice([option.letter for option in part.options if not option.correct])
    if part.kind == "number":
        key = part.in_own_unit(part.key(variant)) or 1
        return f"{key * chance.choice([-1, 1000, 0.5, 1.3]):.4g}"
    right = model_answer(variant, part.id)
    if part.kind == "formula":
        return f"1.37*({right})"
    if part.kind == "balance":
        return f"{right} + 1.37*({max(right.split(' = '), key=len)})"
    if part.kind == "matrix":
        return re.sub("[^,;]+", "0.137", right, count=1)
    return re.sub("|".join(_OPPOSITES), lambda word: _OPPOSITES[word[0]], right)
