"""Textbook formulas, and SymPy's rewritings and single changes of them."""

import sympy

from heatquiz.exercise.variant import draw
from tests.grading.scenes import exercise
from tests.samples.loading import written

DUCT = """
given.T_1 = { from = 900, to = 1200, step = 50, unit = "K", label = "Hot wall" }
given.T_2 = { from = 400, to = 800, step = 50, unit = "K", label = "Cold wall" }
given.eps_1 = { from = 0.3, to = 0.9, step = 0.1, label = "Emissivity" }
given.eps_2 = { from = 0.3, to = 0.9, step = 0.1, label = "Emissivity" }
given.A_1 = { from = 1, to = 2, step = 0.1, unit = "m^2", label = "Area" }
given.A_2 = { from = 2, to = 3, step = 0.1, unit = "m^2", label = "Area" }
given.Phi_12 = { from = 0.1, to = 0.5, step = 0.1, label = "View factor" }
surface.1 = { area = "A_1", emissivity = "eps_1", temperature = "T_1", sees = ["2", "3"] }
surface.2 = { area = "A_2", emissivity = "eps_2", temperature = "T_2", sees = ["1", "3"] }
surface.3 = { area = "2*(A_1 + A_2)", emissivity = 0.5, heat = 0 }
part = [{ id = "formula", kind = "formula", ask = "?", answer = "Qnet_1" }]
"""
NESTED = """
given.T_1 = { from = 900, to = 1200, step = 50, unit = "K", label = "Body" }
given.T_2 = { from = 400, to = 800, step = 50, unit = "K", label = "Shell" }
given.eps_1 = { from = 0.3, to = 0.9, step = 0.1, label = "Emissivity" }
given.eps_2 = { from = 0.3, to = 0.9, step = 0.1, label = "Emissivity" }
given.A_1 = { from = 1, to = 2, step = 0.1, unit = "m^2", label = "Area" }
given.A_2 = { from = 3, to = 9, step = 0.1, unit = "m^2", label = "Area" }
surface.1 = { area = "A_1", emissivity = "eps_1", temperature = "T_1", sees = ["2"] }
surface.2 = { area = "A_2", emissivity = "eps_2", temperature = "T_2" }
part = [{ id = "formula", kind = "formula", ask = "?", answer = "Qnet_1" }]
"""
KEYS = {
    "nested": "sigma*A_1*(T_1**4 - T_2**4)/(1/eps_1 + A_1/A_2*(1/eps_2 - 1))",
    "shield": "sigma*(T_1**4 - T_2**4)/(1/eps_1 + 1/eps_2 + 2/eps_s - 2)",
    "duct": "sigma*(T_1**4 - T_2**4)/((1 - eps_1)/(eps_1*A_1) + (1 - eps_2)/(eps_2*A_2)"
    " + 1/(A_1*Phi_12 + 1/(1/(A_1*(1 - Phi_12)) + 1/(A_2 - A_1*Phi_12))))",
}
"""Each is in independent givens only, so that to be equal as algebra is to be truly equal."""


def variant_of(name):
    return (
        exercise(name) if name == "shield" else draw(written(DUCT if name == "duct" else NESTED), 1)
    )


def key_of(name):
    return sympy.sympify(KEYS[name])


def rewritten(formula, chance):
    """The formula with one of SymPy's transformations applied to a piece of it, twice over."""
    for _ in range(2):
        pieces = [piece for piece in sympy.preorder_traversal(formula) if piece.args]
        piece = chance.choice(pieces)
        change = chance.choice([sympy.expand, sympy.factor, sympy.together, sympy.cancel, _padded])
        changed = formula.xreplace({piece: change(piece)})
        formula = changed if len(str(changed)) < 1500 else formula
    return formula


def _padded(piece):
    """The same value with a factor put in above and below, and multiplied out above."""
    factor = 1 + min(piece.free_symbols, key=str)
    return sympy.expand(piece * factor) / factor


def changed_once(formula, chance):
    """One term dropped or negated, one symbol exchanged, or one number altered."""
    symbols = sorted(formula.free_symbols, key=str)
    path, piece = chance.choice(list(_places(formula))[1:])
    if piece.is_Symbol:
        new = chance.choice([chance.choice(symbols), piece**2, sympy.Integer(1)])
    elif piece.is_Number:
        new = piece + chance.choice([-1, 1])
    else:
        new = chance.choice([-piece, 2 * piece, chance.choice(piece.args)])
    return _replaced(formula, path, new)


def _places(formula, path=()):
    yield path, formula
    for index, argument in enumerate(formula.args):
        yield from _places(argument, (*path, index))


def _replaced(formula, path, new):
    if not path:
        return new
    arguments = list(formula.args)
    arguments[path[0]] = _replaced(arguments[path[0]], path[1:], new)
    return formula.func(*arguments)


def are_equal(first, second, chance):
    """In exact rational arithmetic, at a random point."""
    symbols = sorted((first - second).free_symbols, key=str)
    point = {symbol: sympy.Rational(chance.randint(1, 10**6), 10**6 + 3) for symbol in symbols}
    return (first - second).xreplace(point) == 0
