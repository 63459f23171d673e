"""Laying an alternative's keys over those of its template, and finding a key's place again."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from heatquiz.scene.errors import KeyPath

_REPLACED_WHOLE = ("given", "secret", "let")
"""Each entry of these is one definition, so the keys of two would not fit together."""


def laid_over(base: Mapping[str, Any], layer: Mapping[str, Any]) -> dict[str, Any]:
    """Tables merge, parts merge by id, requirements add up, and all else is replaced."""
    merged = dict(base)
    for key, new in layer.items():
        match key, base.get(key), new:
            case "require", list(old), list():
                merged[key] = old + new
            case "part", list(old), list():
                merged[key] = _parts(old, new)
            case _, dict(old), dict() if key in _REPLACED_WHOLE:
                merged[key] = old | new
            case _, old, _:
                merged[key] = _merged(old, new)
    return merged


def as_written(where: KeyPath, tables: Mapping[str, Any], alternative: int) -> KeyPath:
    """Where a key of the merged tables stands in the file: in the alternative, if it brought it."""
    layer, inside = tables["alternative"][alternative], ("alternative", alternative)
    if not where or where[0] not in layer:
        return where
    match where, tables.get(str(where[0])), layer[where[0]]:
        case ("require", int(index), *rest), list(old), list():
            return where if index < len(old) else (*inside, "require", index - len(old), *rest)
        case ("part", int(index), *rest), list(old), list(new):
            own = _changes(old, new)[index]
            return where if own is None else (*inside, "part", own, *rest)
        case (_, name, *_), _, dict(new) if name not in new:
            return where
    return (*inside, *where)


def _merged(old: Any, new: Any) -> Any:
    if not (isinstance(old, dict) and isinstance(new, dict)):
        return new
    if "kind" in new and new["kind"] != old.get("kind"):
        return new
    return old | {key: _merged(old.get(key), value) for key, value in new.items()}


def _parts(base: list[Any], layer: list[Any]) -> list[Any]:
    changes = _changes(base, layer)
    kept = [
        part if own is None else part | layer[own] for part, own in zip(base, changes, strict=False)
    ]
    return kept + [layer[own] for own in changes[len(base) :] if own is not None]


def _changes(base: list[Any], layer: list[Any]) -> list[int | None]:
    """For each merged part, which of the layer's parts changes or brings it, if any does."""
    unused = dict(enumerate(map(_id_of, layer)))
    changes: list[int | None] = []
    for part_id in map(_id_of, base):
        own = next((n for n, other in unused.items() if part_id and other == part_id), None)
        changes.append(own)
        if own is not None:
            del unused[own]
    return [*changes, *unused]


def _id_of(part: Any) -> str:
    return str(part.get("id", "")) if isinstance(part, dict) else ""
