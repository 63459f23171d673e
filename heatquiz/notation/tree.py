"""Expression trees: the one form in which formulas are evaluated, typeset and altered."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import field
from operator import attrgetter, is_
from typing import TYPE_CHECKING, Any, TypeAlias

from heatquiz.records import record
from heatquiz.work import keep_time

if TYPE_CHECKING:
    from heatquiz.notation.units import Unit

CONSTANT_NAMES = frozenset({"pi", "sigma"})
BINDING_FUNCTIONS = frozenset({"solve", "integrate", "each"})
"""Functions whose second argument names a variable that exists only inside the first."""


@record(slots=True)
class Number:
    """A literal. `value` is in SI; `unit` gives its dimension and the way to show it."""

    value: float
    unit: Unit | None = None
    digits: int | None = field(default=None, compare=False)
    """Significant digits, if it was typed with a decimal mark and so may have been rounded."""


@record(slots=True)
class Name:
    id: str


@record(slots=True)
class Negation:
    operand: Expression


@record(slots=True)
class Sum:
    """Terms added up; a subtracted term is a `Negation`."""

    terms: tuple[Expression, ...]


@record(slots=True)
class Product:
    factors: tuple[Expression, ...]


@record(slots=True)
class Quotient:
    top: Expression
    bottom: Expression


@record(slots=True)
class Power:
    base: Expression
    exponent: Expression


@record(slots=True)
class Call:
    function: str
    arguments: tuple[Expression, ...]


@record(slots=True)
class Items:
    """A list, written `[a, b, c]`."""

    items: tuple[Expression, ...]


@record(slots=True)
class Relation:
    """An equation or a comparison; `operator` is one of = != < <= > >=."""

    operator: str
    left: Expression
    right: Expression


@record(slots=True)
class Logic:
    """Conditions joined by `and` or `or`, or one under `not`."""

    operator: str
    operands: tuple[Expression, ...]


@record(slots=True)
class Flow:
    """A term that stands for one physical flow. It evaluates and prints as `amount`.

    The label lets a mistake drop the flow and a solution name it. `surface` is where it
    happens, and `source` where it comes from, if that is elsewhere.
    """

    role: str
    surface: str
    amount: Expression
    source: str | None = None
    band: str | None = None


Expression: TypeAlias = (
    Number | Name | Negation | Sum | Product | Quotient | Power | Call | Items | Relation | Logic
    | Flow
)  # fmt: skip

ZERO = Number(0.0)
ONE = Number(1.0)


# A table, as `match` tries one class after another, and all the engine's time goes through here.
_CHILDREN: dict[type, Callable[[Any], tuple[Expression, ...]]] = {
    Negation: lambda tree: (tree.operand,),
    Sum: attrgetter("terms"),
    Product: attrgetter("factors"),
    Quotient: attrgetter("top", "bottom"),
    Power: attrgetter("base", "exponent"),
    Call: attrgetter("arguments"),
    Items: attrgetter("items"),
    Relation: attrgetter("left", "right"),
    Logic: attrgetter("operands"),
    Flow: lambda tree: (tree.amount,),
}


def children(tree: Expression) -> tuple[Expression, ...]:
    if (parts_of := _CHILDREN.get(type(tree))) is None:
        return ()
    # Trees share their branches, so a walk over a small one can still take for ever.
    keep_time()
    return parts_of(tree)


def with_children(tree: Expression, parts: tuple[Expression, ...]) -> Expression:
    """The same kind of node over other children."""
    match tree:
        case Name() | Number():
            return tree
        case Product() | Sum() | Items():
            return type(tree)(parts)
        case Call(label) | Logic(label):
            return type(tree)(label, parts)
        case Negation():
            return Negation(parts[0])
        case Flow():
            return Flow(tree.role, tree.surface, parts[0], tree.source, tree.band)
        case Quotient() | Power():
            return type(tree)(parts[0], parts[1])
        case Relation(operator):
            return Relation(operator, parts[0], parts[1])


def walk(tree: Expression) -> Iterator[Expression]:
    """Every node, parents first and left to right."""
    pending = [tree]
    while pending:
        node = pending.pop()
        yield node
        pending.extend(reversed(children(node)))


def bound_name(tree: Expression) -> str | None:
    """The variable that a call of `solve`, `integrate` or `each` introduces."""
    if isinstance(tree, Call) and tree.function in BINDING_FUNCTIONS and len(tree.arguments) > 1:
        variable = tree.arguments[1]
        return variable.id if isinstance(variable, Name) else None
    return None


def names_in(tree: Expression) -> tuple[str, ...]:
    """The names that need a value, in order of appearance: no constants or bound variables."""
    found: dict[str, None] = {}
    _collect_names((tree,), CONSTANT_NAMES, found)
    return tuple(found)


def _collect_names(
    nodes: tuple[Expression, ...], bound: frozenset[str], found: dict[str, None]
) -> None:
    for node in nodes:
        if type(node) is Name:
            if node.id not in bound:
                found[node.id] = None
        elif type(node) is Call and (variable := bound_name(node)):
            _collect_names(children(node)[:2], bound | {variable}, found)
            _collect_names(children(node)[2:], bound, found)
        elif type(node) is not Number:
            _collect_names(children(node), bound, found)


def rewrite(tree: Expression, rule: Callable[[Expression], Expression | None]) -> Expression:
    """Replace each outermost node for which `rule` gives one. An unchanged tree is not copied."""
    replacement = rule(tree)
    if replacement is not None:
        return replacement
    if type(tree) not in _CHILDREN:
        return tree
    before = children(tree)
    after = tuple([rewrite(child, rule) for child in before])
    return tree if all(map(is_, before, after)) else with_children(tree, after)


def substitute(tree: Expression, replacements: Mapping[str, Expression]) -> Expression:
    """Put trees in place of names, all at once, leaving bound variables alone."""

    def rule(node: Expression) -> Expression | None:
        if type(node) is Name:
            return replacements.get(node.id)
        variable = bound_name(node) if type(node) is Call else None
        if variable is None or variable not in replacements:
            return None
        inner = {name: value for name, value in replacements.items() if name != variable}
        parts = enumerate(children(node))
        return with_children(
            node, tuple(substitute(part, inner if i < 2 else replacements) for i, part in parts)
        )

    return rewrite(tree, rule)
