"""On which line of a TOML file a key stands, which tomllib does not say."""

import re
import tomllib
from collections.abc import Iterator, Sequence

Step = str | int
Place = tuple[Step, ...]

_TOKEN = re.compile(
    r'''(?P<skip>[ \t]++|\#[^\n]*+)
    | """(?:[^"\\]|\\.|"(?!""))*+"{3,5} | \'\'\'.*?\'{3,5} | "(?:[^"\\]|\\.)*+" | '[^']*+'
    | [\n\[\]{}=,] | [^\s\[\]{}=,"'\#]++''',
    re.VERBOSE | re.DOTALL,
)


class KeyLines:
    """The lines of the keys, tables and list items of a text that is valid TOML."""

    def __init__(self, text: str) -> None:
        self._lines: dict[Place, int] = {}
        self._lengths: dict[Place, int] = {}
        self._tokens = _tokens(text)
        self._advance()
        table: Place = ()
        while self._token:
            if self._token == "\n":
                self._advance()
            elif self._token == "[":
                table = self._heading()
            else:
                self._pair(table)

    def line_of(self, where: Sequence[Step]) -> int:
        """The line of this key, or else of the nearest table around it that is there."""
        places = (tuple(where[:length]) for length in range(len(where), 0, -1))
        return next((self._lines[place] for place in places if place in self._lines), 1)

    def _advance(self) -> None:
        self._token, self._line = next(self._tokens, ("", 0))

    def _key(self, end: str) -> list[str]:
        written = ""
        while self._token not in (end, ""):
            written += self._token
            self._advance()
        steps, node = [], tomllib.loads(f"{written}=0")
        while isinstance(node, dict):
            step, node = node.popitem()
            steps.append(step)
        return steps

    def _heading(self) -> Place:
        line, brackets = self._line, 0
        while self._token == "[":
            brackets += 1
            self._advance()
        steps = self._key("]")
        while self._token == "]":
            self._advance()
        place: Place = ()
        for number, step in enumerate(steps, start=1):
            place = (*place, step)
            self._lines.setdefault(place, line)
            if brackets == 2 and number == len(steps):
                self._lengths[place] = self._lengths.get(place, 0) + 1
            if place in self._lengths:
                place = (*place, self._lengths[place] - 1)
                self._lines.setdefault(place, line)
        return place

    def _pair(self, place: Place) -> None:
        line = self._line
        for step in self._key("="):
            place = (*place, step)
            self._lines.setdefault(place, line)
        self._advance()
        self._value(place)

    def _value(self, place: Place) -> None:
        closing = {"[": "]", "{": "}"}.get(self._token)
        if closing is None:
            while self._token not in ("\n", ",", "]", "}", ""):
                self._advance()
            return
        self._advance()
        index = 0
        while self._token not in (closing, ""):
            if self._token in ("\n", ","):
                self._advance()
            elif closing == "}":
                self._pair(place)
            else:
                self._lines[(*place, index)] = self._line
                self._value((*place, index))
                index += 1
        self._advance()


def _tokens(text: str) -> Iterator[tuple[str, int]]:
    line = 1
    for match in _TOKEN.finditer(text):
        if not match["skip"]:
            yield match[0], line
            line += match[0].count("\n")
