import subprocess
import sys

import pytest

from heatquiz.trainer.errors import TrainerError
from tests.trainer.desk import solve


def test_a_new_student_starts_at_the_first_station(desk):
    trainer = desk.start()
    assert trainer.overview().next_step == "Start: Black bodies"
    assert trainer.carry_on().next().variant.template.topic == "blackbody"


def test_progress_is_there_after_a_restart_and_is_ones_own(desk):
    trainer = desk.start()
    trainer.change_settings(daily_goal=2)
    for _ in range(2):
        desk.wait(days=1)
        outcomes = solve(trainer.practice("square").next())
        assert [outcome.rewards.goal_reached for outcome in outcomes] == [False, True]
    trainer = desk.start()
    home, statistics = trainer.overview(), trainer.statistics()
    assert (home.points, home.run, home.streak, home.solved_today) == (40, 4, 2, 2)
    assert [day.points for day in statistics.calendar[-3:]] == [0, 20, 20]
    assert [review.template_id for review in statistics.reviews] == ["square"]
    assert desk.start("bo").overview().points == 0


def test_settings_are_checked_kept_and_used(desk):
    desk.start().change_settings(notation="radiosity", ascii=True)
    trainer = desk.start()
    for bad in ({"daily_goal": 0}, {"notation": "runes"}):
        with pytest.raises(TrainerError):
            trainer.change_settings(**bad)
    reading = trainer.practice("sample-shield").next().preview("formula", "sigma*T_1^4")
    assert reading.text and reading.text.isascii()


def test_a_banks_own_topics_and_faults_reach_the_home_screen(desk):
    desk.write_square("oven", topic="ovens")
    (desk.bank / "course-map.toml").write_text("stations = 3", encoding="utf-8")
    home = desk.start().overview()
    assert home.course[-1].station.title == "Ovens"
    assert ["unknown key 'stations'" in notice for notice in home.notices] == [True]


def test_the_home_screen_needs_no_heavy_library(desk):
    practice = desk.start().practice("square")
    solve(practice.next())
    practice.leave()
    script = """if True:
        import sys
        from heatquiz.exercise.bank import Bank
        from heatquiz.store.log import Store
        from heatquiz.trainer.trainer import Trainer
        print(Trainer(Store(sys.argv[1]), Bank([sys.argv[2]]), "ada").overview().points)
        print(*{"numpy", "scipy", "pydantic", "fsrs", "textual"} & sys.modules.keys())
    """
    command = [sys.executable, "-c", script, desk.database, desk.bank]
    assert subprocess.check_output(command, text=True).split() == ["20"]
