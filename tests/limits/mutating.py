"""Small random changes to text, to bytes, and to the data of a TOML or JSON file."""

import copy
import re
from datetime import UTC, date, datetime

# fmt: off
NUMBERS = [0, 1, -1, 2, 0.5, 0.999999999, 1e-9, 1e-300, 5e-324, 1e9, 1e150, 1e299, -1e299, 2**63,
           10**400, 360, 180, float("inf"), float("nan")]
PIECES = [*"()[]{}^*/-+=,;:.|<>%'\"\\ \n\t\0", "{x}", "{T:", "°C", "[K]", "[m]", "0", "1e308", "²",
          "1e-320", "^99", "^0.5", "/0", "sqrt(-1)", "[1,2]", "٣", "½", "İ", "ß", "漢", "\u202e",
          "\x1b[2J", "\x9b", "[/]", "<b>", " and ", "in", "out", "none", "sum(", "9" * 400]
OTHERS = ["", " ", [], {}, [[]], [{}], [""], True, False, "x" * 300, "0", "1/0", "[1,2]", "1>0",
          "pi", "1[K]", "1[m]", "0[m]", "0[K]", "1e200[m]", "1e-200[m]", "-1[m]", date(1, 1, 1),
          datetime(9999, 12, 31, 23, 59, tzinfo=UTC), "0001-01-01T00:00:00+23:00",
          "9999-12-31T23:59:00-23:00", "1970-01-01T00:00:00+23:00", "3000-12-31", "1969-01-01"]
# fmt: on


def text(chance, original, others=("",)):
    words = re.findall(r"\w+|\W", original)
    for _ in range(chance.choice([1, 1, 2, 3])):
        at = chance.randint(0, len(words))
        borrowed = re.findall(r"\w+|\W", chance.choice(others)) or [""]
        piece = chance.choice(chance.choice([PIECES, words or PIECES, borrowed, [""]]))
        words[at : at + chance.randint(0, 2)] = [piece * chance.choice([1] * 30 + [2, 60, 900])]
    return "".join(words)


def content(chance, original):
    changed = bytearray(original)
    for _ in range(chance.randint(1, 4)):
        at = chance.randrange(len(changed) + 1)
        changed[at : at + chance.choice([0, 1, 1, 50])] = chance.randbytes(chance.randint(0, 3))
    return bytes(changed)


def places(data):
    """Each container with each of its keys or indices."""
    if isinstance(data, dict | list):
        for key in list(data) if isinstance(data, dict) else range(len(data)):
            yield data, key
            yield from places(data[key])


def tables(chance, original, *, is_json=False):
    """Most changes keep the type of a value, so as to get past the schema."""
    data = copy.deepcopy(original)
    for _ in range(chance.choice([1, 1, 1, 2, 3])):
        found = list(places(data))
        if not found:
            break
        found = [(holder, key) for holder, key in found if key not in _PROSE] or found
        holder, key = chance.choice(found)
        old, way = holder[key], chance.random()
        alike = [h[k] for h, k in found if type(h[k]) is type(old)]
        if way < 0.15:
            del holder[key]
        elif way < 0.22 and isinstance(holder, list):
            holder.insert(key, copy.deepcopy(old))
        elif way < 0.22:
            holder[text(chance, key, [str(k) for _, k in found])] = holder.pop(key)
        elif way < 0.45:
            holder[key] = copy.deepcopy(chance.choice(alike))
        elif way < 0.75 and isinstance(old, str):
            scaled = f"({old})*{chance.choice(NUMBERS)}"
            holder[key] = chance.choice([text(chance, old, alike), scaled])
        elif way < 0.85:
            holder[key] = chance.choice(NUMBERS)
        else:
            holder[key] = copy.deepcopy(chance.choice(OTHERS + [None, "\ud800"] * 4 * is_json))
    return data


_PROSE = ("label", "feedback", "method", "remark", "hints")
