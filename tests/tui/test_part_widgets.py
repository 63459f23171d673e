"""The widgets for tables, flows and sketches, worked by keyboard and mouse in the real app."""

import pytest
from textual import events

from tests.samples.parts import TROUGH
from tests.tui.user import at

HEAD = 'format = 1\nid = "own"\ntitle = "Own"\ntopic = "blackbody"\nstars = 1\ntext = "Look."\n'
PART = '[[part]]\nid = "a"\nask = "Answer."\n'
MATRIX = f'{TROUGH}{PART}kind = "matrix"\nshow = ["Phi_11"]'
FLOWS = f"""
surface.1 = {{ area = 1, emissivity = 0.5, heat = 0, sees = ["room"] }}
surface.room = {{ surroundings = true, temperature = 300 }}
{PART}kind = "flows"
body = "1"
names = {{ room = "the [b]room" }}
"""
SKETCH = f"""{PART}kind = "sketch"
x_label = "time"
y_label = "temperature"
stretch = [{{ label = "day" }}, {{ label = "night", asymptote = true }}]
curve = [{{ shape = "rising straight; kink; falling flattening, levels off" }}]
"""


def answering(desk, part, **options):
    (desk.bank / "own.toml").write_text(HEAD + part, encoding="utf-8")
    return at(desk, "own", **options)


def dots(user):
    return [sign for sign in user.sees if "⠁" <= sign <= "⣿"]


async def test_a_table_is_filled_in_with_enter_and_mended_with_the_mouse(desk):
    async with answering(desk, MATRIX) as user:
        await user.press(["1"], "enter", ["2/pi"])
        assert "Φ₂₁ = 2/pi = 0.6366" in user.sees
        await user.press("enter", "enter")
        assert "Φ₂₂ is missing" in user.sees
        assert not desk.log()
        await user.press(["0,55"], "backspace", "enter")
        assert "Row 2: by summation" in user.sees
        await user.press("up")
        await user.click("0,5")
        await user.press(["1 - 2/pi"], "enter")
        assert "Correct." in user.sees
        assert desk.log()[-1].text == "Phi_12 = 1; Phi_21 = 2/pi; Phi_22 = 1 - 2/pi"


async def test_a_table_is_pasted_from_a_spreadsheet(desk):
    async with answering(desk, MATRIX) as user:
        user.app.post_message(events.Paste("0\t1\r\n0,637\t0,363\r\n"))
        await user.wait()
        await user.press("enter")
        assert "Correct." in user.sees


async def test_flows_are_marked_by_mouse_and_by_letter(desk):
    async with answering(desk, FLOWS) as user:
        await user.click("Arriving from the [b]room")
        await user.press("enter")
        assert "Choose the control volume" in user.sees
        await user.click("outer,")
        letter = user.sees.split(" Surface brightness")[0][-1]
        await user.press(letter, "enter")
        assert "Check the directions" in user.sees
        await user.press("space", "enter")
        assert "Correct." in user.sees
        assert desk.log()[-1].text.endswith(f"out: {letter}")


async def test_a_sketch_is_drawn_as_it_is_described(desk):
    async with answering(desk, SKETCH) as user:
        assert not dots(user)
        await user.press("1", "1")
        first = len(dots(user))
        await user.press("enter")
        assert "Give the slope in 'night'" in user.sees
        await user.press("2")
        await user.click("falling")
        await user.press("backspace", "backspace")
        assert len(dots(user)) > first > 0
        await user.press("down", "space", "enter")
        assert "Correct." in user.sees
        assert desk.log()[-1].text == "rising straight; kink; falling flattening, levels off"


@pytest.mark.parametrize(
    ("part", "keys", "kept"),
    [(MATRIX, "0.77", "0.77"), (FLOWS, "aa", "out"), (SKETCH, "23", "flattening")],
    ids=["matrix", "flows", "sketch"],
)
async def test_a_draft_outlives_a_tiny_window_in_ascii(desk, part, keys, kept):
    async with answering(desk, part, ascii=True) as user:
        await user.press([keys])
        widget = user.app.focused
        await user.resize(20, 8)
        await user.press("down", "right", "up")
        await user.resize(80, 24)
        assert kept in user.sees
        assert not dots(user)
        again = type(widget)(widget.variant, widget.part, widget.notation)
        again.restore(widget.text)
        assert again.text == widget.text
