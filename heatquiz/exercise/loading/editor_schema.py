"""The JSON Schema of a template file, for editors to complete and check keys with."""

from typing import Any

from heatquiz.exercise.loading.schema import TemplateFile

_MAY_COME_FROM_ELSEWHERE = ("text", "part")
"""An alternative or a generator may bring these."""


def editor_schema() -> dict[str, Any]:
    """Where alternatives or a generator fill the file in, only `check` can judge its tables."""
    whole = TemplateFile.model_json_schema()
    definitions = whole.pop("$defs")
    head = [key for key in whole["required"] if key not in _MAY_COME_FROM_ELSEWHERE]
    lenient = {f"Partial{name}": _partial(node) for name, node in definitions.items()}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "HeatQuiz template",
        "type": "object",
        "properties": _partial(whole["properties"]),
        "additionalProperties": False,
        "required": head,
        "if": {"anyOf": [{"required": ["alternative"]}, {"required": ["generator"]}]},
        "else": whole,
        "$defs": definitions | lenient,
    }


def _partial(node: Any) -> Any:
    """The same schema with no key required."""
    if isinstance(node, list):
        return [_partial(item) for item in node]
    if not isinstance(node, dict):
        return node
    changed = {
        "anyOf" if key == "oneOf" else key: _partial(value)
        for key, value in node.items()
        if key not in ("required", "discriminator")
    }
    if isinstance(reference := node.get("$ref"), str):
        changed["$ref"] = reference.replace("$defs/", "$defs/Partial")
    return changed
