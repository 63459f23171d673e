"""Text that is laid out anew for each width."""

from collections.abc import Callable, Iterable, Sequence

from textual.content import Content
from textual.geometry import Size
from textual.widget import Widget

Layout = Callable[[int], Iterable[Content]]


class Rows(Widget):
    """Shows the rows that a function gives for its width."""

    DEFAULT_CSS = "Rows { height: auto; text-wrap: nowrap; text-overflow: clip; }"

    def __init__(
        self, layout: Layout | None = None, id: str | None = None, classes: str | None = None
    ) -> None:
        super().__init__(id=id, classes=classes)
        self._lay_out: Layout = layout or (lambda _: ())
        self._laid_out: tuple[int, list[Content]] | None = None
        self._painted: list[Content] = []

    def show(self, layout: Layout | None) -> None:
        """With None it is hidden, margins and all."""
        self.display = layout is not None
        self._lay_out = layout or (lambda _: ())
        self.redraw()

    def redraw(self) -> None:
        """Laying out the screen is needed only for a new height, and painting for new rows."""
        self._laid_out = None
        self.clear_cached_dimensions()
        width, height = self.size
        if not width or len(rows := self.rows_at(width)) != height:
            self.refresh(layout=True)
        elif len(rows) != len(self._painted) or not all(map(Content.is_same, rows, self._painted)):
            self.refresh()

    def rows_at(self, width: int) -> list[Content]:
        if self._laid_out is None or self._laid_out[0] != width:
            self._laid_out = width, list(self._lay_out(max(width, 1)))
        return self._laid_out[1]

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        return len(self.rows_at(width))

    def render(self) -> Content:
        self._painted = self.rows_at(self.size.width)
        return Content("\n").join(self._painted)


def hanging(entries: Sequence[tuple[Content, Content]]) -> Layout:
    """Each text is wrapped beside its lead, or under it where there is little room."""

    def lay_out(width: int) -> Iterable[Content]:
        for lead, text in entries:
            indent = lead.cell_length
            if width - indent < min(12, text.cell_length) or indent > width:
                yield from lead.rstrip().wrap(width)
                lead, indent = Content(" "), 1
            for number, row in enumerate(text.wrap(max(width - indent, 2))):
                yield (Content(" " * indent) if number else lead) + row.rstrip()

    return lay_out


def flowing(*texts: Content) -> Layout:
    return hanging([(Content(""), text) for text in texts])


def spread(left: Content, right: Content, width: int, filler: Content | None = None) -> Content:
    """One row with a text at each end. The left one is cut short if need be."""
    left = left.truncate(max(width - right.cell_length - 1, 1), ellipsis=True)
    gap = max(width - left.cell_length - right.cell_length, 1)
    return left + Content("").join([filler or Content(" ")] * gap).simplify() + right


def stacked(*layouts: Layout) -> Layout:
    """One under another, with a blank row between."""

    def lay_out(width: int) -> Iterable[Content]:
        for place, layout in enumerate(layouts):
            yield from [Content("")] * bool(place)
            yield from layout(width)

    return lay_out
