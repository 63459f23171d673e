import hashlib
import json
from functools import cache
from itertools import count, islice, takewhile

import pytest

from heatquiz.exercise.bank import Bank
from heatquiz.exercise.faults import TemplateError
from heatquiz.exercise.figure.build import figures_of
from heatquiz.exercise.generators.generator import FAMILIES
from heatquiz.exercise.loading.editor_schema import editor_schema
from heatquiz.exercise.lots import Lots
from heatquiz.exercise.solution.hints import hints
from heatquiz.exercise.solution.worked import worked_solution
from heatquiz.exercise.template import load_template, template_from
from heatquiz.exercise.variant import draw
from heatquiz.grading.marker import mark, model_answer
from heatquiz.notation.style import DEFAULT_STYLE
from heatquiz.notation.tree import ONE, ZERO
from heatquiz.resources import QUESTION_BANK
from tests.exercise.generators.by_hand import results_of

IDS = [f"endless-{family}-{stars}" for family in FAMILIES for stars in (1, 2, 3)]
HEAD = {"format": 1, "id": "mine", "title": "Mine", "topic": "shields", "stars": 2}
SEEDS = 16


@cache
def endless(template_id):
    return load_template(QUESTION_BANK / "endless" / f"{template_id}.toml")


@cache
def variants(template_id):
    return [draw(endless(template_id), seed) for seed in range(SEEDS)]


def nature(scene, face):
    """How a face radiates and what fixes its temperature, with no name and no number."""
    if face not in scene.surfaces:
        return "open"
    if not scene.is_thermal:
        return ""
    surface, body = scene.surfaces[face], scene.body_of(face)
    finish = {ONE: "black", ZERO: "mirror"}.get(surface.emissivity[""], "grey")
    duty = "held" if body.heat is None else "adiabatic" if body.heat == ZERO else "heated"
    return f"{finish} {duty} {surface.is_opaque('')} {surface.irradiation[''] == ZERO}"


def structure(problem):
    """The same for scenes that differ in names, numbers, questions or by a mirror image.

    Outlines count only by their sides being straight or curved, so that a rectangle and a
    trapezium are one structure.
    """
    shape, scene = problem.geometry, problem.scene
    if shape.kind == "plates":
        layers = [tuple(nature(scene, face) for face in sheet) for sheet in shape.surfaces]
        return "plates", *min(layers, [layer[::-1] for layer in reversed(layers)])
    if shape.kind != "polygon":
        names = (*scene.surfaces, *scene.surroundings)
        return shape.kind, *sorted((name == max(names), nature(scene, name)) for name in names)
    sides = sorted(
        (side if isinstance(side, str) else side.arc, isinstance(side, str), name)
        for name, own in shape.surfaces.items()
        for side in own
    )
    readings = []
    for ring in (sides, sides[::-1]):
        for start in range(len(ring)):
            turned = ring[start:] + ring[:start]
            owners = [name for _, _, name in turned]
            readings.append([(flat, owners.index(n), nature(scene, n)) for _, flat, n in turned])
    return "duct", *min(readings)


def test_there_are_over_500_structurally_different_scenes():
    scenes = {structure(variant.problem) for name in IDS for variant in variants(name)}
    richest = [f"endless-{family}-{n}" for family in ("stacks", "enclosures") for n in (2, 3)]
    for seed in takewhile(lambda _: len(scenes) < 500, range(SEEDS, 400)):
        scenes.update(structure(endless(name).problem(seed)) for name in richest)
    assert len(scenes) >= 500


@pytest.mark.parametrize("template_id", IDS)
def test_keys_agree_with_a_second_route(template_id):
    for variant in variants(template_id):
        expected = results_of(variant)
        numbers = [part for part in variant.parts if part.kind == "number"]
        assert numbers
        for part in numbers:
            assert part.key(variant) == pytest.approx(expected[part.named[0]], rel=2e-3)
        for name in filter(lambda name: name.startswith("Phi_"), expected):
            assert variant.state[name] == pytest.approx(expected[name], abs=1e-3)


@pytest.mark.parametrize("template_id", IDS)
def test_they_have_model_answers_hints_solutions_and_a_figure(template_id):
    for variant in variants(template_id)[:3]:
        assert figures_of(variant)
        for part in variant.parts:
            assert mark(variant, part.id, model_answer(variant, part.id)).score == 1
            assert hints(variant, part.id, DEFAULT_STYLE)
            assert worked_solution(variant, part.id, DEFAULT_STYLE).steps


@pytest.mark.parametrize("template_id", IDS)
def test_they_are_short_and_plausible(template_id):
    for variant in variants(template_id):
        assert len(variant.text) < 640
        assert len(variant.givens) <= 9
        for part in variant.parts:
            if part.id == "temperature":
                assert 250 < part.key(variant) < 1200


@pytest.mark.parametrize("family", FAMILIES)
def test_one_star_suits_a_sprint(family):
    for variant in variants(f"endless-{family}-1"):
        assert len(variant.parts) <= 2
        assert {part.kind for part in variant.parts} <= {"number", "formula"}


def test_the_rules_are_not_asked_for_a_view_factor_of_one():
    ducts = [draw(endless("endless-ducts-2"), seed) for seed in (4102, *range(40))]
    keys = [v.state[part.key_name] for v in ducts for part in v.parts if part.id == "rules"]
    assert len(keys) > 20
    assert max(keys) < 0.999


def test_a_seed_names_the_same_scene_for_good():
    """Stored attempts and assignments hold only the seed. A new kind of scene is a new family."""
    digest = hashlib.sha256()
    for invent in FAMILIES.values():
        for stars in (1, 2, 3):
            drawn = (invent(Lots("pinned").within(number), stars) for number in count())
            for invention in islice(filter(None, drawn), 20):
                digest.update(json.dumps(invention.tables()).encode())
    assert digest.hexdigest()[:16] == "2fc8eaedd127cd49"


def test_the_bank_lists_them_as_generated():
    assert sorted(entry.id for entry in Bank().entries if entry.generated) == sorted(IDS)


def test_another_id_gives_other_scenes():
    mine = template_from({**HEAD, "generator": {"family": "stacks"}})
    texts = [draw(mine, seed).problem.text for seed in range(5)]
    assert texts != [variant.problem.text for variant in variants("endless-stacks-2")[:5]]


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"generator": {"family": "duct"}}, "'ducts', 'stacks' or 'enclosures'"),
        ({"generator": {}}, "family is missing"),
        ({"generator": "ducts"}, "must be a table"),
        ({"generator": {"family": "ducts", "size": 3}}, "unknown key size"),
        ({"generator": {"family": "ducts"}, "text": "Mine."}, "leave out text"),
        ({"generator": {"family": "ducts"}, "stars": 4}, "stars"),
    ],
)
def test_a_faulty_generator_is_explained(keys, words):
    with pytest.raises(TemplateError, match=words):
        template_from({**HEAD, **keys})


def test_the_schema_offers_every_family():
    family = editor_schema()["properties"]["generator"]["anyOf"][0]["properties"]["family"]
    assert family["enum"] == list(FAMILIES)
