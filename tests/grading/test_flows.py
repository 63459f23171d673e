"""Flows across a control volume. Candidates are picked by their words, as a student would."""

import tomllib
from random import Random

import pytest

from heatquiz.exercise.faults import TemplateError
from heatquiz.exercise.parts.candidates import Survey
from heatquiz.exercise.parts.control_volume import VOLUMES, keys_of
from heatquiz.grading.marker import mark, model_answer
from tests.samples.parts import flows, toml_of

ROOF = """
spectrum = { bands = ["sw", "lw"], emits = "lw" }
surface.sky = { surroundings = true, temperature = 260 }
[surface.r]
area = 1
emissivity = { sw = 0.3, lw = 0.9 }
irradiation = { sw = 800 }
convection = { h = 10, temperature = 290 }
heat = 50
sees = ["sky"]
"""
FLUE = """
surface.w = { area = "1[m^2]", emissivity = 0.8, temperature = 600 }
gas.g = { emissivity = 0.3, heat = 9000 }
"""
SUN, SKY, OTHER = "outside source", "the surroundings", "Other heating"
ABSORBED = "Absorbed short, Absorbed long"
LONG = "Emitted long"


def letters(variant, words):
    candidates = variant.part("a").candidates
    found = [[c.letter for c in candidates if word in c.text] for word in words.split(", ")]
    assert all(len(each) == 1 for each in found), [c.text for c in candidates]
    return ", ".join(each[0] for each in found)


def verdict(variant, volume, entering, leaving):
    text = f"{volume}; in: {letters(variant, entering)}; out: {letters(variant, leaving)}"
    return mark(variant, "a", text)


@pytest.mark.parametrize(
    ("scene", "body", "volume", "entering", "leaving"),
    [
        ("cupola", "3", "inner", "Absorbed", "Emitted"),
        ("cupola", "3", "outer", "surface 1, surface 2, itself", "brightness"),
        ("cupola", "3", "outer", "surface 1, surface 2, itself", "Emitted, Reflected"),
        ("cupola", "1", "inner", f"Absorbed, {OTHER}", "Emitted"),
        # Floor 2 is black, and the heat that holds it may be counted either way.
        ("cupola", "2", "inner", "surface 3", f"brightness, {OTHER}"),
        ("cupola", "2", "outer", f"Absorbed, {OTHER}", "Emitted"),
        # Space is at 0 K, so what it sends may be marked or not.
        ("pane", "b", "outer", f"{SUN}, {OTHER}", "of surface t, of surface b"),
        (
            "pane",
            "t",
            "outer",
            f"{SUN}, {OTHER}",
            "by surface t, by surface b, Reflected, Transmitted",
        ),
        ("pane", "t", "inner", f"Absorbed, {OTHER}", "by surface t, by surface b"),
        ("greenhouse", "D", "inner", f"{ABSORBED}, {OTHER}", "by surface D, by surface U"),
        ("greenhouse", "E", "outer", "from surface D", f"brightness, {OTHER}"),
        (ROOF, "r", "inner", f"{ABSORBED}, {OTHER}", f"{LONG}, Convection"),
        (ROOF, "r", "outer", f"{SUN}, {SKY}, {OTHER}, Convection", "brightness"),
        (FLUE, "g", "inner", f"Absorbed, {OTHER}", "Emitted"),
        (FLUE, "g", "outer", f"surface w, {OTHER}", "Emitted, Transmitted"),
        (FLUE, "w", "outer", "the gas, itself", f"brightness, {OTHER}"),
    ],
)
def test_right_balances(scene, body, volume, entering, leaving):
    assert verdict(flows(scene, body), volume, entering, leaving).status == "correct"


