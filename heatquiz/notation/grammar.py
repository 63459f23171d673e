"""The grammar, as authors write it. `shorthand` adds what students may leave out."""

from __future__ import annotations

import math
from collections.abc import Callable

from heatquiz.notation.alphabet import quote
from heatquiz.notation.errors import ReadError
from heatquiz.notation.functions import SYNONYMS
from heatquiz.notation.tokens import MAX_DEPTH, MAX_LENGTH, TOO_DEEP, Token
from heatquiz.notation.tree import (
    ONE,
    Call,
    Expression,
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
    children,
)

_CLOSERS = {"(": ")", "[": "]", "{": "}"}
OPERAND_STARTS = frozenset({"number", "name", "function", "(", "frac", "fraction", "root", "e"})
_MAX_HEIGHT = 3 * MAX_DEPTH + 10
_MAX_NODES = 5 * MAX_LENGTH


def _joined(factors: list[Expression]) -> Expression:
    return factors[0] if len(factors) == 1 else Product(tuple(factors))


def is_too_large(tree: Expression) -> bool:
    """Slashes deepen a tree without brackets, and a < b < c holds b twice."""
    level, size = [tree], 0
    for _ in range(_MAX_HEIGHT):
        size += len(level)
        if not level or size > _MAX_NODES:
            break
        level = [child for node in level for child in children(node)]
    return bool(level)


