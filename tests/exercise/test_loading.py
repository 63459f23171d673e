"""What the loader refuses, and how it says so."""

import copy
import tomllib

import pytest

from heatquiz.exercise.faults import TemplateError
from heatquiz.exercise.template import template_from
from heatquiz.exercise.variant import draw
from tests.samples.loading import SAMPLES, solved, written

CUPOLA = tomllib.loads((SAMPLES / "cupola.toml").read_text(encoding="utf-8"))
GONE = object()
ROOM = {"surroundings": True, "temperature": 300}


def slip(answer):
    return [{"id": "slip", "answer": answer, "feedback": "No."}]


def changed(changes):
    tables = copy.deepcopy(CUPOLA)
    for path, value in changes.items():
        *parents, last = path.split(".")
        node = tables
        for step in parents:
            node = node[int(step)] if isinstance(node, list) else node.setdefault(step, {})
        if value is GONE:
            del node[last]
        else:
            node[last] = value
    return tables


def faults_of(changes):
    with pytest.raises(TemplateError) as caught:
        draw(template_from(changed(changes)), 1)
    return caught.value.faults


@pytest.mark.parametrize(
    ("path", "value", "where", "words"),
    [
        ("titel", "x", "titel", "unknown key titel; did you mean title?"),
        ("surface.2.emisivity", 1, "surface.2.emisivity", "did you mean emissivity?"),
        ("part.3.tolerence", "1%", "part[4].tolerence", "did you mean tolerance?"),
        ("part.1.kind", "formla", "part[2].kind", "did you mean formula?"),
        ("format", 2, "format", "upgrade HeatQuiz"),
        ("stars", 4, "stars", "1, 2 or 3"),
        ("title", GONE, "title", "missing"),
        ("id", "a b", "id", "not a usable name"),
        ("given.R.unit", "furlongs per blorp", "given.R.unit", "cannot be read"),
        ("given.R.step", 0, "given.R.step", "not positive"),
        ("given.R.step", 1e-300, "given.R.step", "too many steps"),
        ("given.R.to", 0.5, "given.R.to", "below its start"),
        ("given.R.value", 2, "given.R", "not clear how to draw"),
        ("given.T_2.value", float("nan"), "given.T_2.value", "finite number"),
        ("given.T_2.value", -300, "surface.2.temperature", "below 0 K"),
        ("given.eps_3.choices", [1.2], "surface.3.emissivity", "outside 0 to 1"),
        ("given.sigma", {"value": 1, "label": "s"}, "given.sigma", "is a constant"),
        ("given.T_3", {"value": 1, "unit": "K", "label": "s"}, "given.T_3", "scene's name"),
        ("given.eps_2", {"value": 0.5, "label": "s"}, "given.eps_2", "scene's name"),
        ("let.R", "2[m]", "let.R", "both a given and a let"),
        ("let.x", "R + T_1", "let.x", "a length"),
        ("let.x", "x + 1", "let.x", "cycle"),
        ("let.x", "__import__('os')", "let.x", "cannot be read"),
        ("surface.1.area", "R^3", "surface.1.area", "wrong dimension"),
        ("surface.2.area", 1, "surface.2.area", "give all areas alike"),
        ("surface.1.temperature", "T_11", "surface.1.temperature", "did you mean T_1?"),
        ("surface.1.temperature", "R", "surface.1.temperature", "wrong dimension"),
        ("surface.1.heat", 0, "surface.1", "more than one temperature or heat"),
        ("surface.3.heat", GONE, "surface.3", "neither temperature nor heat"),
        ("surface.3.heat", "5[W/m^2]", "surface.3.heat", "wrong dimension"),
        ("surface.2.emissivity", "eps_2", "surface.2.emissivity", "unknown name eps_2"),
        ("surface.2.emissivity", {"sw": 1}, "surface.2.emissivity", "add [spectrum]"),
        ("surface.1.transmissivity", 0.8, "surface.1.transmissivity", "add up to 1 at most"),
        ("surface.1.sees", ["4"], "surface.1.sees", "unknown surface 4"),
        ("surface.1.sees", ["2", "3"], "surface.2.sees", "does not see 1"),
        ("view.Phi_14", 0.5, "view.Phi_14", "not a view factor"),
        ("require", ["T_1 > 5000[K]"], "require[1]", "no draw meets"),
        ("require", ["T_1 > 50"], "require[1]", "temperature"),
        ("require", ["T_1"], "require[1]", "not a condition"),
        ("text", "At {T_9}.", "text", "unknown name T_9"),
        ("text", "At {T_1:m}.", "text", "wrong dimension"),
        ("part.3.unit", "K", "part[4].answer", "wrong dimension"),
        ("part.3.tolerance", "2 K", "part[4].tolerance", "wrong dimension"),
        ("part.3.id", "view", "part[4].id", "repeated"),
        ("part.0.answer", "1/(Phi_13 - 1)", "part[1].answer", "has no value"),
        ("part.1.symbols", ["eps_9"], "part[2].symbols", "unknown name eps_9"),
        ("part.2.body", "7", "part[3].body", "unknown body 7"),
        ("part", [], "part", "give at least 1"),
        ("format", True, "format", "whole number"),
        ("stars", True, "stars", "whole number"),
        ("title", " \n", "title", "empty"),
        ("part.0.ask", "\t\x1b[1m", "part[1].ask", "empty"),
        ("given.σ", {"value": 1, "label": "s"}, "given.σ", "would not read σ as this name"),
        ("let.x²", 4, "let.x²", "would not read x² as this name"),
        ("given.e", {"material": ["brick, red"], "unit": "%"}, "given.e.unit", "pure number"),
        ("given.m", {"measured": "1", "round": 1, "noise": -1}, "given.m.noise", "negative"),
        ("given.m", {"measured": "ln(0)", "round": 1, "label": "m"}, "given.m.measured", "ln"),
        ("spectrum", {"bands": ["a", "a"], "emits": "a"}, "spectrum.bands", "named twice"),
        ("surface.s", ROOM | {"sees": ["4"]}, "surface.s.sees", "unknown surface 4"),
        ("surface.s", ROOM | {"sees": ["1"]}, "surface.1.sees", "1 does not see s"),
        ("part.1.mistake", slip("sqr(A_1)"), "part[2].mistake[1].answer", "mean sqrt?"),
        ("part.1.mistake", slip("A_1 < A_2"), "part[2].mistake[1].answer", "an equation"),
        ("part.2.mistake", slip("A_1 < A_2"), "part[3].mistake[1].answer", "an equation"),
    ],
)
def test_fault_is_placed_and_explained(path, value, where, words):
    faults = [str(fault) for fault in faults_of({path: value})]
    assert any(fault.startswith(f"{where}: ") and words in fault for fault in faults), faults


