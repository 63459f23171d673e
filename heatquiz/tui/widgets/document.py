"""A lesson or the formula sheet, which scrolls by its headings."""

from collections.abc import Iterable, Sequence

from textual.app import ComposeResult
from textual.containers import VerticalScroll
from textual.content import Content

from heatquiz.tui.lettering import line, words
from heatquiz.tui.markdown import Block
from heatquiz.tui.widgets.rows import Rows, hanging

_HEADING_STYLES = {"h1": "bold $primary", "h2": "bold $primary"}
_CODE_STYLE = "$accent on $surface"


class Document(VerticalScroll):
    DEFAULT_CSS = """
    Document {
        align-horizontal: center; scrollbar-gutter: stable;
        Rows { max-width: 88; padding: 1; }
    }
    """

    def __init__(self, blocks: Sequence[Block], wanted_line: int | None = None) -> None:
        """It opens at the heading on that line of the source."""
        super().__init__()
        has_title = bool(blocks) and blocks[0].kind == "h1"
        self._blocks, self._wanted = blocks[has_title:], wanted_line
        self._headings: dict[int, int] = {}

    def compose(self) -> ComposeResult:
        yield Rows(self._rows)

    def on_mount(self) -> None:
        self.call_after_refresh(self._turn_to_wanted)

    def turn(self, step: int) -> None:
        """Scrolls to the next heading, or back to the one before."""
        ahead = [
            row for row in [*self._headings.values()][::step] if (row - self.scroll_y) * step > 0
        ]
        self.scroll_to(y=ahead[0] if ahead else self.max_scroll_y * (step > 0), animate=False)

    def _turn_to_wanted(self) -> None:
        if self._wanted is not None:
            self.scroll_to(y=self._headings.get(self._wanted, 0), animate=False)

    def _rows(self, width: int) -> Iterable[Content]:
        rows: list[Content] = []
        follows_heading = True
        for block in self._blocks:
            rows += [Content("")] * (not (block.is_tight or follows_heading))
            follows_heading = block.kind.startswith("h")
            if follows_heading:
                self._headings[block.line] = len(rows)
            rows += self._rows_of(block, width)
        return rows

    def _rows_of(self, block: Block, width: int) -> Iterable[Content]:
        if block.kind == "text":
            return hanging([(words(block.lead, "$primary"), block.text)])(width)
        if block.kind == "code":
            return [
                line(" ", row).truncate(width, pad=True).stylize_before(_CODE_STYLE)
                for whole in block.text.split(allow_blank=True)
                for row in whole.fold(width - 1)
            ]
        text = line("▸ ", block.text) if block.line == self._wanted else block.text
        style = _HEADING_STYLES.get(block.kind, "bold $secondary")
        return text.stylize(style + " reverse" * (block.line == self._wanted)).wrap(width)
