"""What is known: the table of givens, and the answers to earlier parts."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from textual.content import Content

from heatquiz.notation.typeset import typeset_name
from heatquiz.tui.lettering import MARKS, MUTED, line, words
from heatquiz.tui.widgets.rows import Layout, hanging

if TYPE_CHECKING:
    from heatquiz.tui.page import Page

_WIDEST_VALUE, _NARROWEST_LABEL = 16, 16


def givens_table(page: Page) -> Layout | None:
    rows = page.variant.givens
    if not rows:
        return None
    names = [words(typeset_name(row.name, page.style), "$accent") for row in rows]
    values = [words(row.show(page.style)) for row in rows]
    name_width = max(name.cell_length for name in names)
    value_width = max(
        (value.cell_length for value in values if value.cell_length <= _WIDEST_VALUE), default=0
    )
    aligned, run_on = [], []
    for row, name, value in zip(rows, names, values, strict=True):
        lead = line(name.truncate(name_width, pad=True), (" = ", MUTED))
        label = words(row.label, MUTED)
        run_on.append((lead, line(value, "  ", label)))
        column = line(lead, value.truncate(value_width + 2, pad=True))
        aligned.append((column, label) if value.cell_length <= value_width else run_on[-1])

    def lay_out(width: int) -> Iterable[Content]:
        """The labels form a column, unless it would be a sliver or take two rows more."""
        table, text = (list(hanging(entries)(width)) for entries in (aligned, run_on))
        is_sliver = width - name_width - value_width - 5 < _NARROWEST_LABEL
        return text if is_sliver or len(table) >= len(text) + 2 else table

    return lay_out


def earlier_answers(page: Page) -> Layout | None:
    entries = []
    for number, state in enumerate(page.parts[: page.index], 1):
        answer = page.missed_keys.get(state.id) or state.read_as or state.text
        if answer and state.part.kind in ("number", "formula", "balance"):
            sign, style = MARKS.get(state.status or "", ("●", MUTED))
            name = f"Key to {number}" if state.id in page.missed_keys else f"Part {number}"
            lead = line(
                (f"{sign} " * (state.id not in page.missed_keys), style), (f"{name}  ", MUTED)
            )
            entries.append((lead, words(answer)))
    return hanging(entries) if entries else None
