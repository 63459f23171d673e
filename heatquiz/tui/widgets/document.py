"""A page of Markdown that scrolls by its headings."""

from textual.app import ComposeResult
from textual.containers import VerticalScroll
from textual.widget import Widget
from textual.widgets import Markdown
from textual.widgets.markdown import MarkdownBlock

from heatquiz.exercise.lessons import Lesson
from heatquiz.tui.lettering import ASCII, in_ascii


class Document(VerticalScroll):
    DEFAULT_CSS = """
    Document {
        align-horizontal: center;
        Markdown { max-width: 88; padding: 0 1; }
        MarkdownH1 { display: none; }
        MarkdownHeader { margin: 1 0 0 0; }
        MarkdownH2 { color: $primary; text-style: bold; }
        MarkdownH3 { color: $secondary; text-style: bold; }
        MarkdownH3.-wanted, MarkdownH2.-wanted { text-style: bold reverse; }
        MarkdownFence, MarkdownFence:light {
            margin: 0 0 1 0; padding: 0; color: $accent; background: $surface;
        }
        MarkdownFence > Label { padding: 0 1; }
    }
    """

    def __init__(self, page: Lesson, heading: str = "") -> None:
        super().__init__()
        self._page, self._wanted = page, page.section(heading)

    def compose(self) -> ComposeResult:
        lines = self._page.markdown.split("\n")
        # A lesson may come from a stranger's bank, so its links open nothing.
        yield Markdown("\n".join(map(_plain, lines) if ASCII.enabled else lines), open_links=False)

    def on_markdown_table_of_contents_updated(self) -> None:
        self.call_after_refresh(self._turn_to_wanted)

    def turn(self, step: int) -> None:
        """Scrolls to the next heading, or back to the one before."""
        rows = [self._row_of(heading) for heading in self._headings().values()]
        ahead = [row for row in rows[::step] if (row - self.scroll_y) * step > 0]
        self.scroll_to(y=ahead[0] if ahead else self.max_scroll_y * (step > 0), animate=False)

    def _turn_to_wanted(self) -> None:
        if self._wanted and (heading := self._headings().get(self._wanted.line)):
            heading.add_class("-wanted")
            self.scroll_to(y=self._row_of(heading), animate=False)

    def _headings(self) -> dict[int, Widget]:
        lines = {section.line for section in self._page.sections}
        blocks = self.query_one(Markdown).query_children(MarkdownBlock)
        return {each.source_range[0]: each for each in blocks if each.source_range[0] in lines}

    def _row_of(self, heading: Widget) -> int:
        return max(heading.virtual_region.y - 1, 0)


def _plain(line: str) -> str:
    """In ASCII a product has a star, which outside code would start an emphasis."""
    is_code = line.startswith("    ")
    return in_ascii(line if is_code else line.replace("·", "\\*").replace("×", "\\*"))
