"""Variants with a matrix, a flows or a sketch part, whose id is `a`."""

import tomllib

from heatquiz.exercise.template import template_from
from heatquiz.exercise.variant import draw
from tests.samples.loading import HEAD, SAMPLES

TROUGH = """
[surface.1]
area = "2[m]"
sees = ["2"]
[surface.2]
area = "pi*1[m]"
"""
BOX = """
symmetry = ["Phi_12 = Phi_14", "Phi_21 = Phi_23", "Phi_32 = Phi_34"]
view = { Phi_13 = "sqrt(2) - 1", Phi_24 = "sqrt(2) - 1" }
surface.1 = { area = "1[m]", sees = ["2", "3", "4"] }
surface.2 = { area = "1[m]", sees = ["1", "3", "4"] }
surface.3 = { area = "1[m]", sees = ["1", "2", "4"] }
surface.4 = { area = "1[m]", sees = ["1", "2", "3"] }
"""
WALL = {
    "stretch": [{"label": "brick", "to": 1}, {"label": "cork", "to": 2}],
    "curve": [{"value": ["300 - x", "299 - 9*(x - 1)"]}],
}
PIPE = {
    "stretch": [{"to": 4, "asymptote": True}],
    "curve": [{"label": "wall", "value": 80}, {"label": "fluid", "value": "80 - 60*exp(-x)"}],
}


def toml_of(scene):
    """`scene` is TOML, or the name of a sample template."""
    return (SAMPLES / f"{scene}.toml").read_text("utf-8") if scene.isalpha() else scene


def with_part(scene, seed=1, **part):
    tables = {
        **HEAD,
        **tomllib.loads(toml_of(scene)),
        "part": [{"id": "a", "ask": "Answer.", **part}],
    }
    return draw(template_from(tables), seed)


def matrix(scene, **keys):
    return with_part(scene, kind="matrix", **keys)


def flows(scene, body, **keys):
    return with_part(scene, kind="flows", body=body, **keys)


def sketch(scene="", **keys):
    return with_part(scene, kind="sketch", x_label="place", y_label="temperature", **keys)
