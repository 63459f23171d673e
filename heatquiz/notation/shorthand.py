"""What students may leave out: `*`, and the brackets of a function. Where that leaves two
readings, they are asked which they mean."""

from __future__ import annotations

from heatquiz.notation.errors import ReadError
from heatquiz.notation.evaluation import CONSTANTS
from heatquiz.notation.functions import SYNONYMS, misuse
from heatquiz.notation.grammar import OPERAND_STARTS, Parser
from heatquiz.notation.tokens import Token
from heatquiz.notation.tree import (
    ONE,
    Call,
    Expression,
    Name,
    Negation,
    Number,
    Power,
    Product,
)

_INVERSES = {name: f"a{name}" for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh")}
_TEN = Number(10.0)
_HUNDRED = Number(100.0)
_TO_THE_MINUS_EIGHT = (
    (_TEN, -8.0),
    (_TEN, "^", "-", Number(8.0)),
    (_TEN, "^", "(", "-", Number(8.0), ")"),
)
_NEED_BRACKETS = frozenset({"min", "max", "abs", "sign", "round", "floor", "ceil"})


def _near(value: float, constant: str) -> bool:
    return abs(value / CONSTANTS[constant] - 1) <= 1e-3


class ShorthandParser(Parser):
    """Reads the tokens of a student's calculation."""

    in_bars = False

    def implies_product(self) -> bool:
        if self.next.kind == "|":
            return not self.in_bars
        if self.next.kind not in OPERAND_STARTS:
            return False
        last = self.ahead(-1)
        if self.next.kind == "number" and not self.number_is_factor(last):
            advice = "Put * before it for a product, ^ for a power or _ for a subscript."
            raise self.error(f"It is not clear what {self.shown(self.next)} does here. {advice}")
        if self.is_mixed_number(last):
            raise self.error("Put + or * between the number and the fraction.", last)
        if self.is_index(last):
            raise self.error("Write a subscript as in T_1, or a product as in T*2.", last)
        return True

    def is_mixed_number(self, last: Token) -> bool:
        """1½ could be a sum or a product."""
        if last.kind != "number" or not last.value.value.is_integer() or self.ahead(-2).kind == "^":
            return False
        return self.next.kind == "fraction" or (
            self.next.kind == "frac" and self.holds_integer(1) and self.holds_integer(4)
        )

    def is_index(self, last: Token) -> bool:
        """T(1) could be T_1."""
        return last.kind == "name" and last.value not in CONSTANTS and self.holds_integer(0)

    def holds_integer(self, steps: int) -> bool:
        opener, inside, closer = (self.ahead(steps + step) for step in range(3))
        bracketed = (opener.kind, inside.kind, closer.kind) == ("(", "number", ")")
        return bracketed and bool(inside.value.value.is_integer())

    def number_is_factor(self, last: Token) -> bool:
        """`T 4` and `(a + b)2` may have lost a power, and `1 5` a decimal point."""
        if self.next.start == last.end and last.kind in ("name", "number"):
            return False
        if self.power_of_ten_at(0):
            return True
        after_power = last.kind == "raised" or self.ahead(-2).kind == "^"
        if last.kind == "number" and not after_power:
            return False
        spaced = self.next.start > last.end
        complete = last.kind != "name" or "_" in last.value
        return (
            (complete and self.next.value == ONE and self.ahead(1).kind == "/")
            or not self.next.value.value.is_integer()
            or self.ahead(1).value == "pi"
            or (spaced and last.value in CONSTANTS)
            or (spaced and self.ahead(1).kind in ("name", "(") and last.kind != "name")
        )

    def power_of_ten_at(self, steps: int) -> bool:
        return self.ahead(steps).value == _TEN and self.ahead(steps + 1).kind in ("^", "raised")

    def divisor(self, slash: Token) -> Expression:
        bracketed = self.next.kind == "("
        tree = self.signed(self.power)
        if self.next.kind in OPERAND_STARTS or (self.next.kind == "|" and not self.in_bars):
            message = "It is not clear what is below the line. Write a/(b*c) or (a/b)*c."
            raise self.error(message, slash)
        scaled = self.next.kind == "*" and self.power_of_ten_at(1)
        if scaled and isinstance(tree, Number) and not bracketed:
            message = "Is the power of ten below the line? Write a/(2*10^3) or (a/2)*10^3."
            raise self.error(message, slash)
        return tree

    def exponent(self) -> Expression:
        sign, bare = self.next, self.next.kind == "^" and self.ahead(1).kind != "("
        tree = super().exponent()
        size = tree.operand if isinstance(tree, Negation) else tree
        if bare and size == ONE and self.next.kind == "/" and self.ahead(1).kind == "number":
            raise self.error("Put a fraction in a power in brackets, as in x^(1/4).", sign)
        runs_on = self.next.kind in OPERAND_STARTS and self.next.start == self.ahead(-1).end
        if bare and runs_on and not isinstance(size, Number):
            raise self.error("Put brackets around the power, to show where it ends.", sign)
        return tree

    def operand(self) -> Expression:
        if self.next.kind == "e":
            return self.exponential()
        if self.next.kind == "|" and not self.in_bars:
            bar, self.in_bars = self.advance(), True
            inside = self.nested(self.sum)
            self.in_bars = False
            if not self.take("|"):
                raise ReadError("This bar is not closed. Add '|'.", bar.start, bar.end)
            return Call("abs", (inside,))
        return super().operand()

    def exponential(self) -> Expression:
        letter = self.advance()
        if self.next.kind not in ("^", "raised"):
            message = "Write e^x or exp(x) for the exponential, and 2e-3 for a power of ten."
            raise ReadError(message, letter.start, letter.end)
        bare = self.next.kind == "^"
        power = self.exponent()
        if bare and self.ahead(-1).kind != ")" and self.next.kind in OPERAND_STARTS | {"/"}:
            raise self.error("Put brackets around the power, as in e^(-a*x).", letter)
        return Call("exp", (power,))

    def literal(self) -> Expression:
        """A number; 5.67*10^-8 is taken as one, since nobody means to divide by 5.67 alone."""
        in_power = self.ahead(-1).kind == "^"
        number: Number = self.advance().value
        if in_power or number.unit or not _near(number.value * 1e-8, "sigma"):
            return number
        skip = 1 if self.next.kind == "*" else 0
        for shape in _TO_THE_MINUS_EIGHT:
            following = [self.ahead(skip + step) for step in range(len(shape) + 1)]
            written = tuple(
                t.value if t.kind in ("number", "raised") else t.kind for t in following
            )
            if written[:-1] == shape and following[-1].kind not in ("^", "raised"):
                for _ in range(skip + len(shape)):
                    self.advance()
                return Number(float(f"{number.value!r}e-8"), digits=number.digits)
        return number

    def bracket(self) -> Expression:
        return self.group()

    def expression(self) -> Expression:
        return self.sum()

    def call(self) -> Expression:
        token = self.advance()
        name = SYNONYMS.get(token.value, token.value)
        power = None
        if self.next.kind == "raised":
            power = super().exponent()
        elif self.take("^"):
            power = self.nested(lambda: self.signed(self.operand))
        if power == Negation(ONE) and name in _INVERSES:
            name, power = _INVERSES[name], None
        arguments = self.listed() if self.next.kind == "(" else (self.bare_argument(token),)
        if problem := misuse(name, len(arguments)):
            raise ReadError(problem, token.start, self.ahead(-1).end)
        return Call(name, arguments) if power is None else Power(Call(name, arguments), power)

    def bare_argument(self, function: Token) -> Expression:
        """The x of `sin x`, or the 2x of `sin 2x`."""
        if function.value in _NEED_BRACKETS:
            message = f"{function.value} is a function. Put its argument in brackets."
            raise ReadError(message, function.start, function.end)
        tree = self.nested(self.power)
        runs_on = self.next.kind == "name" and self.next.start == self.ahead(-1).end
        if isinstance(tree, Number) and runs_on and function.value != "sqrt":
            tree = Product((tree, self.power()))
        halved = self.next.kind == "/" and self.ahead(1).kind == "number"
        if self.next.kind in OPERAND_STARTS - {"function"} or (
            halved and not isinstance(tree, Number)
        ):
            raise self.error(f"Put brackets around the argument of {function.value}.", function)
        return tree


class FormulaParser(ShorthandParser):
    """Reads the tokens of a student's formula, in which 5.67e-8 is σ and 3.14 is π."""

    def literal(self) -> Expression:
        number = super().literal()
        if not isinstance(number, Number) or number.unit:
            return number
        for constant in CONSTANTS:
            if _near(number.value, constant):
                return Name(constant)
        # Many books write σ T⁴ as 5.67 (T/100)⁴.
        if _near(number.value * 1e-8, "sigma") and any(t.value == _HUNDRED for t in self.tokens):
            return Product((Number(1e8), Name("sigma")))
        return number


class EquationParser(FormulaParser):
    def expression(self) -> Expression:
        return self.sum() if self.depth else self.condition()
