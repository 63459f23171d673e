"""No text makes a reader raise anything but ReadError, and what is read can be used."""

import random
from contextlib import suppress

import pytest

from heatquiz.notation.checking import dimension_of
from heatquiz.notation.dimension import LENGTH
from heatquiz.notation.errors import DimensionError, EvaluationError, ReadError
from heatquiz.notation.evaluation import evaluate
from heatquiz.notation.quantity import read_quantity
from heatquiz.notation.reader import read_equation, read_expression, read_formula
from heatquiz.notation.tree import names_in
from heatquiz.notation.typeset import to_text, typeset
from heatquiz.notation.units import read_unit
from tests.notation import test_formulas, test_quantity

VOCABULARY = test_formulas.VOCABULARY
TREE_READERS = [
    read_expression,
    lambda text: read_formula(text, VOCABULARY),
    lambda text: read_equation(text, VOCABULARY),
]
READERS = [*TREE_READERS, read_unit, lambda text: read_quantity(text, read_unit("K"))]
SEEDS = [
    text
    for table in (test_formulas, test_quantity)
    for texts in (*table.SPELLINGS.values(), table.UNREADABLE)
    for text in texts
] + ["if(1 < A and not T > 2[K], [1, 2], item([3], 1))", "integrate(each(x, x, [A]), x, 0, 1)"]


def use_everywhere(text):
    for reader in READERS:
        try:
            result = reader(text)
        except ReadError as error:
            assert 0 <= error.position <= error.end <= len(text), text
            assert str(error).isprintable(), text
            continue
        if reader in TREE_READERS:
            assert typeset(result).isprintable() and to_text(result), text
            with suppress(EvaluationError):
                evaluate(result, dict.fromkeys(names_in(result), 1.5))
            with suppress(DimensionError):
                dimension_of(result, dict.fromkeys(names_in(result), LENGTH))


def mutated(rng):
    text = rng.choice(SEEDS)
    for _ in range(rng.randint(1, 3)):
        other = rng.choice(SEEDS)
        start, cut = rng.randint(0, len(other)), rng.randint(0, len(text))
        piece = other[start : start + rng.choice([0, 1, 1, 2, 5, 40])]
        if rng.random() < 0.05:
            piece = chr(rng.randrange(rng.choice([0x100, 0x2300, 0x1F000])))
        text = (
            text[:cut]
            + piece * rng.choice([1] * 30 + [3, 60, 400])
            + text[cut + rng.randint(0, 2) :]
        )
    return text


@pytest.mark.parametrize("seed", range(4))
def test_mutated_answers(seed):
    rng = random.Random(seed)
    for _ in range(1000):
        use_everywhere(mutated(rng))


# fmt: off
AWKWARD = [
    "A" * 2000, "1" * 2000, " " * 2000, "1" + "²" * 1999, "1 " + "m" * 1998, "1 " + "m " * 999,
    "1 m" + "²" * 1990, "A_{" * 600, "sin2" * 500, "1=" * 1000, "\\" * 2000, "|" * 2000,
    "5.67*10^(" * 24 + "1" + ")" * 24, "(" * 49 + "1" + ("/2" * 18 + ")") * 49,
    "1 " + "(" * 49 + "ly" + ")^12" * 49, "(" * 50 + "A" + "^2*A/A-A)" * 50,
    "\ud800", "1e" + "9" * 99,
    "(1<" * 45 + "1" + "<2)" * 45,
]
# fmt: on


@pytest.mark.parametrize("text", AWKWARD, ids=range(len(AWKWARD)))
def test_awkward_text(text):
    use_everywhere(text)


@pytest.mark.parametrize("reader", READERS)
def test_too_long(reader):
    with pytest.raises(ReadError, match="longer than 2000"):
        reader("1+" * 1000 + "1")


@pytest.mark.parametrize(
    "text",
    ["(" * 51 + "1" + ")" * 51, "-" * 52 + "1", "1^" * 51 + "1", "1/" * 51 + "1", "√" * 51 + "1"],
    ids=["brackets", "signs", "powers", "slashes", "roots"],
)
def test_too_deep(text):
    for reader in (*TREE_READERS, READERS[-1]):
        with pytest.raises(ReadError, match="50 levels"):
            reader(text)


def test_the_limits_themselves_are_allowed():
    kelvin = read_unit("K")
    assert read_quantity("(" * 50 + "7" + ")" * 50, kelvin).value == 7
    assert read_quantity("1+" * 999 + "10", kelvin).value == 1009
