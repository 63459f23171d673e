"""Reading a page as a sceptical student would: is every equation on it true?"""

import math
import re

from heatquiz.exercise.balance_states import balancing_for
from heatquiz.exercise.solution.page import Chain
from heatquiz.notation.checking import dimension_of
from heatquiz.notation.evaluation import evaluate
from heatquiz.notation.tree import Call, Name, Number, names_in, walk
from heatquiz.scene.magnitude import magnitude, size_of

# CODATA values, and not the product's, under both names that a page may give them.
CONSTANTS = {
    name: value
    for names, value in {
        ("c_0", "c_vac"): 299792458.0,
        ("h", "h_Planck"): 6.62607015e-34,
        ("b", "b_Wien"): 2.897771955e-3,
        ("C_1", "C_1_Planck"): 3.741771852e-16,
        ("C_2", "C_2_Planck"): 1.438776877e-2,
    }.items()
    for name in names
}
IN_SYMBOLS, IN_NUMBERS = 1e-6, 1.2e-3


def chains(page):
    lines = [line for step in page.steps for line in step.lines] + [page.result]
    return [line for line in lines if isinstance(line, Chain) and line.trees]


def values_for(variant, part, page):
    """The solved state, with the names that the page itself defines."""
    problem, solved = variant.problem, variant.state
    if part.kind == "balance":
        solved = balancing_for(problem, part).balanced[0]
    values = solved.model.state(solved)
    values.update({n: v for n, v in CONSTANTS.items() if n not in problem.dimensions})
    for chain in chains(page):
        name = chain.trees[0]
        is_new = isinstance(name, Name) and name.id not in (*problem.dimensions, *values, "sigma")
        if is_new and len(chain.trees) > 1:
            values[name.id] = evaluate(chain.trees[1], values)
    return values


def falsehoods(variant, part, page):
    values = values_for(variant, part, page)
    for chain in chains(page):
        if not _is_true(chain, values):
            yield f"false: {chain.text}"
        if not _has_one_dimension(chain, variant.problem.dimensions):
            yield f"wrong units: {chain.text}"
        if not all(map(_shows_its_numbers, chain.sides, chain.trees)):
            yield f"shown with other numbers: {chain.text}"


def _is_rounded(tree):
    return any(isinstance(node, Number) and node.digits for node in walk(tree))


def _is_true(chain, values):
    first, *others = (evaluate(tree, values) for tree in chain.trees)
    if isinstance(first, tuple):
        pairs = (pair for other in others for pair in zip(first, other, strict=True))
        return all(math.isclose(a, b, rel_tol=IN_NUMBERS, abs_tol=1e-30) for a, b in pairs)
    share = IN_NUMBERS if any(map(_is_rounded, chain.trees)) else IN_SYMBOLS
    terms = max(evaluate(magnitude(tree), values) for tree in chain.trees)
    # A value is held to its own size; only a balance, or a zero, to the size of its terms.
    last = chain.trees[-1]
    scale = abs(last.value) if isinstance(last, Number) and last.value else terms
    names = [name for name in names_in(chain.trees[0]) if name in values.model.equations]
    noise = 1e-9 * sum(size_of(values, name) for name in names) * (scale == terms)
    return all(abs(other - first) <= share * scale + noise for other in others)


def _has_one_dimension(chain, dimensions):
    trees = [
        tree
        for tree in chain.trees
        if all(name in dimensions for name in names_in(tree))
        and not any(isinstance(n, Call) and n.arguments[-1] == Number(1.0) for n in walk(tree))
    ]
    return len({dimension_of(tree, dimensions) for tree in trees} - {None}) <= 1


def _shows_its_numbers(text, tree):
    """So that what was evaluated is what is printed."""
    found = re.findall(r"\d+(?:\.\d+)?(?:e-?\d+)?", text)
    for node in walk(tree):
        if isinstance(node, Number) and node.digits and node.value != 1:
            number = abs(node.unit.from_si(node.value) if node.unit else node.value)
            if not any(math.isclose(float(each), number, abs_tol=1e-9) for each in found):
                return False
    return True
