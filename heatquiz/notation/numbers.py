"""Numbers and quantities for display, in forms that the reader reads back."""

from __future__ import annotations

import math
import re

from heatquiz.notation.alphabet import GREEK_NAMES, LOWERED, RAISED, UNLOWER, UNRAISE, transliterate
from heatquiz.notation.style import DEFAULT_STYLE, Style
from heatquiz.notation.units import Unit

_GREEK = "".join(GREEK_NAMES)
_NOT_ASCII = re.compile(
    rf"(?P<raised>[{RAISED}]+)|(?P<lowered>[{LOWERED}]+(?:,[{LOWERED}]+)*)"
    r"|(?P<ohm>(?<=[0-9] )[kmµ]?Ω)"
    rf"|(?P<degree>°(?![CFRK]))|(?P<greek>[{_GREEK}])|[^\x00-\x7f]"
)


def rounded(value: float, digits: int) -> float:
    """To so many significant digits."""
    return float(f"{value:.{digits - 1}e}")


def format_number(x: float, digits: int = 4) -> str:
    """`x` to so many significant digits, with an exponent only if it is very large or small."""
    if not math.isfinite(x):
        return str(x)
    if x == 0:
        return "0"
    mantissa, exponent = f"{x:.{max(digits, 1) - 1}e}".split("e")
    power = int(exponent)
    if not -4 <= power < 6:
        return f"{_trimmed(mantissa)}e{power}"
    return _trimmed(f"{float(f'{mantissa}e{power}'):.{max(digits - 1 - power, 0)}f}")


def _trimmed(decimal: str) -> str:
    return decimal.rstrip("0").rstrip(".") if "." in decimal else decimal


def format_quantity(
    si_value: float,
    unit: Unit,
    digits: int = 4,
    difference: bool = False,
    style: Style = DEFAULT_STYLE,
) -> str:
    """A value in `unit`, as in 7418 W, 150 °C or 30°."""
    number = unit.from_si(si_value, difference)
    if unit.offset and not difference:
        number = round(number, 10)
    gap = "" if unit.symbol in ("", "°") else " "
    text = f"{format_number(number, digits)}{gap}{unit.symbol}"
    return to_ascii(text) if style.ascii else text


def unit_in_ascii(unit: Unit) -> str:
    return to_ascii(unit.symbol.replace("Ω", "ohm")).strip()


def to_ascii(text: str) -> str:
    """Any of our output for a console that shows only ASCII: ε₁ T⁴ becomes eps_1 T^4."""
    return text if text.isascii() else _NOT_ASCII.sub(_in_ascii, text)


def _in_ascii(found: re.Match[str]) -> str:
    text, (start, end) = found.string, found.span()
    before, after = text[max(start - 1, 0) : start], text[end : end + 1]
    match found.lastgroup:
        case "raised":
            return "^" + found[0].translate(UNRAISE)
        case "lowered":
            return "_" + found[0].translate(UNLOWER)
        case "ohm":
            return found[0].replace("µ", "u").replace("Ω", "ohm")
        case "degree":
            return " deg" if before.isdigit() else "deg"
        case "greek" if found[0] != "Δ" and after.isalpha() and after not in LOWERED:
            return "u" if found[0] + after == "μm" else transliterate(found[0]) + " "
    return transliterate(found[0])
