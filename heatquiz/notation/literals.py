"""Numbers as people write them: decimal commas, groups of digits and exponents."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from heatquiz.notation.alphabet import quote
from heatquiz.notation.errors import ReadError

_EXPONENT = r"(?:[eE](?P<exponent>[-+]?[0-9]+))?"
_COMMA = r"(?:,|\{,\})"
_GAP = r"(?:[ '_]|\\[, ])"
_GROUP = rf"{_GAP}[0-9]{{3}}(?![0-9])"

PLAIN = re.compile(rf"(?P<digits>[0-9]+\.?[0-9]*|\.[0-9]+){_EXPONENT}")
WITH_COMMAS = re.compile(rf"(?P<digits>[0-9]*(?:(?:\.|{_COMMA})[0-9]+)+|[0-9]+\.?){_EXPONENT}")
WITH_GROUPS = re.compile(
    rf"""(?P<digits>
        (?:[1-9][0-9]{{0,2}}(?:{_GROUP})+|[0-9]*)
        (?:(?:\.|{_COMMA})[0-9]{{3}}(?:{_GROUP})*{_GAP}[0-9]{{1,3}}(?![0-9]|\s*[/^⁰-⁻²³¹*])
          |(?:(?:\.|{_COMMA})[0-9]+)+
          |\.)?
    )(?:\ ?[eE](?P<exponent>[-+]?[0-9]+))?""",
    re.VERBOSE,
)
_TIMES_TEN = re.compile(r"\s*(?:[*·×xX]|\\cdot|\\times)\s*10\s*(?:\^|\*\*|[⁰-⁻²³¹])")
_LOST_POWER = re.compile(
    r"\s*[*·×xX]\s*10-[0-9]|\s*[×xX]\s*10[1-9](?![0-9.,])|[eE]\^[-+({]*[0-9]++(?![.,][0-9]|[a-zA-Zα-ω*/])"
)
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:([.,])[0-9]{3})(?:\1[0-9]{3})*")


class Literal(NamedTuple):
    value: float
    digits: int
    """Significant digits, counting every zero that was written after the first of them."""
    has_mark: bool
    end: int


def scan_literal(pattern: re.Pattern[str], text: str, start: int) -> Literal:
    """The number at `start`, in the spellings that one of the patterns above allows."""
    found = pattern.match(text, start)
    assert found is not None
    written, end = found["digits"], found.end()
    if not written.replace(".", "", 1).isdigit():
        scientific = bool(found["exponent"] or _TIMES_TEN.match(text, end))
        written = _with_decimal_point(written, scientific, start, end)
    value = float(f"{written}e{found['exponent'] or 0}")
    if math.isinf(value):
        raise ReadError("This number is too large.", start, end)
    digits = len(written.replace(".", "").lstrip("0")) or 1
    return Literal(value, digits, "." in written, end)


def refuse_lost_power(text: str, start: int, end: int) -> None:
    """Pasting flattens 10⁻⁸ to 10-8, and e^-8 is a common slip; both would be valid arithmetic."""
    if found := _LOST_POWER.match(text, end):
        message = (
            "If this is a power of ten, write it like 5.67e-8 or 5.67*10^-8; if not, use brackets."
        )
        raise ReadError(message, start, found.end())


def _with_decimal_point(written: str, scientific: bool, start: int, end: int) -> str:
    bare = re.sub(_GAP, "", written)
    spaced = bare != written
    bare = bare.replace("{,}", ",")
    marks = [character for character in bare if character in ".,"]
    if len(marks) < 2:
        mantissa = scientific and bare.find(",") == 1
        if "," in marks and _GROUPED.fullmatch(bare) and not (spaced or mantissa):
            whole, decimal = bare.replace(",", ""), bare.replace(",", ".")
            raise ReadError(f"{quote(bare)} is ambiguous. Write {whole} or {decimal}.", start, end)
        return bare.replace(",", ".")
    if _GROUPED.fullmatch(bare):
        return bare.replace(marks[0], "")
    whole, _, decimals = bare.rpartition(marks[-1])
    if marks[0] != marks[-1] and _GROUPED.fullmatch(whole):
        return f"{whole.replace(marks[0], '')}.{decimals}"
    message = f"{quote(bare)} is not one number. Write it with one decimal point, as in 7417.5."
    raise ReadError(message, start, end)
