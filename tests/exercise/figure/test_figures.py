import re
from functools import cache
from xml.etree import ElementTree

import pytest
from rich.cells import cell_len

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.figure.arrange import arrange
from heatquiz.exercise.figure.build import figures_of
from heatquiz.exercise.figure.model import Role
from heatquiz.exercise.figure.svg import to_svg
from heatquiz.exercise.figure.terminal import render, to_text
from heatquiz.exercise.template import load_template
from heatquiz.exercise.variant import draw
from tests.exercise.figure.examples import EXAMPLES, ROOT, name_of, variant_with
from tests.exercise.figure.scenes import SCENES

ALL = {f"{index} {name_of(text)}": text for index, text in enumerate(EXAMPLES)} | SCENES
USUAL_SIZES = [(38, 11), (70, 22)]
ODD_SIZES = [(0, 0), (1, 1), (3, 30), (90, 2), (12, 5), (20, 8), (140, 40)]
RECTANGLE = next(text for text in EXAMPLES if '3 = ["B C", "D A"]' in text)
every_figure = pytest.mark.parametrize("name", ALL)


@cache
def example(name):
    variant = variant_with(ALL[name])
    return variant, figures_of(variant)[0]


def label(text):
    return f'[[shape]]\nkind = "label"\nat = [0, 0]\nlabel = "{text}"\n'


@every_figure
def test_it_fits_any_size(name):
    for width, height in USUAL_SIZES + ODD_SIZES:
        rows = render(example(name)[1], width, height)
        widths = {cell_len("".join(span.text for span in row)) for row in rows}
        assert len(rows) <= height
        assert len(widths) == (height > 0)
        assert max(widths, default=0) <= width


@every_figure
def test_labels_neither_touch_nor_are_cut_off(name):
    for width, height in [*USUAL_SIZES, (26, 9), (50, 15)]:
        sheet, window = arrange(example(name)[1], width, height, ascii=False)
        cells = [cell for text in sheet.texts for cell in text.covers]
        assert len(cells) == len(set(cells))
        assert all(cell in window for cell in cells)
        assert not any((text.column - 1, text.row) in cells for text in sheet.texts)


@every_figure
def test_every_surface_is_named(name):
    variant, figure = example(name)
    scene = variant.problem.scene
    for size in USUAL_SIZES:
        words = re.split(r"[^\w.]+", to_text(figure, *size))
        assert not scene or {*scene.surfaces, *scene.surroundings, *scene.gases} <= set(words)
    assert figure.description.endswith(".")


@every_figure
def test_ascii_and_svg(name):
    figure = example(name)[1]
    assert to_text(figure, ascii=True).isascii()
    svg = ElementTree.fromstring(to_svg(figure))
    assert svg.findtext("{*}title") == figure.description
    assert svg.findall("{*}path")


def test_proportions_and_dimensions_are_the_variants():
    for a, b in ((3, 1), (2, 1.5)):
        text = to_text(figures_of(variant_with(RECTANGLE, a=a, b=b))[0], 100, 22)
        [top] = re.findall("┌─+┐", text)
        rows = text[text.index("┌") : text.index("└")].count("\n")
        assert (len(top) - 1) / (2 * rows) == pytest.approx(a / b, rel=0.06)
        assert f"a = {a} m" in text


def test_what_a_part_asks_about_stands_out_without_colour():
    variant = variant_with(RECTANGLE, "Phi_12")
    plain, asked = (to_text(figures_of(variant, part)[0]) for part in (None, "it"))
    assert re.findall(r"\[(\w)\]", asked) == ["2", "1"]
    assert "━" in asked
    assert not {"[", "━"} & set(plain)


def test_insulation_and_flows_come_from_the_scene():
    rows = render(example("roof")[1], 70, 22)
    by_role = {
        role: "".join(s.text for row in rows for s in row if s.role is role) for role in Role
    }
    assert "╱╱╱" in by_role[Role.GUIDE]
    assert "q_S = 800 W/m²" in by_role[Role.RADIATION]
    assert "▼" in by_role[Role.RADIATION]
    assert "~" in by_role[Role.FLUID] and "▲" not in by_role[Role.FLUID]
    assert "╱" not in to_text(example("gas between walls")[1])


def test_a_value_that_is_not_given_is_never_written():
    tables = (
        '[let]\nR = "1.234[m]"\nT_x = "777[K]"\n'
        '[geometry]\nkind = "dome"\nradius = "R"\ndome = 1\nfloor = 2\n'
        '[surface.1]\ntemperature = "T_x"\n[surface.2]\nheat = 0\n' + label("{T_x} at {a}")
    )
    [figure] = figures_of(variant_with(tables, a=2.5))
    shown = to_text(figure, 90, 30) + figure.description
    assert "T_x at 2.5 m" in shown
    assert not re.search("1.23|777", shown)


def test_text_stays_text():
    [figure] = figures_of(variant_with(label(r"<b>&\u001b[31m 熱 Q̇")))
    assert "\x1b" not in to_text(figure)
    assert "熱 Q̇" in to_text(figure)
    texts = [it.text for it in ElementTree.fromstring(to_svg(figure)).findall("{*}text")]
    assert texts[-1].startswith("<b>&")


def test_a_shape_may_belong_to_some_parts():
    other = '[[part]]\nid = "other"\nask = "And?"\nanswer = "a/c"\n'
    variant = variant_with(label("here") + 'parts = ["other"]\n' + other)
    assert [len(figures_of(variant, part)) for part in ("it", "other", None)] == [0, 1, 1]


@pytest.mark.parametrize(("at", "words"), [('"Z"', "no point or surface"), ('["nope", 0]', "nope")])
def test_a_bad_place_is_named(at, words):
    with pytest.raises(HeatQuizError, match=words):
        figures_of(variant_with(f'{RECTANGLE}\n[[shape]]\nkind = "sun"\nat = {at}'))


@pytest.mark.parametrize(
    ("sample", "words"),
    [
        ("shield", "left to right: 1, a sheet"),
        ("cupola", "Insulated: 3"),
        ("pane", "irradiated: t"),
    ],
)
def test_a_scene_without_geometry_is_described(sample, words):
    [figure] = figures_of(draw(load_template(ROOT / f"tests/samples/{sample}.toml"), 1))
    assert words in figure.description


def test_a_cores_name_stays_on_the_core():
    circle = '[[shape]]\nkind = "circle"\ncentre = [0, 0]\nradius = %s\nlabel = "%s"\n'
    figure = figures_of(variant_with(circle % (1.1, "coolant") + circle % (3, "")))[0]
    rows = to_text(figure, 30, 9).split("\n")
    row = next(index for index, text in enumerate(rows) if "coolant" in text)
    assert abs(row - (len(rows) - 1) / 2) <= 0.5
