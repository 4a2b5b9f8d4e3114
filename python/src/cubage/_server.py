"""Calls to `cubage serve`."""

from __future__ import annotations

import contextlib
import http.client
import os
import socket
import ssl
import threading
import weakref
from collections.abc import Mapping
from queue import SimpleQueue
from typing import Any, NamedTuple
from urllib.parse import urlencode, urlsplit

from . import _json
from ._errors import CubageError, EngineError, NotApplicableError, SettingsError, UnavailableError, input_error
from ._transport import Call, Request

_SECONDS_TO_CONNECT = 10
_TRIES_WHILE_BUSY = 10
_BUSY = (429, 503)

# By process id, since a forked process must not share its parent's connections.
_IdleConnections = dict[int, list[http.client.HTTPConnection]]


class Server:
    def __init__(self, url: str, token: str | None, tls: ssl.SSLContext | None, timeout: float, ahead: int) -> None:
        try:
            parts = urlsplit(url)
            self._host, self._port = parts.hostname or "", parts.port
        except ValueError as error:
            raise SettingsError.of("server", str(error)) from None
        if parts.scheme not in ("http", "https") or not self._host or parts.query or "@" in parts.netloc:
            raise SettingsError.of("server", "must be an address such as https://cubage.example.com:8080")
        if token is not None and not (token.isascii() and token.isprintable()):
            raise SettingsError.of("token", "must be printable ASCII, with no line end")
        if tls is not None and parts.scheme != "https":
            raise SettingsError.of("tls", "needs an address that starts with https://")
        self.url, self.ahead = url, ahead
        self._prefix, self._timeout = parts.path.rstrip("/"), timeout
        self._tls = (tls or ssl.create_default_context()) if parts.scheme == "https" else None
        self._headers = {"Content-Type": "application/json"}
        if token:
            self._headers["Authorization"] = f"Bearer {token}"
        self._idle: _IdleConnections = {}
        self._calls: set[_ServerCall] = set()  # those under way
        weakref.finalize(self, _close_all, self._idle)

    def start(self, request: Request) -> Call:
        call = _ServerCall(self, request)
        self._calls.add(call)
        threading.Thread(target=call.run, name="cubage-request", daemon=True).start()
        return call

    def close(self) -> None:
        for call in list(self._calls):
            call.cancel()
        _close_all(self._idle)

    def _idle_here(self) -> list[http.client.HTTPConnection]:
        return self._idle.setdefault(os.getpid(), [])

    def _connect(self) -> http.client.HTTPConnection:
        if self._tls is None:
            connection = http.client.HTTPConnection(self._host, self._port, timeout=_SECONDS_TO_CONNECT)
        else:
            connection = http.client.HTTPSConnection(
                self._host, self._port, timeout=_SECONDS_TO_CONNECT, context=self._tls,
            )
        try:
            connection.connect()
        except OSError:
            connection.close()
            raise
        connection.sock.settimeout(self._timeout)
        return connection


def _close_all(idle: _IdleConnections) -> None:
    for connection in idle.pop(os.getpid(), []):
        connection.close()


class _Answer(NamedTuple):
    status: int
    body: bytes


class _ServerCall:
    """Runs in a thread of its own. Cancelling drops the connection, at which the server stops the work."""

    def __init__(self, server: Server, request: Request) -> None:
        self._server, self._request = server, request
        self._pid = os.getpid()
        self._cancelled = threading.Event()
        self._lock = threading.Lock()
        self._socket: socket.socket | None = None  # while the call has a connection to itself
        self._mailbox: SimpleQueue[_Answer | Exception] = SimpleQueue()

    def done(self) -> bool:
        return not self._mailbox.empty()

    def result(self) -> Any:
        if self._pid != os.getpid():
            return self._server.start(self._request).result()  # the thread stayed in the parent
        answer = self._mailbox.get()
        if isinstance(answer, Exception):
            cause = "the client was closed" if self._cancelled.is_set() else answer
            raise UnavailableError(f"{self._server.url} gave no answer: {cause}") from answer
        if answer.status == 200 and self._request.call == "render":
            return answer.body
        try:
            document = _json.loads(answer.body.decode())
        except ValueError:
            document = None
        expected = "detail" if answer.status != 200 else "valid" if self._request.call == "verify" else "containers"
        if not isinstance(document, dict) or expected not in document:
            raise UnavailableError(f"{self._server.url} gave status {answer.status}, and no answer of Cubage's")
        if answer.status != 200:
            raise self._error(answer.status, document)
        return document

    def _error(self, status: int, document: Mapping[str, Any]) -> CubageError:
        if status in (400, 413):
            return input_error(document)
        if status == 422:
            return NotApplicableError(document["detail"])
        if status == 500:
            return EngineError(document["detail"])
        return UnavailableError(f"{self._server.url} gave status {status}: {document['detail']}")

    def cancel(self) -> None:
        if self._pid != os.getpid():
            return
        self._cancelled.set()
        with self._lock, contextlib.suppress(OSError):
            if self._socket is not None:
                # An SSLSocket's own shutdown first turns encryption off, while the other thread may be sending.
                socket.socket.shutdown(self._socket, socket.SHUT_RDWR)

    def run(self) -> None:
        try:
            answer = self._ask()
            for _ in range(_TRIES_WHILE_BUSY - 1):
                if answer.status not in _BUSY or self._cancelled.wait(1):
                    break
                answer = self._ask()
            self._mailbox.put(answer)
        except Exception as error:
            self._mailbox.put(error)
        finally:
            self._server._calls.discard(self)

    def _ask(self) -> _Answer:
        try:
            return self._exchange(self._server._idle_here().pop())
        except (IndexError, ConnectionError, ssl.SSLError):
            # No connection was idle, or the server had closed it. A call changes nothing, so it may be repeated.
            return self._exchange(self._server._connect())

    def _exchange(self, connection: http.client.HTTPConnection) -> _Answer:
        target, body = _http_request(self._request)
        try:
            with self._lock:
                if self._cancelled.is_set():
                    raise InterruptedError
                self._socket = connection.sock
            # A server that refuses a request may answer and hang up before it has read the body.
            with contextlib.suppress(ConnectionError, ssl.SSLEOFError):
                connection.request("POST", self._server._prefix + target, body, self._server._headers)
            response = connection.getresponse()
            answer = _Answer(response.status, response.read())
        except BaseException:
            connection.close()
            raise
        finally:
            with self._lock:
                self._socket = None
        if not response.will_close:
            self._server._idle_here().append(connection)
        return answer


def _http_request(request: Request) -> tuple[str, bytes]:
    if request.call == "solve":
        return f"/v1/solve?{urlencode(request.options)}", str(request.problem).encode()
    plan = f'{{"problem":{request.problem},"solution":{request.solution}}}'.encode()
    return "/v1/verify" if request.call == "verify" else f"/v1/render/{request.format}", plan
