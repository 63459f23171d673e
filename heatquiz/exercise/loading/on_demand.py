"""Validators that are built only for the tables that a file has.

Building those of all geometries, shapes, plots and kinds of part takes a tenth of the app's start.
"""

from functools import cached_property
from typing import Any

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler, TypeAdapter
from pydantic_core import core_schema


class OnDemand:
    """As in `Annotated[T, OnDemand(T)]`. Errors and the JSON Schema are those of plain `T`."""

    def __init__(self, table: Any) -> None:
        self._table = table

    @cached_property
    def _adapter(self) -> TypeAdapter[Any]:
        adapter: TypeAdapter[Any] = TypeAdapter(self._table)
        adapter.rebuild()
        return adapter

    def __get_pydantic_core_schema__(
        self, source: Any, handler: GetCoreSchemaHandler
    ) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self._validate)

    def __get_pydantic_json_schema__(
        self, schema: core_schema.CoreSchema, handler: GetJsonSchemaHandler
    ) -> dict[str, Any]:
        return handler(self._adapter.core_schema)

    def _validate(self, raw: object) -> object:
        return self._adapter.validate_python(raw)
