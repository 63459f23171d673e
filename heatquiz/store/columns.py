"""Column types that give back exactly what was stored, on either database."""

import json
import re
from datetime import UTC, date, datetime
from typing import Any

from sqlalchemy import Dialect, Text, TypeDecorator

# PostgreSQL refuses NUL and UTF-8 has no lone surrogates, yet a paste can bring both. They are
# stored as a Unicode noncharacter and four hexadecimal digits.
_ESCAPE = "\ufdd0"
_UNSTORABLE = re.compile(f"[\x00\ud800-\udfff{_ESCAPE}]")
_ESCAPED = re.compile(f"{_ESCAPE}([0-9a-f]{{4}})")


class DamagedValueError(Exception):
    """A stored value is not of its column's type."""


class _StoredAsText(TypeDecorator[Any]):
    impl = Text
    cache_ok = True

    def write(self, value: Any) -> str:
        raise NotImplementedError

    def read(self, stored: str) -> Any:
        raise NotImplementedError

    def process_bind_param(self, value: Any, dialect: Dialect) -> str | None:
        return None if value is None else self.write(value)

    def process_result_value(self, value: str | None, dialect: Dialect) -> Any:
        try:
            return None if value is None else self.read(value)
        except (ValueError, TypeError, AttributeError) as error:
            raise DamagedValueError from error


class AnyText(_StoredAsText):
    cache_ok = True

    def write(self, value: str) -> str:
        return _UNSTORABLE.sub(lambda found: f"{_ESCAPE}{ord(found[0]):04x}", value)

    def read(self, stored: str) -> str:
        if _ESCAPE not in stored:
            return stored
        return _ESCAPED.sub(lambda found: chr(int(found[1], 16)), stored)


class AnyInteger(_StoredAsText):
    """A seed is whatever the user types, which may not fit 64 bits."""

    cache_ok = True

    def write(self, value: int) -> str:
        return str(value)

    def read(self, stored: str) -> int:
        return int(stored)


class Instant(_StoredAsText):
    cache_ok = True

    def write(self, value: datetime) -> str:
        return value.astimezone(UTC).isoformat(timespec="microseconds")

    def read(self, stored: str) -> datetime:
        return datetime.fromisoformat(stored)


class Day(_StoredAsText):
    cache_ok = True

    def write(self, value: date) -> str:
        return value.isoformat()

    def read(self, stored: str) -> date:
        return date.fromisoformat(stored)


class DrawnValues(_StoredAsText):
    cache_ok = True

    def write(self, value: Any) -> str:
        return json.dumps(dict(value))

    def read(self, stored: str) -> dict[str, Any]:
        drawn = json.loads(stored).items()
        return {name: tuple(value) if isinstance(value, list) else value for name, value in drawn}


class Names(_StoredAsText):
    cache_ok = True

    def write(self, value: tuple[str, ...]) -> str:
        return json.dumps(value)

    def read(self, stored: str) -> tuple[str, ...]:
        return tuple(json.loads(stored))
