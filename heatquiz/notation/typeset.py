"""Trees as one line of text: pretty for people, or in ASCII that reads back as the same tree."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from enum import IntEnum
from functools import lru_cache

from heatquiz.notation.alphabet import GREEK, GREEK_SYNONYMS, LOWER, RAISE
from heatquiz.notation.numbers import format_number, format_quantity, to_ascii, unit_in_ascii
from heatquiz.notation.style import DEFAULT_STYLE, Style
from heatquiz.notation.tree import (
    Call,
    Expression,
    Flow,
    Items,
    Logic,
    Name,
    Negation,
    Number,
    Power,
    Product,
    Quotient,
    Relation,
    Sum,
)

_SHOWN_DIGITS = 6


class _Binding(IntEnum):
    """How firmly a piece of text holds together."""

    OR = 0
    AND = 1
    NOT = 2
    RELATION = 3
    SUM = 4
    NEGATION = 5
    QUOTIENT = 6
    PRODUCT = 7
    POWER = 8
    ATOM = 9


_Printed = tuple[str, _Binding]


def typeset(tree: Expression, style: Style = DEFAULT_STYLE) -> str:
    """As in ε₁ σ A₁ T₁⁴ + ρ₁ Φ₃₁ Q̇₃."""
    return _Pretty(style).print(tree)[0]


def to_text(tree: Expression) -> str:
    """As in eps_1*sigma*A_1*T_1^4 + rho_1*Phi_31*Q_3."""
    return _Plain().print(tree)[0]


def _greek(word: str) -> str:
    return GREEK.get(GREEK_SYNONYMS.get(word, word), word)


@lru_cache(maxsize=4096)
def typeset_name(name: str, style: Style = DEFAULT_STYLE) -> str:
    """Digits are lowered; letters keep their underscore, since many fonts cannot lower them."""
    head, *rest = name.split("_")
    if head == "Phi" and style.notation == "radiosity":
        head = "F"
    if style.ascii or not head or not all(rest):
        return "_".join([head, *rest])
    if numbered := re.fullmatch(r"([A-Za-z]+)([0-9]+)", head):
        head, rest = numbered[1], [numbered[2], *rest]
    if head in ("Qnet", "Qconv", "Qsup"):
        head, rest = "Q", [head[1:], *rest]
    if head == "Q" or rest[:1] == ["dot"]:
        head = unicodedata.normalize("NFC", _greek(head) + "\u0307")
        rest = rest[1:] if rest[:1] == ["dot"] else rest
    elif difference := re.fullmatch(r"d(T)|Delta([A-Z])", head):
        head = "Δ" + (difference[1] or difference[2])
    elif head == "Delta" and rest:
        head = "Δ" + rest.pop(0)
    head = _greek(head)
    if not rest:
        return head
    if all(word.isdigit() for word in rest):
        return head + ",".join(rest).translate(LOWER)
    return f"{head}_{','.join('∞' if word == 'inf' else _greek(word) for word in rest)}"


def _flattened(factors: tuple[Expression, ...]) -> Iterator[Expression]:
    """The factors of nested products. a*b/c*d, which is (a b/c) d, is shown as a (b/c) d."""
    for place, factor in enumerate(factors):
        match factor:
            case Flow(_, _, inner):
                yield from _flattened((inner,))
            case Product(parts):
                yield from _flattened(parts)
            case Quotient(Product(parts), bottom) if place == 0:
                yield from _flattened(parts[:-1])
                yield Quotient(parts[-1], bottom)
            case _:
                yield factor


class _Plain:
    """Brackets keep the shape of the tree, even where the value would not need them."""

    minus = "-"
    first_term = _Binding.NEGATION

    def print(self, tree: Expression) -> _Printed:
        match tree:
            case Name(name):
                return self.name(name), _Binding.ATOM
            case Number():
                return self.number(tree)
            case Flow(_, _, amount):
                return self.print(amount)
            case Negation(operand):
                return self.minus + self.negated(operand), _Binding.NEGATION
            case Sum(terms):
                return self.sum(terms), _Binding.SUM
            case Product(factors):
                return self.product(factors)
            case Quotient(top, bottom):
                return self.quotient(top, bottom), _Binding.QUOTIENT
            case Power(base, exponent):
                return self.at_least(_Binding.ATOM, base) + self.raised(exponent), _Binding.POWER
            case Call(function, arguments):
                return f"{self.function(function)}({self.listed(arguments)})", _Binding.ATOM
            case Items(items):
                return f"[{self.listed(items)}]", _Binding.ATOM
            case Relation(operator, left, right):
                sides = (self.at_least(_Binding.SUM, side) for side in (left, right))
                return f" {self.relation(operator)} ".join(sides), _Binding.RELATION
            case Logic("not", operands):
                return f"not {self.at_least(_Binding.NOT, operands[0])}", _Binding.NOT
            case Logic(operator, operands):
                own = _Binding[operator.upper()]
                return f" {operator} ".join(self.at_least(own + 1, x) for x in operands), own

    def at_least(self, binding: int, tree: Expression) -> str:
        text, own = self.print(tree)
        return text if own >= binding else f"({text})"

    def listed(self, trees: tuple[Expression, ...]) -> str:
        return ", ".join(self.print(tree)[0] for tree in trees)

    def name(self, name: str) -> str:
        return name

    def function(self, name: str) -> str:
        return name

    def relation(self, operator: str) -> str:
        return operator

    def number(self, tree: Number) -> _Printed:
        if tree.unit is None:
            text = repr(float(tree.value) + 0.0).removesuffix(".0")
            text = re.sub(r"e\+?(-?)0*", r"e\1", text)
        else:
            shown = tree.unit.from_si(tree.value)
            texts = [format_number(shown, digits) for digits in (6, 12, 15, 16, 17)]
            exact = (text for text in texts if tree.unit.to_si(float(text)) == tree.value)
            text = f"{next(exact, texts[-1])}[{unit_in_ascii(tree.unit) or 1}]"
        return text, _Binding.NEGATION if text.startswith("-") else _Binding.ATOM

    def negated(self, operand: Expression) -> str:
        text = self.at_least(_Binding.QUOTIENT, operand)
        # A minus before 20 °C would be read as part of the temperature.
        return f"({text})" if re.match(r"[0-9.e-]+(?:\[| )(?:deg|°)[CF](?! ?[/^])", text) else text

    def sum(self, terms: tuple[Expression, ...]) -> str:
        text = self.at_least(self.first_term, terms[0])
        for term in terms[1:]:
            while isinstance(term, Flow):
                term = term.amount
            if isinstance(term, Negation):
                text += f" {self.minus} {self.at_least(_Binding.QUOTIENT, term.operand)}"
            else:
                text += f" + {self.added(term)}"
        return text

    def added(self, term: Expression) -> str:
        return self.at_least(_Binding.QUOTIENT, term)

    def product(self, factors: tuple[Expression, ...]) -> _Printed:
        return "*".join(self.at_least(_Binding.POWER, x) for x in factors), _Binding.PRODUCT

    def quotient(self, top: Expression, bottom: Expression) -> str:
        above = self.at_least(_Binding.PRODUCT, top)
        # x^1/4 would be asked about.
        if above.endswith("^1"):
            above = f"({above})"
        return f"{above}/{self.at_least(_Binding.POWER, bottom)}"

    def raised(self, exponent: Expression) -> str:
        text = self.at_least(_Binding.ATOM, exponent)
        return f"^({text})" if text.endswith("]") else f"^{text}"


class _Pretty(_Plain):
    """Brackets only where the value needs them."""

    first_term = _Binding.SUM

    def __init__(self, style: Style) -> None:
        self.style = style
        self.minus, self.times = ("-", " * ") if style.ascii else ("−", " · ")

    def name(self, name: str) -> str:
        return typeset_name(name, self.style)

    def function(self, name: str) -> str:
        return "√" if name == "sqrt" and not self.style.ascii else name

    def relation(self, operator: str) -> str:
        pretty = {"<=": "≤", ">=": "≥", "!=": "≠"}
        return operator if self.style.ascii else pretty.get(operator, operator)

    def number(self, tree: Number) -> _Printed:
        digits = min(max(tree.digits or 0, _SHOWN_DIGITS), 15)
        if tree.unit is None or not tree.unit.symbol:
            text = format_number(tree.value, digits)
        else:
            text = format_quantity(tree.value, tree.unit, digits, style=self.style)
        if text.startswith("-"):
            return self.minus + text[1:], _Binding.NEGATION
        if " " in text:
            return text, _Binding.QUOTIENT
        return text, _Binding.ATOM if text.replace(".", "").isdigit() else _Binding.POWER

    def added(self, term: Expression) -> str:
        text, binding = self.print(term)
        return f"({text})" if binding < _Binding.SUM or text.startswith(self.minus) else text

    def product(self, factors: tuple[Expression, ...]) -> _Printed:
        line, binding, after_unit = "", _Binding.PRODUCT, False
        for factor in _flattened(factors):
            text = self.at_least(_Binding.PRODUCT, factor)
            has_unit = isinstance(factor, Number) and factor.unit is not None
            if has_unit and text[0] == "(" and text[1].isdigit() and "/" not in text:
                text, binding = text[1:-1], _Binding.QUOTIENT
            numeric = isinstance(factor.base if isinstance(factor, Power) else factor, Number)
            gap = self.times if numeric or after_unit else " "
            line, after_unit = line + gap + text if line else text, has_unit
        return line, binding

    def raised(self, exponent: Expression) -> str:
        text, binding = self.print(exponent)
        whole = text.replace(self.minus, "-", 1)
        if re.fullmatch(r"-?[0-9]+", whole):
            return to_ascii(whole.translate(RAISE)) if self.style.ascii else whole.translate(RAISE)
        plain = binding == _Binding.ATOM and isinstance(exponent, Number)
        return f"^{text}" if plain else f"^({text})"
