"""Templates of any size, as the tables that `tomllib` would give."""

import json
from datetime import date, time


def toml(tables):
    return "".join(f"{json.dumps(key)} = {_inline(value)}\n" for key, value in tables.items())


def _inline(value):
    if isinstance(value, dict):
        return "{" + ",".join(f"{json.dumps(k)}={_inline(v)}" for k, v in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ",".join(map(_inline, value)) + "]"
    if isinstance(value, float | date | time):
        return str(value)
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")


def template(**tables):
    """A given x from 1 to 2, and a part p that asks for it, unless `tables` say otherwise."""
    head = {"format": 1, "id": "big", "title": "Big", "topic": "blackbody", "stars": 1, "text": "A"}
    given = {"x": {"from": 1, "to": 2, "step": 0.001, "label": "Number"}}
    return head | {"given": given, "part": [part("x")]} | tables


def part(answer, id="p", **keys):
    return {"id": id, "ask": "What is it?", "answer": answer, **keys}


def chain(length, link, **keys):
    """Lets that each follow from the one before, which `link` calls @."""
    lets = {f"a{n}": link.replace("@", f"a{n - 1}" if n else "x") for n in range(length)}
    return template(let=lets, part=[part(f"a{length - 1}", **keys)])


def sphere(surfaces, bands=0, *, heat=False, **tables):
    """Equal patches inside a sphere, which all see each other. The first is the hot one."""
    names = [f"s{n}" for n in range(surfaces)]
    patch = {"area": "1[m^2]", "emissivity": 0.5}
    rest = {"heat": 0, "convection": {"h": 5, "temperature": 300}} if heat else {"temperature": 300}
    scene = {"surface": dict.fromkeys(names, patch | rest)}
    scene["surface"]["s0"] = patch | {"temperature": "x*500[K]"}
    pairs = [(a, b) for index, a in enumerate(names) for b in names[index + 1 :]]
    scene["view"] = {f"F_{a}_{b}": 1 / surfaces for a, b in pairs}
    if bands:
        cutoffs = [f"{n}[um]" for n in range(1, bands)]
        scene["spectrum"] = {"bands": [f"b{n}" for n in range(bands)], "cutoffs": cutoffs}
    return template(**scene | {"part": [part("Qnet_s0", unit="W")]} | tables)


def nested_integral(depth, of="x"):
    text = f"{of}*exp(-{'*'.join(f'u{n}' for n in range(depth))})"
    for n in range(depth):
        text = f"integrate({text}, u{n}, 0, 1)"
    return text
