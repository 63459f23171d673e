"""Reading an author's expression, and a student's formula or equation."""

from __future__ import annotations

import re
from functools import lru_cache

from heatquiz.notation.alphabet import quote
from heatquiz.notation.dialects import AuthorTokenizer, FormulaTokenizer
from heatquiz.notation.errors import ReadError
from heatquiz.notation.grammar import Parser
from heatquiz.notation.letters import spell
from heatquiz.notation.names import meanings_of
from heatquiz.notation.shorthand import EquationParser, FormulaParser
from heatquiz.notation.tokens import SPACE, Token, checked
from heatquiz.notation.tree import Expression, Relation
from heatquiz.notation.vocabulary import Vocabulary

_BLANK = re.compile(rf"(?:{SPACE})*")
_EQUALS = re.compile(rf"""['"]*(?:{SPACE})*(?::?==?|≈|\\approx)""")
_DERIVATIVE = re.compile(
    r"(?:\\d?frac\s*\{)?(?P<top>[d∂] ?\w+)(?:\{\w+\})?\s*(?:/|\}\s*\{)\s*[d∂] ?\w+\}?"
)


@lru_cache(maxsize=4096)
def read_expression(text: str) -> Expression:
    """An expression in a template."""
    text = checked(text)
    return Parser(text, AuthorTokenizer(text).run()).whole()


def read_formula(text: str, vocabulary: Vocabulary) -> Expression:
    """A formula, which may start with the name of what is asked for and `=`."""
    text = checked(text)
    tokens = FormulaTokenizer(text, _after_label(text, vocabulary), vocabulary).run()
    for token in _relations(tokens):
        message = "Give one expression here, not an equation: leave out this sign and one side."
        raise ReadError(message, token.start, token.end)
    return FormulaParser(text, tokens).whole()


def read_equation(text: str, vocabulary: Vocabulary) -> Relation:
    """Two formulas with one `=` between them."""
    text = checked(text)
    tokens = FormulaTokenizer(text, 0, vocabulary).run()
    for count, token in enumerate(_relations(tokens)):
        if count or token.value != "=":
            raise ReadError("An equation has exactly one '='.", token.start, token.end)
    tree = EquationParser(text, tokens).whole()
    if not isinstance(tree, Relation):
        message = "This is not an equation yet. Add '=' and the other side, such as '= 0'."
        raise ReadError(message, len(text), len(text))
    return tree


def _relations(tokens: list[Token]) -> list[Token]:
    return [token for token in tokens if token.kind == "relation"]


def _after_label(text: str, vocabulary: Vocabulary) -> int:
    """Where the formula itself starts."""
    blank = _BLANK.match(text)
    start = blank.end() if blank else 0
    if text[start : start + 1].isdigit() or not re.search(r"[=≈]|\\approx", text):
        return 0
    rate = _DERIVATIVE.match(text, start)
    if (
        rate
        and not vocabulary.usable_for(rate["top"])
        and (equals := _EQUALS.match(text, rate.end()))
    ):
        return equals.end()
    label = spell(text, start, dashes=True)
    equals = _EQUALS.match(text, label.end)
    if equals is None:
        return 0
    meanings = meanings_of(label, vocabulary)
    if set(meanings).isdisjoint(vocabulary.asked) and (
        vocabulary.usable.intersection(meanings) or (meanings and vocabulary.asked)
    ):
        written = quote(text[start : label.end])
        message = f"{written} is not what is asked for. Give the expression alone, without '='."
        raise ReadError(message, start, label.end)
    return equals.end()
