"""JSON with exact decimals, which the standard encoder cannot write."""

from __future__ import annotations

import functools
import json
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from ._errors import InputError
from ._model import Model, to_decimal

_decoder = json.JSONDecoder(parse_float=Decimal)
_quote = json.JSONEncoder().encode
_quote_name = functools.lru_cache(maxsize=1024)(_quote)


def loads(text: str) -> Any:
    """Read JSON, with each number that is not whole as a Decimal."""
    return _decoder.decode(text)


def dumps(value: object) -> str:
    """Write a model or plain data as one line of JSON, with every number exact."""
    try:
        return _encode(value)
    except _Unwritable as error:
        raise InputError.of(error.path.removeprefix("."), error.message) from None
    except RecursionError:
        raise InputError.of("", "the data contains itself, or is nested too deeply") from None


class _Unwritable(Exception):
    """Gains its path on the way out, so that good data does not pay for one."""

    def __init__(self, message: str) -> None:
        self.message, self.path = message, ""


def _encode(value: Any) -> str:
    kind = type(value)
    if kind is int:
        return str(value)
    if isinstance(value, str):
        return _quote(value)
    if kind is Decimal:
        if not value.is_finite():
            raise _Unwritable(f"{value} is not a finite number")
        return str(value)
    if kind is dict:
        return _encode_object(value)
    if isinstance(value, (list, tuple)):
        return _encode_list(value)
    if isinstance(value, Model):
        return _encode_object(value._given())
    if value is None or kind is bool:
        return json.dumps(value)
    number = to_decimal(value)
    if isinstance(number, Decimal):
        return _encode(Decimal(number))
    if isinstance(value, Mapping):
        return _encode_object(value)
    if hasattr(value, "tolist"):  # NumPy's arrays and booleans
        return _encode(value.tolist())
    raise _Unwritable(f"a value of type {kind.__name__} cannot be written as JSON")


def _encode_object(fields: Mapping[Any, Any]) -> str:
    parts = []
    for name, value in fields.items():
        if not isinstance(name, str):
            raise _Unwritable(f"the name of a field must be text, not {name!r}")
        try:
            parts.append(f"{_quote_name(name)}:{_encode(value)}")
        except _Unwritable as error:
            error.path = f".{name}{error.path}"
            raise
    return "{" + ",".join(parts) + "}"


def _encode_list(values: list[Any] | tuple[Any, ...]) -> str:
    parts: list[str] = []
    try:
        for value in values:
            parts.append(_encode(value))
    except _Unwritable as error:
        error.path = f"[{len(parts)}]{error.path}"
        raise
    return "[" + ",".join(parts) + "]"
