"""The base of the generated models, and their conversion from plain data."""

from __future__ import annotations

import dataclasses
import keyword
import numbers
import types
import typing
from collections.abc import Callable, Mapping
from decimal import Decimal, InvalidOperation
from typing import Any, NamedTuple, TypeVar

Number = Decimal | int | float
"""What a field of exact decimals accepts. A float is taken as it prints, so 0.1 is exactly one tenth."""

M = TypeVar("M", bound="Model")
Converter = Callable[[Any], Any]


class Model:
    """An object of Cubage's JSON formats.

    Its attributes are the object's fields, those unknown to this version included. Values are not checked here:
    Cubage does that, and names the path of each fault.
    """

    @classmethod
    def from_dict(cls: type[M], data: Mapping[str, Any]) -> M:
        """Make the model from plain data, such as that of json.load."""
        model = cls.__new__(cls)
        model._fill(data)
        return model

    def to_dict(self) -> dict[str, Any]:
        """Return the fields that are set, as dicts, lists and Decimals."""
        return {name: _plain(value) for name, value in self._given().items()}

    def to_json(self) -> str:
        """Return one line of JSON, with every number exact."""
        from ._json import dumps

        return dumps(self)

    def _init(self, arguments: dict[str, Any]) -> None:
        self._fill({name: value for name, value in arguments.items() if value is not None and value is not self})

    def _fill(self, data: Mapping[str, Any]) -> None:
        converters, optional_lists, renamed = _layout(type(self))
        fields = self.__dict__
        for name, value in data.items():
            convert = converters.get(name)
            fields[name] = value if convert is None or value is None else convert(value)
        for name in optional_lists:
            if fields.get(name) is None:
                fields[name] = []
        for attribute, name in renamed:
            if name in fields:
                fields[attribute] = fields.pop(name)

    def _given(self) -> dict[str, Any]:
        """Return the fields that are set, under their names in JSON."""
        _, optional_lists, renamed = _layout(type(self))
        fields = {name: value for name, value in self.__dict__.items() if value is not None}
        for name in optional_lists:
            if isinstance(fields.get(name), list) and not fields[name]:
                del fields[name]
        for attribute, name in renamed:
            if attribute in fields:
                fields[name] = fields.pop(attribute)
        return fields

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Model) or not (isinstance(other, type(self)) or isinstance(self, type(other))):
            return NotImplemented
        return self._given() == other._given()

    def __repr__(self) -> str:
        fields = (f"{name}={_brief(value)}" for name, value in self.__dict__.items() if value not in (None, []))
        return f"{type(self).__name__}({', '.join(fields)})"


def to_decimal(value: Any) -> Any:
    """Return a number as the Decimal that it prints as, and anything else as it is."""
    if type(value) is int:
        return Decimal(value)
    if isinstance(value, float):
        return Decimal(float.__repr__(value))  # a subclass, such as NumPy's, may print its own name too
    if isinstance(value, (Decimal, bool)) or not isinstance(value, numbers.Real):
        return value
    try:
        return Decimal(str(value))
    except InvalidOperation:
        return value


def _plain(value: Any) -> Any:
    if isinstance(value, Model):
        return value.to_dict()
    if isinstance(value, (list, tuple)):
        return [_plain(entry) for entry in value]
    return value


def _brief(value: Any) -> str:
    """Show only the start of a long list, since a plan may have a million placements."""
    shown = 3
    if isinstance(value, list) and len(value) > 2 * shown:
        return f"[{', '.join(map(_brief, value[:shown]))}, ... {len(value) - shown} more]"
    return str(value) if isinstance(value, Decimal) else repr(value)


class _Layout(NamedTuple):
    converters: dict[str, Converter]
    optional_lists: list[str]  # these are empty, not None, where the JSON lacks them
    renamed: list[tuple[str, str]]  # the attribute and the JSON name of each field that is a keyword, such as from


_layouts: dict[type[Model], _Layout] = {}


def _layout(cls: type[Model]) -> _Layout:
    if cls not in _layouts:
        _layouts[cls] = _read_annotations(cls)
    return _layouts[cls]


def _read_annotations(cls: type[Model]) -> _Layout:
    generated = next(base for base in cls.__mro__ if "__dataclass_fields__" in vars(base))
    layout, hints = _Layout({}, [], []), typing.get_type_hints(generated)
    for field in dataclasses.fields(cls):
        convert = _converter(hints[field.name])
        if convert is not None:
            layout.converters[field.name] = convert
        if field.default_factory is not dataclasses.MISSING:
            layout.optional_lists.append(field.name)
        if field.name.endswith("_") and keyword.iskeyword(field.name[:-1]):
            layout.renamed.append((field.name, field.name[:-1]))
    return layout


def _converter(hint: Any) -> Converter | None:
    """Return what turns plain data into the annotated type, or None if it needs nothing."""
    origin, arguments = typing.get_origin(hint), typing.get_args(hint)
    if origin in (typing.Union, types.UnionType):
        return _converter(arguments[0])  # the other is None
    if origin is list:
        convert = _converter(arguments[0]) or (lambda entry: entry)
        return lambda value: [convert(entry) for entry in value] if isinstance(value, (list, tuple)) else value
    if hint is Decimal:
        return to_decimal
    if hint is float:
        return lambda value: float(value) if type(value) in (int, Decimal) else value
    if isinstance(hint, type) and issubclass(hint, Model):
        return lambda value: hint.from_dict(value) if isinstance(value, (dict, Mapping)) else value
    return None
