"""Greek letters, raised and lowered characters, and the look-alikes that pasted text brings."""

import unicodedata
from functools import lru_cache

GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "eps": "ε", "zeta": "ζ", "eta": "η",
    "theta": "θ", "iota": "ι", "kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ",
    "pi": "π", "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ", "chi": "χ", "psi": "ψ",
    "omega": "ω", "Gamma": "Γ", "Delta": "Δ", "Theta": "Θ", "Lambda": "Λ", "Phi": "Φ",
    "Psi": "Ψ", "Omega": "Ω",
}  # fmt: skip
GREEK_NAMES = {letter: name for name, letter in GREEK.items()}
GREEK_SYNONYMS = {
    "epsilon": "eps", "varepsilon": "eps", "lam": "lambda", "lamda": "lambda", "varphi": "phi",
    "varPhi": "Phi", "vartheta": "theta", "varrho": "rho", "varkappa": "kappa", "infty": "inf",
}  # fmt: skip

RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"
LOWERED = "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ"
RAISE = str.maketrans("0123456789+-", RAISED)
UNRAISE = str.maketrans(RAISED, "0123456789+-")
LOWER = str.maketrans("0123456789", LOWERED[:10])
UNLOWER = str.maketrans(LOWERED, "0123456789aehijklmnoprstuvx")

LETTERS = "A-Za-zÀ-ÖØ-öø-ɏḀ-ỿΑ-ΡΤ-Ωα-ω"
"""For a character class. Σ is left out: it means a sum, never a name."""

_LOOK_ALIKES = {
    character: plain
    for plain, characters in {
        "-": "−–—‐‑‒﹣",
        "·": "⋅∙•∗・",
        "×": "✕⨯✖",
        "/": "÷∕⁄",
        "^": "ˆ",
        "°": "º˚ᵒ∘",
        "'": "’′´",
        '"': "″”",
        "~": "∼",
        "≈": "≃≅",
        "Δ": "∆",
        "A": "ΑА",
        "C": "С",
        "E": "ΕЕ",
        "K": "ΚК",
        "T": "ΤТ",
        "ε": "ɛ∊",
        "Φ": "Ф",
        "φ": "ɸ",
        " ": "\u200b\u200c\u200d\u200e\u200f\u2060\u2061\u2062\u2063\ufeff\u00ad",
    }.items()
    for character in characters
}


@lru_cache(maxsize=1024)
def _plain(character: str) -> str:
    if character in _LOOK_ALIKES:
        return _LOOK_ALIKES[character]
    if unicodedata.decomposition(character).startswith(("<super>", "<sub>", "<circle>")):
        return character
    normal = unicodedata.normalize("NFKC", character)
    return _LOOK_ALIKES.get(normal, normal) if len(normal) == 1 else character


def fold(text: str) -> str:
    """One form for each character (𝜎 is σ, − is -), one for one, so that positions hold."""
    return text if text.isascii() else "".join(map(_plain, text))


def quote(text: str) -> str:
    """Typed text, short and harmless enough to repeat in a message."""
    shown = "".join(character if character.isprintable() else "?" for character in text[:40])
    return f"'{shown}...'" if len(text) > 40 else f"'{shown}'"


_ASCII = {
    **GREEK_NAMES,
    "µ": "u", "×": "*", "·": "*", "−": "-", "–": "-", "—": "-", "≈": "~", "≤": "<=", "≥": ">=",
    "∂": "d", "≠": "!=", "→": "->", "←": "<-", "√": "sqrt", "∞": "inf", "…": "...", "±": "+/-",
    "‰": "permille", "★": "*", "☆": ".", "✓": "+", "✗": "x", "─": "-", "━": "-", "│": "|",
    "Å": "angstrom", "Σ": "sum", "∫": "integral", "‘": "'", "’": "'", "“": '"', "”": '"', "•": "*",
    "½": "1/2", "¼": "1/4", "¾": "3/4", "℃": "degC", "℉": "degF", "°": "deg", "″": "''",
}  # fmt: skip


def transliterate(character: str) -> str:
    """The nearest ASCII: a Greek letter's name, a letter without its accent, or else `?`."""
    if character in _ASCII:
        return _ASCII[character]
    if unicodedata.combining(character):
        return ""
    if "─" <= character <= "╿":
        return "+"
    return unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode() or "?"
