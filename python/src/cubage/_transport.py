"""What a client needs of the two ways to reach Cubage."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple, Protocol

Options = Sequence[tuple[str, str]]
"""Names and values, as the command line's flags and the server's query have them."""


class Request(NamedTuple):
    call: str  # solve, verify, render or read
    options: Options = ()
    problem: str | None = None  # as JSON
    solution: str | None = None  # as JSON
    format: str | None = None  # for render
    file: str | None = None  # for read
    batch: bool = False


class Call(Protocol):
    """A request that is under way."""

    def done(self) -> bool:
        """Report whether the answer has come."""

    def result(self) -> Any:
        """Wait for the answer: bytes for render, and otherwise plain data. It may be taken only once."""

    def cancel(self) -> None:
        """Stop the work, unless it is done."""


class Transport(Protocol):
    ahead: int
    """How many calls of a batch may be under way."""

    def start(self, request: Request) -> Call:
        """Send a request, without waiting for its answer."""

    def close(self) -> None:
        """End the calls under way, and release what is held. A later call starts afresh."""


def wait(transport: Transport, request: Request) -> Any:
    """Make one call, and stop its work if Ctrl-C ends the wait."""
    call = transport.start(request)
    try:
        return call.result()
    finally:
        call.cancel()
