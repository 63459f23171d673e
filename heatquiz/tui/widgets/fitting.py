"""How the givens and a figure share the room under a statement."""

from collections.abc import Callable

from heatquiz.records import record

GUTTER = 2
LOWEST_FIGURE = 7
_NARROWEST_GIVENS = 34
_DRAWING_WIDTHS, _PLOT_WIDTHS = (36, 28), (42, 32)
"""The columns that a figure would like, and those that it can do with."""
_FAIR, _TALLEST = 10, 16
_FEEDBACK_ROWS = 4
"""With the blank row under the statement, which is the first to go."""


@record(slots=True)
class Fit:
    """`left` is the width of the givens if the figure is beside them."""

    left: int | None
    figure_rows: int


def fit(rows_at: Callable[[int], int], natural: int, is_plot: bool, width: int, free: int) -> Fit:
    """Givens of `natural` width take `rows_at` a narrower one, and there are `free` rows.

    The givens come first: they are not pushed out of sight by being made narrow. Where the figure
    can afford it, rows are left for feedback, so that it need not shrink when that comes.
    """
    wanted, least = _PLOT_WIDTHS if is_plot else _DRAWING_WIDTHS
    narrowest = min(natural, max(width - wanted - GUTTER, _NARROWEST_GIVENS))
    lefts = range(narrowest, min(natural, width - least - GUTTER) + 1)
    calm = free - _FEEDBACK_ROWS
    for limit in (*range(calm, free + 1), rows_at(width)):
        for left in lefts:
            if rows_at(left) <= limit:
                rows = min(max(calm, _FAIR, rows_at(left)), free - 1, _TALLEST)
                return Fit(left, max(rows, LOWEST_FIGURE))
    return Fit(None, min(max(free - rows_at(width) - 2, _FAIR), _TALLEST))
