"""Loading choice parts."""

from __future__ import annotations

from heatquiz.exercise.loading.part_schema import ChoiceTable
from heatquiz.exercise.loading.parts.loader import PartLoader
from heatquiz.exercise.parts.choice import ChoicePart, Option
from heatquiz.notation.tree import Expression, names_in
from heatquiz.scene.errors import KeyPath


def load_choice(loader: PartLoader, table: ChoiceTable, where: KeyPath) -> ChoicePart:
    options = []
    for index, option in enumerate(table.option):
        here = (*where, "option", index)
        correct: bool | Expression = option.correct is True
        if isinstance(option.correct, str):
            correct = loader.scope.condition(option.correct, (*here, "correct"))
            loader.scope.show(names_in(correct), (*here, "correct"))
        text = loader.scope.text(option.text, (*here, "text"))
        feedback = loader.scope.text(option.feedback, (*here, "feedback"))
        options.append(Option(text, feedback, correct))
    if all(option.correct is False for option in options):
        loader.scope.fault(where, "no option is right; mark one with correct = true")
    multiple = table.multiple
    if multiple is None:
        multiple = sum(option.correct is True for option in options) > 1
    return ChoicePart(
        **loader.common(table, where),
        options=tuple(options),
        multiple=multiple,
        shuffle=table.shuffle,
    )
