"""The commented files that an author starts from."""

import re
from pathlib import Path

from heatquiz.files.reading import FileError
from heatquiz.resources import DATA

KINDS = {
    "scene": "surfaces that exchange radiation, from view factor to heat flow",
    "number": "a chain of named expressions, with no scene",
    "formula": "a surface brightness in symbols",
    "balance": "an energy balance in symbols",
    "choice": "a concept question",
    "matrix": "a table of view factors to fill in",
    "flows": "the flows across a control volume",
    "sketch": "the shape of a curve",
    "assignment": "a list of exercises for a class",
}


def write_starter(kind: str, path: Path) -> Path:
    """Writes a new file, with its name as its id, and returns where."""
    if path.is_dir():
        path /= f"my-{kind}"
    if path.suffix.lower() != ".toml":
        path = path.with_name(f"{path.name}.toml")
    name = re.sub(r"[^\w]+", "-", path.stem).strip("-")[:100] or f"my-{kind}"
    text = (DATA / "starters" / f"{kind}.toml").read_text(encoding="utf-8")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("x", encoding="utf-8") as file:
            file.write(text.replace(f'id = "my-{kind}"', f'id = "{name}"', 1))
    except OSError as error:
        reason = "this file exists" if path.is_file() else f"cannot be written ({error.strerror})"
        raise FileError(path, f"{reason}; choose another name") from None
    return path
