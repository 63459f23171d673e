"""What the app does while the student reads."""

import gc
import sys
import weakref

from heatquiz.scene.model import Model
from heatquiz.tui import garbage
from heatquiz.tui.walk import Walk


def walk_on(desk, template):
    trainer = desk.start()
    return Walk(trainer, trainer.practice(template, seed=1))


def test_a_wrong_answer_finds_its_mistaken_models_made(desk, monkeypatch):
    walk = walk_on(desk, "square")
    side = walk.first().page.variant.values["a"]
    walk.use_the_lull()
    assert desk.log() == []
    monkeypatch.setattr(Model, "__init__", None)
    assert walk.submit(str(-(side**2))).verdict.mistake == "sign"


def test_a_problem_is_freed_once_the_student_has_left_it(desk, monkeypatch):
    monkeypatch.setattr("heatquiz.tui.garbage._modules_when_settled", sys.maxsize)
    walk = walk_on(desk, "sample-shield")
    problem = weakref.ref(walk.first().page.variant.problem)
    walk.use_the_lull()
    assert problem().derived
    walk = walk_on(desk, "square")
    walk.first()
    walk.use_the_lull()
    assert problem() is None


def test_the_collector_is_left_as_it_was_found(monkeypatch):
    monkeypatch.setattr(gc, "freeze", lambda: None)
    before = gc.get_threshold()
    with garbage.held_off():
        assert not gc.isenabled()
        garbage.settle()
        assert gc.isenabled()
    assert (gc.isenabled(), gc.get_threshold()) == (True, before)
