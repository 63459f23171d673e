"""The examples of docs/figures.md, and small scenes, as whole templates."""

import re
import tomllib
from pathlib import Path

from heatquiz.exercise.template import template_from
from heatquiz.exercise.variant import draw

ROOT = Path(__file__).parents[3]
EXAMPLES = re.findall(r"```toml\n(.*?)```", (ROOT / "docs/figures.md").read_text("utf-8"), re.S)
GEOMETRIES = [text for text in EXAMPLES if text.startswith("[geometry]")]

HEAD = """
format = 1
id = "example"
title = "Example"
topic = "view-factors"
stars = 1
text = "An example."

[given]
a = { from = 2, to = 3, step = 0.1, unit = "m", label = "a" }
b = { from = 1, to = 1.5, step = 0.1, unit = "m", label = "b" }
c = { from = 0.3, to = 0.4, step = 0.05, unit = "m", label = "c" }
phi = { from = 30, to = 120, step = 10, unit = "deg", label = "phi" }
T_hot = { from = 600, to = 900, step = 50, unit = "K", label = "Hot" }
q_S = { value = 800, unit = "W/m^2", label = "Sunlight" }
P = { value = 2, unit = "kW", label = "Power" }
h = { value = 10, unit = "W/(m^2 K)", label = "Coefficient" }
"""


def template_with(tables, answer="a/b"):
    part = f'[[part]]\nid = "it"\nask = "How much?"\nanswer = "{answer}"\n'
    return template_from(tomllib.loads(f"{HEAD}\n{tables}\n{part}"))


def variant_with(tables, answer="a/b", seed=1, **overrides):
    return draw(template_with(tables, answer), seed, overrides)


def name_of(text):
    found = re.search(r'kind = "([\w-]+)"', text)
    return found[1] if found else "plot"