def test_a_cycle_through_the_scene_is_refused():
    (fault,) = faults_of({"let.e": "T_3/1000[K]", "surface.2.emissivity": "e"})
    assert fault.where == ("let", "e")
    assert "cycle" in fault.message


def test_faults_of_schema_and_of_meaning_come_in_one_run():
    changes = {"colour": 1, "stars": 9, "let.x": "nobody", "part.3.unit": "K", "part.4.ask": 5}
    places = {fault.where[:2] for fault in faults_of(changes)}
    assert places == {("colour",), ("stars",), ("let", "x"), ("part", 3), ("part", 4)}


def test_a_scene_and_its_lets_may_use_each_other_in_any_order():
    changes = {"let.mean": "(hot + T_3)/2", "let.hot": "T_1", "surface.1.area": "A_3/4"}
    state = draw(template_from(changed(changes)), 1, {"R": 3, "T_1": 150, "eps_1": 0.6}).state
    assert state["mean"] == pytest.approx((423.15 + 359.153) / 2, rel=1e-5)


def test_a_long_chain_of_lets_loads():
    lets = {f"let.x{n}": f"x{n - 1} + 1" for n in range(499, 0, -1)}
    assert draw(template_from(changed({**lets, "let.x0": 0})), 1).state["x499"] == 499


def test_a_given_may_be_a_view_factor_in_either_notation():
    template = written("""
        given.F_12 = { value = 0.2, label = "View factor" }
        surface.1 = { area = 1, sees = ["2", "s"] }
        surface.2 = { area = 4, sees = ["1", "s"] }
        surface.s.surroundings = true
        part = [{ id = "a", ask = "?", answer = "Phi_12 + F_2_s" }]""")
    variant = draw(template, 1)
    assert variant.part("a").key(variant) == pytest.approx(0.2 + 0.95)


