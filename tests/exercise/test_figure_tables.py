"""A wrong type in a geometry, a shape or a plot is one fault, on its own line."""

import pytest

from heatquiz.exercise.faults import TemplateError
from heatquiz.exercise.template import load_template

HEAD = """format = 1
id = "t"
title = "T"
topic = "t"
stars = 1
text = ""
part = [{ id = "a", ask = "?", answer = 1 }]
"""
PLATES = '[geometry]\nkind = "plates"\nsurfaces = [1, 2]'
CAN = '[geometry]\nkind = "cylinder"\nradius = 1\nbottom = 1\ntop = 2\nwall = 3'
TRIANGLE = '[geometry]\nkind = "triangle"\nsurfaces = [1, 2, 3]'
STRIP = '[geometry]\nkind = "section"\nsurroundings = "s"\npoints.A = [0, 0]\npoints.B = [1, 0]'
CIRCLE = '[[shape]]\nkind = "circle"\ncentre = [0, 0]\nradius = 1'
PLOT = "[[plot]]\nx = { from = 0, to = 1 }\ny = {}"


@pytest.mark.parametrize(
    ("table", "line", "words"),
    [
        (PLATES, 'lying = "no"', "lying: this must be true or false"),
        (PLATES, "area = true", "area: this must be a number or an expression"),
        (CAN, "height = true", "height: this must be a number or an expression"),
        (CAN, "height = [1, inf]", "height[2]: this must be a finite number"),
        (TRIANGLE, "sides = [1, true, 1]", "sides[2]: this must be a number"),
        (TRIANGLE, "sides = [1, 1]", "sides[3]: this item is missing"),
        (STRIP, 'surfaces.1 = { arc = "A B", angle = 1, bulging = 0 }', "bulging: this must be"),
        (STRIP, "surfaces.1 = { centre = [0, true], radius = 1 }", "centre[2]: this must be"),
        (CIRCLE, 'flatten = "0.3"', "flatten: this must be a number"),
        (CIRCLE, 'dashed = "yes"', "dashed: this must be true or false"),
        (PLOT, "curve = [{ y = true }]", "y: this must be a number"),
        (PLOT, "data = [{ x = [1, true], y = [1, 2] }]", "x[2]: this must be a number"),
        (PLOT, "curve = [{ steps = [1], each = { a = [1, 2] } }]", "take each out"),
        (PLOT, "curve = [{ points = [[0, 0], [1, 1]], each = { a = [1] } }]", "take each out"),
        (PLOT, "curve = [{ y = 1, each = { a = [1, 2] } }]", "take each out"),
        (PLOT, 'curve = [{ y = "a", each = { a = [] } }]', "give at least 1"),
        (PLOT, 'curve = [{ y = "x", edges = [0.5] }]', "one more of steps than of edges"),
    ],
)
def test_the_last_line_is_refused(tmp_path, table, line, words):
    lines = [*HEAD.splitlines(), *table.splitlines(), line]
    (tmp_path / "t.toml").write_text("\n".join(lines), encoding="utf-8")
    with pytest.raises(TemplateError) as caught:
        load_template(tmp_path / "t.toml")
    (fault,) = caught.value.faults
    assert words in str(fault)
    assert fault.line == len(lines)