@pytest.mark.parametrize(
    ("scene", "body", "volume", "entering", "leaving", "words", "mistake"),
    [
        ("cupola", "3", "outer", "surface 1, surface 2", "brightness", "land", "self-view-omitted"),
        ("cupola", "3", "inner", "Absorbed", "Emitted, Reflected", "under the surface", None),
        ("cupola", "3", "outer", "Absorbed", "Emitted", "balance of the inner", None),
        ("cupola", "3", "inner", f"Absorbed, {OTHER}", "Emitted", "Does anything heat", None),
        (
            "cupola",
            "2",
            "outer",
            f"surface 3, {OTHER}",
            "Emitted, Reflected",
            "reflect at all",
            None,
        ),
        ("cupola", "2", "outer", f"surface 3, {OTHER}", "Emitted, brightness", "twice", None),
        ("cupola", "1", "outer", f"surface 3, surface 2, {OTHER}", "brightness", "see?", None),
        (ROOF, "r", "inner", f"{ABSORBED}, {OTHER}", LONG, "only way", "convection-omitted"),
        (ROOF, "r", "inner", ABSORBED, f"{LONG}, Convection, {OTHER}", "directions", "sign"),
        ("pane", "t", "inner", f"Absorbed, {OTHER}", "by surface t", "face", "one-face-only"),
    ],
)
def test_wrong_balances(scene, body, volume, entering, leaving, words, mistake):
    found = verdict(flows(scene, body), volume, entering, leaving)
    assert found.score < 1
    assert words in found.feedback
    assert found.mistake == mistake


@pytest.mark.parametrize(
    "form",
    ["inner; in: {0}; out: {1}", "INNER {0} in, {1} out", "+{0} −{1} inner", "inner: {1}- {0}+"],
)
def test_typed_forms(form):
    variant = flows("cupola", "3")
    text = form.format(letters(variant, "Absorbed"), letters(variant, "Emitted"))
    assert mark(variant, "a", text).status == "correct"


@pytest.mark.parametrize(
    ("text", "place"),
    [
        ("in: a; out: b", ""),
        ("inner", ""),
        ("inner outer in a", "outer"),
        ("inner in a, b out", "out"),
        ("inner a in, b", "b"),
        ("inner in a-c", "-"),
        ("inner in a; out z", "z"),
        ("inner in b; out b", "b"),
    ],
)
def test_unreadable_with_its_place(text, place):
    found = mark(flows("cupola", "3"), "a", text)
    assert (found.status, text[found.position : found.end]) == ("unreadable", place)


def test_the_author_may_fix_the_volume_and_omit_flows():
    variant = flows("cupola", "1", volume="outer", omit=["heat"], names={"3": "the dome"})
    assert verdict(variant, "", "the dome", "brightness").status == "correct"
    assert verdict(variant, "inner", "Absorbed", "Emitted").status == "unreadable"
    with pytest.raises(TemplateError, match="roof is not in the scene"):
        flows("cupola", "1", names={"roof": "the dome"})


@pytest.mark.parametrize(("scene", "body"), [("cupola", "2"), ("greenhouse", "U"), (ROOF, "r")])
def test_guessing_earns_little_and_the_model_answer_all(scene, body):
    variant, chance = flows(scene, body), Random(1)
    offered = [candidate.letter for candidate in variant.part("a").candidates]
    assert mark(variant, "a", model_answer(variant, "a")).score == 1
    assert mark(variant, "a", f"outer in: {' '.join(offered)}").score == 0
    guesses = [
        "outer " + " ".join(f"{x} {chance.choice(['in', 'out', 'absent'])}" for x in offered)
        for _ in range(200)
    ]
    assert sum(mark(variant, "a", guess).score for guess in guesses) / 200 < 0.08


@pytest.mark.parametrize("scene", ["cupola", "pane", "greenhouse", "shield", ROOF, FLUE])
def test_every_key_of_every_body_conserves_energy(scene):
    tables = tomllib.loads(toml_of(scene))
    faces = [name for name, table in tables["surface"].items() if "surroundings" not in table]
    for body in (*faces, *tables.get("gas", ())):
        variant = flows(scene, body)
        part = variant.part("a")
        amounts = Survey(variant, part).amounts
        sizes = [sum(abs(amounts[s]) for s in candidate.strands) for candidate in part.candidates]
        for volume in VOLUMES:
            keys = keys_of(part.candidates, volume)
            assert keys
            for key in keys:
                signs = ({"in": 1, "out": -1, "absent": 0}[marks[0]] for marks in key)
                left = sum(sign * size for sign, size in zip(signs, sizes, strict=True))
                assert abs(left) < 0.005 * max(sizes)