def test_surroundings_that_name_a_surface_are_never_silently_out_of_its_sight():
    scene = """
        surface.1 = { area = 1, temperature = 1000%s }
        surface.s = { surroundings = true, temperature = 0, sees = ["1"] }
        part = [{ id = "a", ask = "?", answer = "Qnet_1", unit = "W/m^2" }]"""
    with pytest.raises(TemplateError, match="Phi_11, Phi_1s stay open"):
        written(scene % "")
    assert draw(written(scene % ', sees = ["s"]'), 1).state["Qnet_1"] == pytest.approx(56703.74)


def test_surroundings_may_name_a_surface_whose_factor_to_them_comes_to_zero():
    state = solved(
        surface={
            "1": {"area": 1, "sees": ["2", "s"]},
            "2": {"area": 4, "sees": ["1", "s"]},
            "s": {"surroundings": True, "sees": ["1", "2"]},
        },
        view={"Phi_12": 1},
    )
    assert (state["Phi_1s"], state["Phi_2s"]) == pytest.approx((0, 0.75))


@pytest.mark.parametrize("of_sky", [{"sees": ["1"]}, {}])
def test_two_surroundings_may_say_which_face_sees_which(of_sky):
    state = solved(
        surface={
            "1": {"area": 1},
            "2": {"back_of": "1"},
            "s": {"surroundings": True, **of_sky},
            "g": {"surroundings": True, "sees": ["2"]},
        },
        view={"Phi_11": 0, "Phi_12": 0, "Phi_22": 0},
    )
    assert [state[f"Phi_{pair}"] for pair in ("1s", "1g", "2s", "2g")] == [1, 0, 0, 1]


def test_a_material_may_have_the_unit_of_a_pure_number():
    brick = {"material": ["brick, red"], "unit": "-", "label": "Brick"}
    assert 0.9 <= solved(given={"eps": brick})["eps"] <= 0.96


def test_a_plain_angle_beyond_a_full_turn_is_taken_for_degrees_and_refused():
    wedge = """
        part = [{ id = "a", ask = "?", answer = "Phi_12" }]
        [geometry]
        kind = "polygon"
        points = { O = [0, 0], A = [1, 0], B = { distance = 1, angle = %s } }
        surfaces = { 1 = "O A", 2 = "B O" }
        surroundings = "s"
        """
    with pytest.raises(TemplateError, match=r'write "60\[°\]"'):
        written(wedge % 60)
    for angle in ('"60[°]"', 1.047198):
        assert draw(written(wedge % angle), 1).state["Phi_12"] == pytest.approx(0.5)
    a_full_turn = wedge.replace("A = [1, 0]", "A = { distance = 1, angle = 6.2832 }")
    assert draw(written(a_full_turn % 1.0472), 1).state["Phi_12"] == pytest.approx(0.5, abs=1e-4)


def test_a_curve_with_no_values_is_not_taken_for_flat():
    with pytest.raises(TemplateError, match="0 values"):
        written("""
            [[part]]
            id = "a"
            kind = "sketch"
            ask = "?"
            x_label = "x"
            y_label = "y"
            stretch = [{ to = 1 }]
            curve = [{ value = [] }]""")


def test_a_fault_is_placed_in_the_alternative_only_if_that_brought_it():
    with pytest.raises(TemplateError) as caught:
        written("""
            require = ["1 > 0"]
            part = [{ id = "a", ask = "?", answer = "x" }, { id = "b", ask = "?", answer = 1 }]
            [[alternative]]
            require = ["y > 0"]
            part = [{ id = "b", answer = "z" }]
            [[alternative]]
            part = [{ id = "c", ask = "?", answer = 1 }, { id = "c", ask = "?", answer = 2 }]""")
    assert {fault.where for fault in caught.value.faults} == {
        ("part", 0, "answer"),
        ("alternative", 0, "require", 0),
        ("alternative", 0, "part", 0, "answer"),
        ("alternative", 1, "part", 1, "id"),
    }


