"""From the working to the page."""

from __future__ import annotations

from collections.abc import Sequence

from heatquiz.exercise.solution.captions import DISCS
from heatquiz.exercise.solution.laws import BAND_FRACTION
from heatquiz.exercise.solution.page import Chain, Line, Prose, Step
from heatquiz.exercise.solution.restatement import Restatement
from heatquiz.exercise.solution.rounding import Rounding
from heatquiz.exercise.solution.working import Equality, Section, Working
from heatquiz.notation.algebra import multiply
from heatquiz.notation.style import Style
from heatquiz.notation.tree import Call, Expression, Number, Power, rewrite
from heatquiz.notation.typeset import typeset, typeset_name


class Typesetter:
    def __init__(self, restatement: Restatement, style: Style) -> None:
        self._style = style
        self.rounding = Rounding(restatement)

    def steps(self, sections: Sequence[Section], *following: Equality) -> tuple[Step, ...]:
        """`following` are lines further down, which have a say in the digits."""
        lines = [line for section in sections for line in section.lines]
        self.rounding.settle([*(line for line in lines if isinstance(line, Equality)), *following])
        return tuple(Step(s.title, tuple(map(self.line, s.lines))) for s in sections)

    def line(self, line: Working) -> Line:
        if isinstance(line, Equality):
            return self.chain(line)
        return Prose(line) if isinstance(line, str) else line

    def chain(self, line: Equality) -> Chain:
        """A side that reads like an earlier one is left out."""
        sides: dict[str, Expression] = {}
        for tree in map(self.rounding.shown, line.sides):
            sides.setdefault(typeset(_as_written(tree, self._style), self._style), tree)
        return Chain(tuple(sides), tuple(sides.values()))


def _as_written(tree: Expression, style: Style) -> Expression:
    """Calls as a book prints them."""

    def written(node: Expression) -> Expression | None:
        match node:
            case Call(function, arguments) if function == BAND_FRACTION:
                return Call("F", (multiply(*(_as_written(x, style) for x in arguments)),))
            case Call("coaxial_discs", arguments):
                return Call(typeset_name(DISCS, style), arguments)
            case Power(Call("sin" | "cos" | "tan" as function, arguments), Number(2.0)):
                return None if style.ascii else Call(f"{function}²", arguments)
        return None

    return rewrite(tree, written)
