"""Markdown as rows of text. Textual's own widget holds up the interface for a second a lesson."""

from collections.abc import Iterator

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode
from textual.content import Content

from heatquiz.records import record
from heatquiz.tui.lettering import line, words

_INLINE_STYLES = {"strong": "bold", "em": "italic", "code_inline": "$accent", "th": "bold"}


@record(slots=True)
class Block:
    """A paragraph, heading or piece of code, which starts on that `line` of the source."""

    kind: str
    text: Content
    line: int
    lead: str = ""
    is_tight: bool = False
    """No blank row comes before it."""


def blocks_of(markdown: str) -> list[Block]:
    """Links and HTML are only text."""
    tokens = MarkdownIt("commonmark", {"html": False}).enable("table").parse(markdown)
    return [block for node in SyntaxTreeNode(tokens).children for block in _blocks(node)]


def _blocks(node: SyntaxTreeNode, lead: str = "", is_tight: bool = False) -> Iterator[Block]:
    start = node.map[0] if node.map else 0
    match node.type:
        case "heading":
            yield Block(node.tag, _inline(node), start)
        case "paragraph":
            yield Block("text", _inline(node), start, lead, is_tight)
        case "code_block" | "fence":
            yield Block("code", words(node.content.rstrip("\n")), start, lead)
        case "table":
            yield Block("code", _table(node), start, lead)
        case "bullet_list" | "ordered_list":
            first = int(node.attrs.get("start", 1))
            for number, item in enumerate(node.children, first):
                sign = "• " if node.type == "bullet_list" else f"{number}. "
                yield from _blocks(item, " " * len(lead) + sign, bool(lead) or number > first)
        case _:
            for place, child in enumerate(node.children):
                yield from _blocks(
                    child, " " * len(lead) if place else lead, is_tight and not place
                )


def _inline(node: SyntaxTreeNode) -> Content:
    breaks = {"softbreak": " ", "hardbreak": "\n"}
    if node.children:
        text = line(*map(_inline, node.children))
    else:
        text = words(breaks.get(node.type) or (node.content if node.token else ""))
    return text.stylize(_INLINE_STYLES.get(node.type, ""))


def _table(node: SyntaxTreeNode) -> Content:
    rows = [[*map(_inline, row.children)] for group in node.children for row in group.children]
    widths = [max(cell.cell_length for cell in column) + 2 for column in zip(*rows, strict=True)]
    return Content("\n").join(
        line(*(cell.truncate(width, pad=True) for cell, width in zip(row, widths, strict=True)))
        for row in rows
    )
