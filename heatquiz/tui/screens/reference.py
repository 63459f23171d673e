"""What is at hand during an exercise: formulas, tables, symbols and functions."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from math import ceil
from typing import ClassVar

from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.content import Content
from textual.widget import Widget

from heatquiz.exercise.lessons import BandRow, band_fraction_table, formula_sheet
from heatquiz.records import record
from heatquiz.trainer.reference import Symbol, function_rows, material_rows, symbols_of
from heatquiz.tui.lettering import ASCII, MUTED, line, words
from heatquiz.tui.markdown import Block, blocks_of
from heatquiz.tui.page import Page
from heatquiz.tui.screens.base import BACK
from heatquiz.tui.screens.tabbed import TURN, TabbedScreen
from heatquiz.tui.widgets.document import Document
from heatquiz.tui.widgets.rows import Layout, Rows, flowing, hanging, stacked


@record(slots=True)
class Reference:
    formulas: Sequence[Block]
    bands: Sequence[BandRow]
    materials: Sequence[tuple[str, str, str, str]]
    functions: Sequence[tuple[str, str]]
    symbols: Sequence[Symbol]


def gather(page: Page | None) -> Reference:
    symbols = symbols_of(page.variant, page.state.part, page.style) if page else ()
    formulas = blocks_of(formula_sheet().markdown)
    return Reference(formulas, band_fraction_table(), material_rows(), function_rows(), symbols)


class ReferenceScreen(TabbedScreen):
    BINDINGS: ClassVar[list[BindingType]] = [
        TURN,
        Binding("down", "scroll", "Scroll", key_display="↑↓"),
        Binding("ctrl+r,enter", "back", show=False),
        BACK,
    ]

    def __init__(self, reference: Reference) -> None:
        pages: dict[str, Callable[[], Widget]] = {
            "Symbols": _page(_symbols(reference.symbols)),
            "Formulas": lambda: Document(reference.formulas),
            "Band fractions": _page(_bands(reference.bands)),
            "Emissivities": _page(_materials(reference.materials)),
            "Functions": _page(_functions(reference.functions)),
        }
        if not reference.symbols:
            del pages["Symbols"]
        super().__init__("Tables", pages)


def _page(layout: Layout) -> Callable[[], Widget]:
    return lambda: VerticalScroll(Rows(layout, classes="text"))


def _symbols(symbols: Sequence[Symbol]) -> Layout:
    width = max((len(each.typed) for each in symbols), default=0) + 3
    rows = [
        (
            line((each.typed.ljust(width), "$accent"), words(each.shown).truncate(width, pad=True)),
            words(re.sub(r"^[a-z](?=[a-z]{3})", lambda m: m[0].upper(), each.meaning), MUTED),
        )
        for each in symbols
    ]
    return hanging([(words(f"{'Type':{width}}{'For':{width}}", "bold"), words("")), *rows])


def _bands(table: Sequence[BandRow]) -> Layout:
    cells = [line((f"{row.product:>6}", "$accent"), f" {row.fraction:.5f}") for row in table]
    head = words(f"{'l*T' if ASCII.enabled else 'λT':>6} F      ", "bold")

    def columns(width: int) -> Iterable[Content]:
        height = max(ceil(len(cells) / max((width + 1) // 15, 1)), 14)
        yield Content(" ").join([head] * len(cells[::height]))
        yield from (Content(" ").join(cells[row::height]) for row in range(height))

    about = "F is the share of black-body emission below the wavelength λ; λT in µm K."
    return stacked(flowing(words(about, MUTED)), columns)


def _materials(rows: Sequence[tuple[str, str, str, str]]) -> Layout:
    width = max(len(row[0]) for row in rows) + 2

    def row(cells: Sequence[str], style: str = "") -> tuple[Content, Content]:
        name, emissivity, temperature, solar = cells
        values = line((f"{emissivity:12}", style or "$accent"), (f"{temperature:11}{solar}", style))
        return words(name.ljust(width), style), values

    return hanging(
        [row(("Material", "Emissivity", "at", "Solar absorptivity"), "bold"), *map(row, rows)]
    )


def _functions(rows: Sequence[tuple[str, str]]) -> Layout:
    about = "The calculator knows these, and sqrt, exp, ln, sin and the like. Plain numbers are SI."
    entries = [(words(""), words(about, MUTED))]
    for call, summary in rows:
        entries += [(words(""), words(call, "$accent")), (words("    "), words(summary))]
    return hanging(entries)
