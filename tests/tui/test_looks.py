import subprocess
import sys
from itertools import pairwise
from random import Random

import pytest
import rich.color
from textual.color import Color

from heatquiz.tui.markdown import blocks_of
from heatquiz.tui.shell import Shell
from heatquiz.tui.themes import THEMES, THEMES_IN_256_COLOURS
from heatquiz.tui.widgets.map_layout import lay_out
from tests.tui.user import at


async def test_the_map_is_walked_by_key_and_mouse(desk):
    async with at(desk) as user:
        await user.press("down", "escape")
        assert "Start: Black bodies" in user.sees
        await user.press("right")
        assert "Practise: " in user.sees
        await user.click("Radiation shields")
        assert "best after Enclosures" in user.sees
        await user.click("Radiation shields")
        assert user.app.screen.page.variant.template.id == "sample-shield"


async def test_the_question_and_its_field_stay_in_sight_at_any_size(desk):
    async with at(desk, "sample-cupola") as user:
        await user.answer("0.5")
        for size in ((20, 8), (140, 40), (80, 24)):
            await user.resize(*size)
            assert "› 0.5" in user.sees
            assert size == (20, 8) or "reaches floor 1?" in user.sees
        assert "Radius of the dome" in user.sees
        await user.press("ctrl+n", ["rho_1"])
        await user.resize(20, 8)
        assert "› rho_1" in user.sees
        for key in ("ctrl+f", "ctrl+o", "f1", "f2"):
            await user.press(key)
            assert "Esc Back" in user.sees
            await user.press("escape")
        await user.press("escape", "enter")
        assert "Enter" in user.sees


async def test_options_take_effect_at_once_and_are_kept(desk):
    async with at(desk, "sample-cupola") as user:
        await user.press("ctrl+n", ["Phi_31"], "f2", "enter", "down", "enter", "escape")
        assert user.app.theme == "light"
        assert "= F₃₁" in user.sees
        await user.press("f2", "up", "enter")
        assert user.sees.isascii()
        await user.press("escape")
        assert "eps_1 = " in user.sees
        for keys in ((), ("ctrl+r",), ("right",), ("right",), ("escape", "escape")):
            await user.press(*keys)
            assert user.sees.isascii()
    settings = desk.start().settings
    assert (settings.theme, settings.notation, settings.ascii) == ("light", "radiosity", True)


def test_the_first_frame_needs_nothing_heavy():
    heavy = "sqlalchemy numpy scipy pydantic fsrs markdown_it heatquiz.trainer.trainer"
    program = f"""
import sys
from heatquiz.tui.app import HeatQuizApp

def open_trainer():
    print(*(name for name in {heavy.split()} if name in sys.modules), "opened", file=sys.__stdout__)
    app.call_from_thread(app.exit)
    sys.exit()

app = HeatQuizApp(open_trainer)
app.run(headless=True)
"""
    run = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, timeout=60
    )
    assert run.stdout.split() == ["opened"]


@pytest.mark.parametrize("theme", THEMES + THEMES_IN_256_COLOURS, ids=lambda theme: theme.name)
def test_every_text_colour_has_the_contrast_that_wcag_asks_for(theme):
    def luminance(colour):
        shares = Color.parse(colour).normalized
        linear = [s / 12.92 if s <= 0.04045 else ((s + 0.055) / 1.055) ** 2.4 for s in shares]
        return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2] + 0.05

    inks = [theme.foreground, theme.primary, theme.secondary, theme.accent, theme.error]
    for ink in (*inks, theme.success, theme.variables["text-muted"]):
        for paper in (theme.background, theme.surface, theme.panel):
            darker, lighter = sorted(map(luminance, (ink, paper)))
            assert lighter / darker >= 4.5, (ink, paper)


@pytest.mark.parametrize("name", ["dark", "light"])
def test_on_a_terminal_of_256_colours_text_and_paper_take_no_tint(monkeypatch, name):
    monkeypatch.setattr("textual.constants.COLOR_SYSTEM", "256")
    theme = Shell().get_theme(name)
    for colour in (theme.foreground, theme.background, theme.surface, theme.panel):
        sent = rich.color.Color.parse(colour).downgrade(rich.color.ColorSystem.EIGHT_BIT)
        assert len(set(sent.get_truecolor())) == 1, colour


def test_on_any_map_stations_lie_under_their_prerequisites_and_never_touch():
    random = Random(3)
    for _ in range(100):
        topics = [str(number) for number in range(random.randint(1, 25))]
        after = {
            t: random.sample(topics[:n], min(n, random.randint(0, 3))) for n, t in enumerate(topics)
        }
        after = dict(random.sample(sorted(after.items()), len(after)))
        room = random.randint(30, 140)
        rows, _ = lay_out(after, {topic: random.randint(8, 30) for topic in topics}, room)
        row_of = {stop.topic: number for number, row in enumerate(rows) for stop in row}
        assert all(stop.row == number for number, row in enumerate(rows) for stop in row)
        assert all(row_of[each] < row_of[topic] for topic in topics for each in after[topic])
        for row in rows:
            assert row[0].left >= 0 and row[-1].left + row[-1].width <= room
            assert all(one.left + one.width < other.left for one, other in pairwise(row))


def test_markdown_keeps_all_its_words_and_follows_no_link():
    source = (
        "# T\n\n3. **a** [K]\n4. b\n   - c\n\n> [d](x.md) <b>\n\n```\ne *f*\n```\n\n"
        "|g|h|\n|-|-|\n|long||\n\n---\n\n##\n"
    )
    found = [(each.lead, each.text.plain.rstrip()) for each in blocks_of(source)]
    assert found[:6] == [
        ("", "T"),
        ("3. ", "a [K]"),
        ("4. ", "b"),
        ("   • ", "c"),
        ("", "d <b>"),
        ("", "e *f*"),
    ]
    assert found[6] == ("", "g     h  \nlong")
