"""What a student meets first, and what stays in sight on a small screen."""

from random import Random

import pytest

from heatquiz.exercise.bank import Bank
from heatquiz.notation.style import Style
from heatquiz.store.log import Store
from heatquiz.trainer.trainer import Trainer
from heatquiz.tui.app import HeatQuizApp
from tests.tui.user import at, using


@pytest.fixture
def trainer(tmp_path):
    with Store(tmp_path / "progress.db") as store:
        yield Trainer(store, Bank(), "ada", random=Random(1))


def on(trainer, template=None):
    start = template and (lambda _: trainer.practice(template, seed=1))
    return using(HeatQuizApp(lambda: trainer, start))


async def test_a_newcomer_is_told_how_to_read_the_map_and_starts_gently(trainer):
    async with on(trainer) as user:
        assert "Welcome to HeatQuiz, ada" in user.sees
        assert "(Enclosures)" in user.sees
        assert "(brackets) are best left for later" in user.sees
        await user.press("enter")
        variant = user.app.screen.page.variant
        assert (variant.template.stars, [part.kind for part in variant.parts]) == (1, ["number"])
        assert "^ means Ctrl" in user.sees
        await user.answer("777")
        assert "take a hint with Ctrl+T" in user.sees


@pytest.mark.parametrize(
    ("template", "answer", "lowest_label"),
    [("bowl-warming-in-sun", "0.9", "[1]"), ("glazed-tile-in-sun", "0.01", "λ [µm]")],
)
async def test_givens_and_figure_stay_whole_under_feedback(trainer, template, answer, lowest_label):
    async with on(trainer, template) as user:
        await user.answer(answer)
        await user.wait()
        above, _, below = user.sees.partition("── Part")
        assert "✗" in below
        assert "PgDn" not in below
        assert lowest_label in above
        assert all(row.show(Style()) in above for row in user.app.screen.page.variant.givens)
        await user.click("^F figure")
        assert "── Part" not in user.sees
        assert lowest_label in user.sees


async def test_the_notation_reaches_statements_keys_and_lessons(trainer):
    trainer.change_settings(notation="radiosity")
    async with on(trainer, "corresponding-corners") as user:
        assert "A₁F₁₄ = A₂F₂₃" in user.sees
        await user.press("ctrl+g")
        assert "F_all" in user.sees.partition("Answer:")[2]
        assert "Phi" not in user.sees
        await user.press("ctrl+l")
        assert "The view factor F₁₂" in user.sees
        assert "Φ" not in user.sees


async def test_the_first_frame_has_the_theme_of_last_time(trainer, monkeypatch):
    monkeypatch.delenv("COLORFGBG", raising=False)
    async with on(trainer) as user:
        assert user.app.theme == "dark"
        await user.press("o", "enter")
    assert HeatQuizApp(lambda: trainer).theme == "light"


async def test_an_exam_warns_of_an_answer_that_cannot_be_read(desk):
    async with at(desk, lambda trainer: trainer.exam()) as user:
        await user.press(["3 +* ("], "escape")
        assert "0 of " in user.rows[0]
        await user.press("h")
        assert "1 answer (?) cannot be read" in user.sees
        await user.press("down", "enter", "down", "enter")
        assert "This could not be read" in user.sees
