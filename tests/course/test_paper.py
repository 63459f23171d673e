"""Tables, flows and sketches on a worksheet."""

import re

from heatquiz.course.handouts.worksheet import make_worksheets
from heatquiz.course.html import formula
from heatquiz.course.roster.reading import Person
from tests.cli.running import SAMPLES

PARTS = """
[[part]]
id = "table"
kind = "matrix"
ask = "Complete the table."
show = ["Phi_13"]

[[part]]
id = "flows"
kind = "flows"
ask = "Mark the flows."
body = "3"

[[part]]
id = "curve"
kind = "sketch"
ask = "Sketch it."
x_label = "time <s>"
y_label = "temperature"
stretch = [{ label = "heating" }, { label = "holding" }]
curve = [{ shape = "rising flattening; kink; flat" }]
"""


def test_they_are_filled_in_by_hand_and_not_typed(room):
    cupola = (SAMPLES / "cupola.toml").read_text(encoding="utf-8")
    (room.folder / "plate.toml").write_text(cupola + PARTS, encoding="utf-8")
    made = make_worksheets(room.assignment, [Person("ada")])
    sheet, key = (
        page.decode().partition('<table class="matrix">')[2] for page in vars(made).values()
    )
    assert re.findall("<td>(.*?)</td>", sheet) == ["", "", "1", *[""] * 6]
    # Each half of the floor has a quarter of the dome's area, and sees nothing else.
    assert re.findall("<td>(.*?)</td>", key) == [*"001001", "0.25", "0.25", "0.5"]
    for expected in ("☐ inner", "☐ in  ☐ out   a) ", "<div>holding</div>", "time &lt;s&gt; →"):
        assert expected in sheet
    assert "<b>inner; in:" in key and " or <b>outer; in:" in key
    assert "Type" not in sheet and "flattening" in key and "flattening" not in sheet


def test_a_power_stays_out_of_the_subscript():
    assert formula("2 σ T_a⁴ + Q_net,12²") == "2 σ T<sub>a</sub>⁴ + Q<sub>net,12</sub>²"
