"""Pieces of an exercise as HTML, for worksheets and for Moodle."""

from heatquiz.course.html import formula, text
from heatquiz.exercise.variant import Variant
from heatquiz.notation.style import DEFAULT_STYLE
from heatquiz.notation.typeset import typeset_name


def givens_table(variant: Variant) -> str:
    rows = "".join(
        f"<tr><td>{text(row.label)}</td><td>{formula(typeset_name(row.name))}</td>"
        f"<td>{text(row.show(DEFAULT_STYLE))}</td></tr>"
        for row in variant.givens
    )
    return f'<table class="table">{rows}</table>' if rows else ""
