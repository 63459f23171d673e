import threading

from textual import events

from heatquiz.tui.app import HeatQuizApp
from heatquiz.tui.widgets.field import Field
from tests.tui.user import CHOICES, User, at


async def test_enter_leads_from_the_map_through_a_verdict_to_the_summary(desk):
    async with at(desk) as user:
        assert "HeatQuiz" in user.sees
        assert "Start: Black bodies" in user.sees
        await user.press("enter")
        assert "What is the area of one face?" in user.sees
        area = user.side**2
        await user.press([f"{area * 100} dm2"])
        assert f"= {area} m²" in user.sees
        await user.press("enter")
        assert "✓ Correct. +10 points" in user.sees
        assert [(each.text, each.status) for each in desk.log()] == [
            (f"{area * 100} dm2", "correct")
        ]

        await user.press("enter", "enter")
        assert "Give an answer first" in user.sees
        await user.press(["1"], "enter", "enter")
        assert "Change your answer first" in user.sees
        assert len(desk.log()) == 2
        await user.press("ctrl+t")
        await user.press("ctrl+g")
        assert f"Answer: {2 * area}"[:11] in user.sees
        await user.press("escape")
        assert "1 of 2 parts right" in user.sees
        await user.press("enter")
        assert "10 points" in user.sees
        assert "Today 1/5" in user.sees


async def test_keys_typed_before_the_database_opens_reach_the_answer_field(desk):
    opened = threading.Event()

    def slowly():
        opened.wait(20)
        return desk.start()

    app = HeatQuizApp(slowly)
    async with app.run_test() as pilot:
        user = User(pilot)
        user.hammer("enter", ["13"], "left", ["2"], "enter", "ctrl+n", ["45"], "enter")
        await pilot.pause(0)
        assert "Warming up" in user.sees
        opened.set()
        await user.wait()
    app.worker.shutdown()
    assert [(each.part_id, each.text) for each in desk.log()] == [("area", "123"), ("faces", "45")]


async def test_a_formula_is_completed_typeset_and_its_fault_marked(desk):
    async with at(desk, "sample-cupola") as user:
        assert "[3]" in user.sees
        await user.press("ctrl+n", ["ep"], "tab", [" si"], "tab", [" Ph"], "tab", "tab")
        assert "= ε₁ σ Φ₃₁" in user.sees
        await user.press([" T_9"], "enter")
        assert "not a symbol" in user.sees
        assert "not counted as a try" in user.sees
        field = user.app.screen.query_one(Field)
        assert "".join(s.text for s in field.render_line(0) if s.style.underline) == "T_9"
        assert desk.log() == []

        await user.press("ctrl+u")
        user.app.post_message(events.Paste("eps_1 sigma A_1 T_1^4\r\n+ rho_1 \x1b[31mPhi_31"))
        await user.press()
        await user.click("Q_3")
        assert "Φ₃₁ Q₃" in user.sees
        await user.press([" + 0" * 12 + " + 0 A_3"])
        assert "+ 0 A_3" in user.sees
        await user.press("home")
        assert "› eps_1 sigma" in user.sees
        await user.press("enter")
        assert "Correct" in user.sees


async def test_a_named_mistake_leads_to_its_place_in_the_lesson(desk):
    async with at(desk, "sample-cupola") as user:
        await user.answer("0.5")
        assert "Likely cause: A concave surface sees itself" in user.sees
        await user.click("Read why")
        await user.wait()
        assert "A hollow surface sees itself" in " ".join(user.rows[:12])
        await user.press("escape", "ctrl+u", ["1/4"], "enter")
        assert "Correct" in user.sees


async def test_a_draft_and_its_hints_are_there_after_a_restart(desk):
    async with at(desk, "square") as user:
        await user.press("ctrl+t", ["12 + 3"])
        side = user.side
    async with at(desk) as user:
        assert "Resume: A square" in user.sees
        await user.click("Resume")
        assert user.side == side
        assert "Hint 1 Think of tiles." in user.sees
        assert "12 + 3" in user.sees


async def test_choices_by_key_and_mouse_with_markup_shown_as_text(desk):
    (desk.bank / "pick.toml").write_text(CHOICES, encoding="utf-8")
    async with at(desk, "pick") as user:
        await user.press("enter")
        assert desk.log() == []
        await user.press("down", "enter")
        for text in ("[b]Pick[/b]", "in [K], [red]not[/]", "[i]hotter", "Ice [bold]", "[cold]"):
            assert text in user.sees
        await user.click("The sun")
        await user.click("Enter Check")
        await user.press("enter", "a", "b", "b", "down", " ", "enter")
    marked = [(each.text, each.status) for each in desk.log()]
    assert marked == [("a", "wrong"), ("b", "correct"), ("a, c", "correct")]


async def test_a_full_disk_is_reported_and_the_answer_can_be_sent_again(desk, monkeypatch):
    async with at(desk, "square") as user:
        with monkeypatch.context() as patch:
            desk.fill_disk(patch)
            await user.answer(user.side**2)
            assert "The disk is full." in user.sees
            assert "Correct" not in user.sees
            assert "0 points" in user.sees
        await user.press("enter")
        assert "Correct" in user.sees
    assert len(desk.log()) == 1


async def test_a_template_that_trips_the_engine_does_not_end_the_app(desk, monkeypatch):
    def fail(*_):
        raise ZeroDivisionError

    for name in ("mark", "preview", "model_answer"):
        monkeypatch.setattr(f"heatquiz.grading.marker.{name}", fail)
    monkeypatch.setattr("heatquiz.exercise.figure.terminal.render", fail)
    async with at(desk, "sample-cupola") as user:
        await user.answer(1)
        assert "tell its author" in user.sees
        await user.press("ctrl+g", "enter")
        assert "Write the surface brightness" in user.sees


async def test_the_screen_lets_go_of_the_fields_of_earlier_parts(desk):
    async with at(desk, "square") as user:
        await user.press("ctrl+n", "ctrl+n", "ctrl+n")
        screen = user.app.screen
        assert list(screen.text_selection_started_signal._subscriptions) == [
            screen.query_one(Field)
        ]


async def test_the_calculator_and_the_palette_lead_to_an_answer(desk):
    async with at(desk, "square") as user:
        await user.press("ctrl+p", ["calc"])
        while "A calculator that knows" not in user.sees:
            await user.pilot.pause(0.02)
        await user.pilot.press("enter")
        await user.press()
        await user.press(["a^2"], "enter")
        assert "a² = " in user.sees
        await user.press("enter", "enter")
        assert "Correct" in user.sees
