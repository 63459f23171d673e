"""Text on its way to the screen: never markup, and in ASCII for consoles that need that."""

from functools import lru_cache

from rich.cells import cell_len
from rich.segment import Segment
from textual.color import Color
from textual.content import Content
from textual.filter import LineFilter
from textual.style import Style

from heatquiz.files.text import printable
from heatquiz.notation.style import Style as Notation

MUTED, FAINT = "$text-muted", "$border-blurred"
MARKS = {
    "correct": ("✓", "$success"),
    "partial": ("◐", "$warning"),
    "wrong": ("✗", "$error"),
    "gave-up": ("–", MUTED),
}
"""A sign and a colour for each status, since colour alone must not carry it."""

_SIGNS = str.maketrans(
    {
        **dict.fromkeys("─━═╌▔▁╴╶╸╺", "-"),
        **dict.fromkeys("│┃║╎▌▐▊▎▏▕", "|"),
        **dict.fromkeys("█▀▄▓■", "#"),
        **dict.fromkeys("▂▃▅▆▇▉▋▍", " "),
        **dict.fromkeys("›▶▸»", ">"),
        **dict(zip("◐●○◌░▒↑↓▲▼◀◆∙", "~*oo:+^v^v<*.", strict=True)),
    }
)


class AsciiFilter(LineFilter):
    """Swaps whatever is still not ASCII, such as borders, cell for cell."""

    def apply(self, segments: list[Segment], background: Color) -> list[Segment]:
        return [
            each if each.text.isascii() else each._replace(text="".join(map(_cell, each.text)))
            for each in segments
        ]


ASCII = AsciiFilter(enabled=False)
"""The terminal is one for the whole process, and so is this switch."""


class Prose:
    """The notation of every text that is shown: the student's, once that is known."""

    notation = Notation()


@lru_cache(maxsize=1024)
def _cell(character: str) -> str:
    width = cell_len(character)
    return (in_ascii(character).strip() or " ")[:width].ljust(width)


def in_ascii(text: str) -> str:
    from heatquiz.notation.numbers import to_ascii

    return to_ascii(text.replace(" · ", " | ").translate(_SIGNS))


def shown(text: str) -> str:
    # Many terminals put the dot of Q̇ beside the letter, or draw a ring in its place.
    text = Prose.notation.in_notation(printable(text)).replace("\u0307", "")
    return in_ascii(text) if ASCII.enabled else text


def words(text: str, style: str = "") -> Content:
    return Content.styled(shown(text), style) if style else Content(shown(text))


def line(*pieces: str | tuple[str, str] | Content) -> Content:
    """Texts, each perhaps with a style, end to end."""
    return Content("").join(
        each
        if isinstance(each, Content)
        else words(each)
        if isinstance(each, str)
        else words(*each)
        for each in pieces
    )


def clickable(content: Content, target: object) -> Content:
    """A click on it has the target in `event.style.meta["target"]`."""
    return content.stylize(Style.from_meta({"target": target}))


def stars(count: int) -> Content:
    return line(("★" * count, "$accent"), ("☆" * (3 - count), FAINT))


def meter(share: float, width: int, style: str = "$primary") -> Content:
    filled = max(int(min(share, 1) * width), share > 0)
    full, empty = ("#", ".") if ASCII.enabled else ("━", "─")
    return line((full * filled, style), (empty * (width - filled), FAINT))


def clock(seconds: float) -> str:
    return "{}:{:02}".format(*divmod(round(seconds), 60))
