"""Calls to a cubage process on this machine, which is started when it is needed."""

from __future__ import annotations

import base64
import json
import os
import threading
import warnings
import weakref
from collections.abc import Mapping
from typing import Any

from . import _json
from ._binary import find_binary
from ._errors import (
    CubageError, CubageWarning, EngineError, NotApplicableError, SettingsError, UnavailableError, input_error,
)
from ._process import Ended, Process
from ._transport import Call, Options, Request

_PROTOCOL = 1
# This keeps the cores busy with quick problems while the first in line is a slow one.
_AHEAD_PER_CORE = 512


class Local:
    def __init__(self, binary: str | None, settings: Options) -> None:
        self.ahead = _AHEAD_PER_CORE * (os.cpu_count() or 1)
        self._binary, self._settings = binary, settings
        self._process: Process | None = None
        # By process id, since a fork copies a lock that another thread holds, and nothing would release it.
        self._locks: dict[int, threading.Lock] = {}

    def start(self, request: Request) -> Call:
        return _LocalCall(self, request)

    def close(self) -> None:
        if self._process is not None:
            self._process.close()

    def process(self) -> Process:
        process = self._process
        if process is not None and process.ended is None:
            return process
        with self._locks.setdefault(os.getpid(), threading.Lock()):
            if self._process is None or self._process.ended is not None:
                self._process = self._launch()
            return self._process

    def _launch(self) -> Process:
        binary = self._binary or find_binary()
        try:
            process = Process([binary, "pipe", *_flags(self._settings)])
        except OSError as error:
            raise UnavailableError(f"{binary} cannot be started: {error.strerror}") from error
        try:
            _check_greeting(binary, process.greeting.get())
        except BaseException:
            process.close()
            raise
        weakref.finalize(self, process.close)  # this also runs as Python exits
        return process


def _check_greeting(binary: str, line: bytes | Ended) -> None:
    advice = "it must be a cubage command of the same version as this package"
    if isinstance(line, Ended):
        raise UnavailableError(f"{binary} did not start, and {advice}; {line.cause}")
    answer = _json.loads(line.decode())
    if "error" in answer:
        error = answer["error"]
        if error["kind"] != "input":
            raise UnavailableError(f"{binary} did not start: {error['detail']}")
        invalid = input_error(error)
        raise SettingsError(invalid.faults, invalid.more)
    greeting = answer["result"]
    if greeting["protocol"] != _PROTOCOL:
        raise UnavailableError(f"{binary} has the version {greeting['version']}, but {advice}")
    for warning in greeting["warnings"] or []:
        warnings.warn(warning, CubageWarning)


class _LocalCall:
    def __init__(self, local: Local, request: Request) -> None:
        self._local, self._request = local, request
        self._send()

    def _send(self) -> None:
        self._process = self._local.process()
        self._id, self._mailbox = self._process.send(_members(self._request))

    def done(self) -> bool:
        return not self._mailbox.empty()

    def result(self) -> Any:
        line = self._mailbox.get()
        # No call changes anything, and another call may have been what ended the process, so each gets a second try.
        if isinstance(line, Ended) and not line.on_purpose:
            self._send()
            line = self._mailbox.get()
        if isinstance(line, Ended):
            if line.on_purpose:
                raise UnavailableError(line.cause)
            raise EngineError(f"the cubage process ended twice during this call; {line.cause}")
        answer = _json.loads(line.decode())
        if "error" in answer:
            raise error_of(answer["error"])
        return base64.b64decode(answer["result"]) if self._request.call == "render" else answer["result"]

    def cancel(self) -> None:
        self._process.cancel(self._id)


def error_of(error: Mapping[str, Any]) -> CubageError:
    """Make the exception for an error that the process gave."""
    if error["kind"] == "input":
        return input_error(error)
    return (NotApplicableError if error["kind"] == "not_applicable" else EngineError)(error["detail"])


def _flags(options: Options) -> list[str]:
    return [f"--{name}={value}" for name, value in options]


def _members(request: Request) -> str:
    """Write a request as the members of a JSON object. Its documents are JSON already."""
    members = json.dumps({
        "call": request.call, "flags": _flags(request.options),
        "batch": request.batch, "file": request.file, "format": request.format,
    })[1:-1]
    return f'{members},"problem":{request.problem or "null"},"solution":{request.solution or "null"}'
