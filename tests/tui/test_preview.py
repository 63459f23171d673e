from heatquiz.tui.preview import PreviewApp
from tests.tui.user import using


async def test_an_author_tries_answers_steps_through_seeds_and_mends_the_file(desk):
    desk.write_square(change=('"a^2"', '"b^2"'))
    path = desk.bank / "square.toml"
    line = path.read_text(encoding="utf-8").splitlines().index('area = "b^2"') + 1
    async with using(PreviewApp(path, 1)) as user:
        assert f"square.toml:{line}: " in user.sees
        await user.press("ctrl+n", "ctrl+s", "enter", "ctrl+f", "ctrl+g")

        desk.write_square(largest=30)
        await user.app.screen.look_at_file()
        await user.wait()
        assert "has errors" not in user.sees
        assert f"Key: {user.side**2} m" in user.sees
        assert "Think of tiles." in user.sees
        await user.answer(7000)
        assert "wrong, score 0" in user.sees
        await user.press("ctrl+n")
        await user.answer(14000)
        assert "given your own earlier result" in user.sees
        await user.press("ctrl+s")
        assert "Seed 3" in user.sees

        path.unlink()
        await user.app.screen.look_at_file()
        await user.wait()
        assert "has errors" in user.sees
        assert "And of both?" in user.sees
