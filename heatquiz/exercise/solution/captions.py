"""The sentence that goes before an equation: which rule it is, in words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from heatquiz.exercise.problem import Problem
from heatquiz.notation.algebra import is_zero, signed_terms
from heatquiz.notation.style import Style
from heatquiz.notation.tree import ONE, Expression, Flow, Name, Negation, children, walk
from heatquiz.notation.typeset import typeset, typeset_name
from heatquiz.scene.equation import Equation
from heatquiz.words import listed

QUOTED = "The formula of part"
NO_MODEL_ANSWER = "No way was found to type this in the symbols that are allowed."
DISCS = "Phi_discs"
"""How a page writes the function for coaxial discs."""
FLOW_WORDS = {
    "heat": "supplied",
    "emission": "emitted",
    "reflection": "reflected",
    "transmission": "transmitted",
    "absorption": "absorbed",
    "convection": "convected",
    "incident": "arriving",
    "irradiated": "arriving",
    "brightness": "leaving",
}
_PEOPLE = (
    "Bayes", "Beer", "Biot", "Fourier", "Grashof", "Kirchhoff", "Leckner", "Nusselt", "Péclet",
    "Planck", "Prandtl", "Rayleigh", "Reynolds", "Stefan", "Wien",
)  # fmt: skip
_AUXILIARY = (
    "Close the wall with imagined discs: what crosses one disc and misses the next lands on the "
    "wall between them, and reciprocity turns that round. Here {}(r, s, h) is the view factor "
    "from a disc of radius r to one of radius s at the gap h"
)
_STRINGS = "Hottel's rule: the crossed strings less the uncrossed ones, over twice the width of"


def capital(text: str) -> str:
    """Symbols keep their case."""
    return text[0].upper() + text[1:] if text[:2].isascii() and text[:2].isalpha() else text


def uncapitalised(label: str) -> str:
    is_word = label[1:2].islower() and not label.startswith(_PEOPLE)
    return label[0].lower() + label[1:] if is_word else label


def body_in_words(name: str, faces: Sequence[str]) -> str:
    return f"the thin body (faces {listed(faces)})" if len(faces) > 1 else name


def signed_flows(tree: Expression, sign: int = 1) -> Iterator[tuple[int, Flow]]:
    """The outermost flows, each with the sign that it enters with."""
    if isinstance(tree, Flow):
        yield sign, tree
        return
    for child in children(tree):
        yield from signed_flows(child, -sign if isinstance(tree, Negation) else sign)


def in_words(tree: Expression) -> str:
    """As in: absorbed − emitted."""
    terms = dict.fromkeys((sign, FLOW_WORDS.get(f.role, "")) for sign, f in signed_flows(tree))
    text = " ".join(f"{'+' if sign > 0 else '−'} {word}" for sign, word in terms if word)
    return text.removeprefix("+ ")


def sources(tree: Expression) -> list[str]:
    """Where the radiation in a tree comes from."""
    found = []
    for flow in (node for node in walk(tree) if isinstance(node, Flow)):
        if flow.role == "arrival":
            found.append(f"{flow.source} itself" if flow.source == flow.surface else flow.source)
        elif flow.role in ("surroundings", "gas"):
            found.append(f"the {flow.role} ({flow.source})")
        elif flow.role == "irradiation":
            found.append("the outside source")
    return [str(source) for source in found]


def caption(problem: Problem, equation: Equation, style: Style) -> str:
    """With no full stop; empty where the equation speaks for itself."""
    if equation.kind == "Phi" and not equation.rule.startswith(QUOTED):
        return _of_view_factor(problem, equation, style)
    if equation.rule or equation.kind in ("let", "key"):
        return equation.rule
    if equation.kind == "balance":
        return _of_balance(problem, equation)
    label, words = capital(problem.label(equation.subject)), in_words(equation.right)
    match equation.kind:
        case "Q" | "J" if words == "emitted":
            return f"{label}: {_why_only_emitted(problem, equation)}"
        case "Q" | "J" if words in ("reflected", "transmitted"):
            return f"{label}: only what is {words}"
        case "G" if found := sources(equation.right):
            return f"{label}: all that arrives per area, from {listed(found)}"
        case "Q" | "J" | "Qnet" | "Qsup" if words:
            return f"{label} = {words}"
        case "rho" if not _is_total(problem, equation):
            if len(signed_terms(equation.right)) < 3:
                return "What is not absorbed is reflected"
            return "What is neither absorbed nor transmitted is reflected"
        case "alpha" if isinstance(equation.right, Name):
            return "By Kirchhoff's law, absorptivity equals emissivity for the same spectrum"
        case "eps" if _is_total(problem, equation):
            return f"Total {label.lower()}: each band counts with its share of the emission"
        case "alpha" | "rho" | "tau" if _is_total(problem, equation):
            return f"{label}, in total: each band counts with its share of what arrives"
        case "Q" | "J" | "G" | "Qnet" if _is_total(problem, equation):
            return f"{label}, summed over the bands"
        case "A":
            return ""
    return label


def _is_total(problem: Problem, equation: Equation) -> bool:
    quantity, scene = problem.quantities.get(equation.subject), problem.scene
    return bool(quantity and scene and not quantity.band and len(scene.spectrum.bands) > 1)


def _why_only_emitted(problem: Problem, equation: Equation) -> str:
    scene, quantity = problem.scene, problem.quantities[equation.subject]
    if scene and scene.surfaces[quantity.surface].is_black(quantity.band):
        return "it is black, so it only emits"
    return "only what it emits, as there is nothing to reflect"


def _of_balance(problem: Problem, equation: Equation) -> str:
    scene = problem.scene
    faces = scene.body_of(str(equation.surface)).faces if scene else ()
    body, words = body_in_words(str(equation.surface), faces), in_words(equation.right)
    title = f"Balance of the gas {body}" if scene and not faces else f"Inner balance of {body}"
    return f"{title}: in the steady state, {words} is zero"


def _of_view_factor(problem: Problem, equation: Equation, style: Style) -> str:
    quantity, right = problem.quantities[equation.subject], equation.right
    source, target = quantity.surface, quantity.target
    if equation.rule == "unseen" or (equation.rule != "summation" and is_zero(right)):
        if source == target:
            return f"Surface {source} is flat or convex, so it does not see itself"
        return f"Surface {source} does not see {target}"
    match equation.rule:
        case "summation" if right == ONE:
            return f"All that leaves {source} reaches {'it again' if source == target else target}"
        case "summation":
            return f"By summation, the view factors from {source} add up to 1"
        case "reciprocity" if isinstance(right, Name):
            return "By reciprocity, as the two areas are equal"
        case "reciprocity":
            return f"By reciprocity, {typeset(equation.premises[0], style)}"
        case "symmetry":
            return "By symmetry"
        case "system":
            return "With reciprocity for each pair, these solve to"
        case "stated":
            return capital(problem.label(equation.subject))
        case "crossed strings":
            return f"{_STRINGS} {source}"
    if "auxiliary planes" in equation.rule:
        how = _AUXILIARY.format(typeset_name(DISCS, style))
        return f"From {source} to {target}, by auxiliary planes. {how}"
    if equation.rule.startswith("crossed strings, drawn taut"):
        return f"{_STRINGS} {source}. Each string is drawn taut round what is in the way"
    return f"From {source} to {target}, by the rule for {equation.rule}"