class Parser:
    """Reads the tokens of an author's expression."""

    def __init__(self, text: str, tokens: list[Token]) -> None:
        self.text = text
        self.tokens = tokens
        self.index = 0
        self.next = tokens[0]
        self.depth = 0

    def advance(self) -> Token:
        token = self.next
        if token.kind != "end":
            self.index += 1
            self.next = self.tokens[self.index]
        return token

    def take(self, kind: str) -> Token | None:
        return self.advance() if self.next.kind == kind else None

    def ahead(self, steps: int) -> Token:
        return self.tokens[min(max(self.index + steps, 0), len(self.tokens) - 1)]

    def error(self, message: str, first: Token | None = None) -> ReadError:
        """An error at the next token, or from `first` to it."""
        return ReadError(message, (first or self.next).start, self.next.end)

    def shown(self, token: Token) -> str:
        return quote(self.text[token.start : token.end])

    def nested(self, read: Callable[[], Expression]) -> Expression:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise self.error(TOO_DEEP)
        tree = read()
        self.depth -= 1
        return tree

    def whole(self) -> Expression:
        tree = self.expression()
        if self.next.kind != "end":
            raise self.unexpected()
        if len(self.tokens) > _MAX_HEIGHT // 2 and is_too_large(tree):
            raise ReadError(TOO_DEEP, 0, len(self.text))
        return tree

    def unexpected(self) -> ReadError:
        shown = self.shown(self.next)
        if self.next.kind == ")":
            return self.error(f"{shown} closes no bracket. Remove it, or open one.")
        if self.next.kind == ",":
            return self.error(f"{shown} does not belong here. Write decimals like 1.5.")
        if self.next.kind == "name" and self.ahead(-1).kind == "number":
            return self.error(f"Put * before {shown}, or a unit in brackets, as in 50[K].")
        if self.next.kind in OPERAND_STARTS:
            return self.error(f"An operator such as * is missing before {shown}.")
        return self.error(f"{shown} does not belong here. Remove it.")

    def expression(self) -> Expression:
        alternatives = [[self.condition()]]
        while self.next.kind in ("and", "or"):
            if self.advance().kind == "or":
                alternatives.append([])
            alternatives[-1].append(self.condition())
        each = [all_[0] if len(all_) == 1 else Logic("and", tuple(all_)) for all_ in alternatives]
        return each[0] if len(each) == 1 else Logic("or", tuple(each))

    def condition(self) -> Expression:
        if self.take("not"):
            return Logic("not", (self.nested(self.condition),))
        left = self.sum()
        links: list[Expression] = []
        while relation := self.take("relation"):
            right = self.sum()
            links.append(Relation(relation.value, left, right))
            left = right
        return Logic("and", tuple(links)) if len(links) > 1 else links[0] if links else left

    def sum(self) -> Expression:
        terms = [self.signed(self.product)]
        while self.next.kind in ("+", "-"):
            minus = self.advance().kind == "-"
            term = self.signed(self.product)
            terms.append(Negation(term) if minus else term)
        return terms[0] if len(terms) == 1 else Sum(tuple(terms))

    def signed(self, read: Callable[[], Expression]) -> Expression:
        if self.next.kind not in ("+", "-"):
            return read()
        minus = self.advance().kind == "-"
        number = self.next.value
        if minus and self.next.kind == "number" and number.unit and number.unit.offset:
            # -20[°C] is a temperature below freezing, not minus 293.15 K.
            below = number.unit.to_si(-round(number.unit.from_si(number.value), 9))
            self.next = self.next._replace(value=Number(below, number.unit, number.digits))
            return read()
        operand = self.nested(lambda: self.signed(read))
        return Negation(operand) if minus else operand

    def product(self) -> Expression:
        factors = [self.power()]
        slashes = 0
        while True:
            if self.take("*"):
                factors.append(self.signed(self.power))
            elif slash := self.take("/"):
                slashes += 1
                if slashes > MAX_DEPTH:
                    raise self.error(TOO_DEEP)
                factors = [Quotient(_joined(factors), self.divisor(slash))]
            elif self.implies_product():
                factors.append(self.power())
            else:
                return _joined(factors)

    def divisor(self, slash: Token) -> Expression:
        return self.signed(self.power)

    def implies_product(self) -> bool:
        return False

    def power(self) -> Expression:
        base = self.operand()
        if self.next.kind == "raised":
            base = Power(base, self.exponent())
        return Power(base, self.exponent()) if self.next.kind == "^" else base

    def exponent(self) -> Expression:
        token = self.advance()
        if token.kind == "^":
            return self.nested(lambda: self.signed(self.power))
        if not math.isfinite(token.value):
            raise ReadError("This power is too large.", token.start, token.end)
        size = Number(abs(token.value))
        return Negation(size) if token.value < 0 else size

    def operand(self) -> Expression:
        token = self.next
        match token.kind:
            case "name":
                return Name(self.advance().value)
            case "number":
                return self.literal()
            case "(":
                return self.bracket()
            case "function":
                return self.call()
            case "root":
                return self.root()
            case "frac":
                self.advance()
                return Quotient(self.nested(self.operand), self.nested(self.operand))
            case "fraction":
                return Quotient(*map(Number, self.advance().value))
        raise self.missing_operand()

    def missing_operand(self) -> ReadError:
        if self.index == 0 and self.next.kind == "end":
            return self.error("There is nothing to read here yet.")
        if self.next.kind == "end":
            last = self.ahead(-1)
            return self.error(f"Something is missing after {self.shown(last)}.", last)
        return self.error(f"A number or a symbol is missing before {self.shown(self.next)}.")

    def literal(self) -> Expression:
        number: Number = self.advance().value
        return number

    def bracket(self) -> Expression:
        if self.next.value == "[":
            return Items(self.listed())
        return self.group()

    def group(self) -> Expression:
        opener = self.advance()
        tree = self.nested(self.expression)
        self.close(opener)
        return tree

    def listed(self) -> tuple[Expression, ...]:
        opener = self.advance()
        items = []
        while self.next.kind != ")":
            items.append(self.nested(self.expression))
            if not self.take(","):
                break
        self.close(opener)
        return tuple(items)

    def close(self, opener: Token) -> None:
        closer = _CLOSERS[opener.value]
        if self.next.kind == "end":
            message = f"This bracket is not closed. Add {quote(closer)}."
            raise ReadError(message, opener.start, opener.end)
        if self.next.kind != ")":
            raise self.unexpected()
        if self.next.value != closer:
            raise self.error(f"Close {self.shown(opener)} with {quote(closer)}.")
        self.advance()

    def call(self) -> Expression:
        name = self.advance().value
        return Call(SYNONYMS.get(name, name), self.listed())

    def root(self) -> Expression:
        sign = self.advance()
        index: Expression = Number(float(sign.value or 2))
        if sign.value is None and self.next.value == "[":
            index = self.group()
        if self.next.kind == "(":
            inside = self.group()
        else:
            inside = self.nested(self.power)
            spaced_number = isinstance(inside, Number) and self.next.start > self.ahead(-1).end
            if self.next.kind in OPERAND_STARTS and not spaced_number:
                raise self.error("Put brackets around what is under the root.", sign)
        return (
            Call("sqrt", (inside,)) if index == Number(2) else Power(inside, Quotient(ONE, index))
        )
