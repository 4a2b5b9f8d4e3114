"""The errors of the package, and how Cubage's own become these."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Any, TypeVar

from .models import Fault

E = TypeVar("E", bound="InputError")


class CubageError(Exception):
    """The base of this package's errors."""


class InputError(CubageError, ValueError):
    """A problem, plan or file has faults that the caller must correct."""

    def __init__(self, faults: Sequence[Fault], more: int = 0) -> None:
        super().__init__(faults, more)
        self.faults = list(faults)
        """Each has a path, such as items[2].width, and a message."""
        self.more = more
        """The number of faults beyond those listed."""

    @classmethod
    def of(cls: type[E], path: str, message: str) -> E:
        """Make an error with one fault."""
        return cls([Fault(path=path or None, message=message)])

    def __str__(self) -> str:
        lines = [f"{fault.path}: {fault.message}" if fault.path else fault.message for fault in self.faults]
        return "\n".join(lines + [f"and {self.more} more"] if self.more else lines)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({str(self)!r})"


class SettingsError(InputError):
    """An option, such as time or algorithm, or a setting is wrong. No other problem would fare better."""


class NotApplicableError(CubageError):
    """The chosen algorithm, or every algorithm, refuses the problem's objective or one of its rules."""


class EngineError(CubageError):
    """Cubage or a plugin failed on this call."""


class UnavailableError(CubageError):
    """The cubage command cannot be started, or the server cannot be reached or does not let this client in."""


class CubageWarning(UserWarning):
    """Something in the settings is ignored, such as a plugin that does not start."""


# The caller never sees the JSON that was sent, so a line and column in it would say nothing.
_PLACE_IN_REQUEST = re.compile(r"^body(:\d+){0,2}(: |$)")
_OPTION = re.compile(r"(--)?(time|effort|algorithm|seed|threads|params?|parameters?)($|[.\[ ]|: )")


def input_error(document: Mapping[str, Any]) -> InputError:
    """Make the error for the faults that the process or a server lists."""
    faults = [Fault.from_dict(fault) for fault in document.get("errors") or []]
    if not faults:
        detail = str(document["detail"])
        return (SettingsError if _OPTION.match(detail) else InputError).of("", detail)
    about_options = all(_OPTION.match(fault.path or "") and ": " not in (fault.path or "") for fault in faults)
    for fault in faults:
        path = _PLACE_IN_REQUEST.sub("", fault.path or "")
        fault.path = (path.removeprefix("--") if about_options else path) or None
    return (SettingsError if about_options else InputError)(faults, document.get("more_errors", 0))