def test_a_given_is_a_step_only_if_all_its_choices_are_small():
    template = written("""
        given.bath = { choices = [300, 77], unit = "K", label = "Bath" }
        part = [{ id = "a", ask = "?", answer = "bath", unit = "°C" }]""")
    variant = draw(template, 1, {"bath": 300})
    part = variant.part("a")
    assert part.in_own_unit(part.key(variant)) == pytest.approx(26.85)


def test_escape_sequences_do_not_survive_loading():
    template = template_from(changed({"title": "A\x1b[2Jb", "text": "x\x1b]0;y\x07z\x9b1m"}))
    assert (template.title + draw(template, 1).text).isprintable()


def test_the_hash_follows_the_data_alone():
    reordered = dict(reversed(CUPOLA.items()))
    assert template_from(reordered).content_hash == template_from(CUPOLA).content_hash
    assert (
        template_from(changed({"given.R.to": 6})).content_hash != template_from(CUPOLA).content_hash
    )


@pytest.mark.parametrize(
    ("answer", "is_difference"),
    [
        ("T_1", False),
        ("T_1 - T_2", True),
        ("abs(T_1 - T_2)", True),
        ("(T_1 + T_2)/2", False),
        ("T_1 - (T_1 + T_2)/2", True),
        ("gap", True),
        ("T_2 + gap*exp(-1)", False),
        ("q/h", True),
        ("T_1 + (q - sigma*T_1^4)/h", False),
        ("sigma*(T_1^4 - T_2^4)/h", True),
        ("(h*T_1 + 2*h*T_2)/(3*h)", False),
        ("(q/sigma)^(1/4)", False),
        ("(q/sigma)^0.25 - T_2", True),
        ("2898[µm K]/L", False),
        ("1/(1/T_1 + 1/T_2)", False),
        ("gap/ln(2)", True),
        ("2*dT", True),
        ("T_1 + dT", False),
        ("T_1 + 5[K]", False),
        ("273.15[K] + q/h", False),
        ("300[K] - gap", False),
        ("gap + 5[K]", True),
        ("solve(sigma*x^4 = q, x, 1[K], 5000[K])", False),
        ("T_1*0.9^0.25", False),
        ("T_1^2/T_2", False),
        ("0.0552[K]*(T_2/1[K])^1.5", False),
        ("T_2 - below", False),
        ("2*below", True),
        ("T_2 - T_space", True),
    ],
)
def test_a_difference_of_temperatures_is_told_from_a_temperature(answer, is_difference):
    template = written(f"""
        let.gap = "T_1 - T_2"
        part = [{{ id = "a", ask = "?", answer = "{answer}", unit = "°C" }}]
        [given]
        T_1 = {{ value = 80, unit = "°C", label = "Temperature of the drop" }}
        T_2 = {{ value = 20, unit = "°C", label = "Temperature after the rise" }}
        dT = {{ value = 5, unit = "°C", label = "Step" }}
        below = {{ value = 15, unit = "K", label = "How far the sky is below the air" }}
        T_space = {{ value = 3, unit = "K", label = "Space" }}
        q = {{ value = 900, unit = "W/m^2", label = "Flux" }}
        h = {{ value = 10, unit = "W/m^2 K", label = "Coefficient" }}
        L = {{ value = 1, unit = "µm", label = "Peak" }}""")
    assert template.problems[0].parts[0].is_difference is is_difference


@pytest.mark.parametrize("answer", ["T*(1 - f^0.25)", "T - 273.15[K]", "doubtful"])
@pytest.mark.parametrize(
    ("ask", "is_difference"),
    [
        ("How far is it from the other?", True),
        ("What is the error of the reading?", True),
        ("Find the drop.", True),
        ("What temperature does the drop reach?", False),
        ("How hot is it after the change?", False),
    ],
)
def test_the_question_settles_what_may_be_either(answer, ask, is_difference):
    template = written(f"""
        given.T = {{ value = 900, unit = "K", label = "Temperature" }}
        given.f = {{ value = 0.5, label = "Share" }}
        let.doubtful = "(1 - f)*T"
        part = [{{ id = "a", ask = "{ask}", answer = "{answer}", unit = "K" }}]""")
    assert template.problems[0].parts[0].is_difference is is_difference
