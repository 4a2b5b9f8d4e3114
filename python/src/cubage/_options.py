"""Python's arguments as the flags of the command line."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from datetime import timedelta
from decimal import Decimal

from ._errors import InputError
from ._model import Number, to_decimal
from ._transport import Options

Duration = Number | str | timedelta
"""Seconds, a timedelta, or text with a unit such as "50ms"."""

Params = Mapping[str, str | Number | bool]
File = str | os.PathLike[str]
Flag = str | Number | bool | os.PathLike[str] | Sequence[str] | None

# The process keeps the working folder in which it was started, so it gets whole paths.
_FILE_FLAGS = {"config", "plugin-dir", "container-file", "item-file", "tariff", "keep"}
_REPEATED_FLAGS = {"container", "pallet", "column", "param", "apart", "filler"}


def solve_options(
    time: Duration | None, effort: int | None, algorithm: str | None, seed: int | None, params: Params | None,
    threads: int | None = None,
) -> Options:
    if isinstance(time, timedelta):
        time = time.total_seconds()
    limit = f"{_text(time)}s" if isinstance(to_decimal(time), Decimal) else time
    return flags({
        "time": limit, "effort": effort, "algorithm": algorithm, "seed": seed, "threads": threads,
        "param": pairs(params),
    })


def pairs(values: Mapping[str, object] | None) -> list[str]:
    return [f"{name}={_text(value)}" for name, value in (values or {}).items()]


def flags(values: Mapping[str, Flag]) -> Options:
    options: list[tuple[str, str]] = []
    for keyword, value in values.items():
        if value is None:
            continue
        name = keyword.replace("_", "-")
        if isinstance(value, str) or not isinstance(value, Sequence):
            options.append((name, os.path.abspath(_text(value)) if name in _FILE_FLAGS else _text(value)))
        elif not all(isinstance(entry, str) for entry in value):
            raise InputError.of(keyword, "each entry must be text, as on the command line")
        elif name in _REPEATED_FLAGS:
            options.extend((name, entry) for entry in value)
        else:
            options.append((name, ",".join(value)))
    return options


def _text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    number = to_decimal(value)
    return f"{number:f}" if isinstance(number, Decimal) else str(value)
