from heatquiz.course.assignment import Task
from heatquiz.errors import HeatQuizError
from heatquiz.tui.app import HeatQuizApp
from tests.trainer.desk import solve
from tests.tui.user import at


def only_squares(desk):
    for path in desk.bank.glob("*.toml"):
        path.unlink()
    desk.write_square()


async def test_an_exam_says_nothing_until_it_is_handed_in(desk):
    only_squares(desk)
    async with at(desk) as user:
        await user.press("e")
        assert "60:00 left" in user.sees
        area = user.side**2
        await user.press(["1"], "enter", "ctrl+t", "ctrl+g", "ctrl+b")
        assert "Noted" in user.sees
        await user.press("ctrl+u", [str(area)], "ctrl+n")
        assert "Correct" not in user.sees
        await user.press("escape")
        assert "parts done · 60:00 left" in user.sees
        await user.press("l")
        assert "Resume: Mock exam" in user.sees
        await user.press("enter", "escape", "h")
        assert "left 1 part blank" in user.sees
        await user.press("enter")
        assert desk.log() == []
        await user.press("h", "down", "enter")
        assert "1 of 2 marks" in user.sees
        await user.press("down", "enter")
        assert "Correct" in user.sees
        assert "Solution" in user.sees
        await user.press("escape", "escape", "e", ["5"], "enter", "escape", "d", "down", "enter")
        assert "Mixed practice" in user.sees
        assert "Resume" not in user.sees
    assert desk.start().resume() is None
    assert [each.status for each in desk.log()] == ["correct", "gave-up"]


async def test_a_sprint_ends_by_its_clock_even_under_another_screen(desk):
    only_squares(desk)
    async with at(desk, lambda trainer: trainer.sprint()) as user:
        exercise = user.app.screen
        await user.answer(1)
        assert "Answer:" in user.sees
        await user.press("ctrl+o")
        desk.wait(minutes=4)
        await exercise.tick()
        await user.wait()
        assert "Sprint: summary" in user.sees
        await user.press("enter")
        assert "Mixed practice" in user.sees


async def test_an_assignment_counts_tries_keeps_drafts_and_withholds_keys(desk):
    def week(trainer):
        return trainer.assignment("week", "Week 3", [Task("square", 5, 4.0)], tries=2)

    async with at(desk, week) as user:
        await user.answer(1)
        assert "1 try left" in user.sees
        await user.answer(2)
        await user.press("ctrl+g")
        assert "Answer:" not in user.sees
        await user.press("enter", "ctrl+g", "escape", ["77"])
        assert "Key to" not in user.sees
    async with at(desk, week) as user:
        assert "› 77" in user.sees
        await user.answer(2 * user.side**2)
        await user.press("enter")
        assert "2 of 2 parts done" in user.sees
        await user.press("enter")
        assert "2 of 4 marks" in user.sees


async def test_progress_shows_the_past_and_leads_back_into_it(desk):
    trainer = desk.start()
    sitting = trainer.practice("sample-cupola", seed=1).next()
    sitting.submit("view", "0.5")
    solve(sitting)
    desk.wait(days=30)
    async with at(desk) as user:
        assert "Today's review (1 due)" in user.sees
        await user.press("p")
        assert "5 of 6 answers" in user.sees
        await user.click("Mistakes")
        assert "1 time A concave surface sees itself" in user.sees
        await user.press("right")
        assert "earned" in user.sees
        await user.press("right", "end", "enter")
        assert "Answer: 0.25" in user.sees
        await user.press("escape", "right", "right")
        assert "Due today Two floors under one dome" in user.sees
        await user.press("enter")
        assert "Which share of the radiation" in user.sees


async def test_a_database_that_does_not_open_closes_the_app_with_its_message():
    def refuse():
        raise HeatQuizError("The database is damaged.")

    app = HeatQuizApp(refuse)
    async with app.run_test() as pilot:
        while app.return_code is None:
            await pilot.pause(0.01)
    assert (app.return_code, str(app.failure)) == (1, "The database is damaged.")


async def test_an_empty_bank_and_a_broken_file_are_reported(desk):
    only_squares(desk)
    (desk.bank / "square.toml").write_text("id = [", encoding="utf-8")
    async with at(desk) as user:
        await user.press("down", "enter", "r", "s", "e", "l", "m")
        assert "The bank has no exercises" in user.sees
        assert "square.toml" in user.told
