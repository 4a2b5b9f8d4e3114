"""What only a client of a server meets."""

import json
import queue
import socket
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import Any

import pytest
from samples import TOKEN, cubes

from cubage import Client, EngineError, InputError, SettingsError, UnavailableError

PLAN = b'{"status": "optimal", "value": 1, "containers": [], "from_a_later_version": {"a": 1}}'


@contextmanager
def stand_in(*answers: tuple[int, bytes]) -> Iterator[tuple[str, list[str]]]:
    """Serve these answers in turn, and hang up after each without saying so. Give the address and the paths asked."""
    waiting, paths = list(answers), []

    class Handler(BaseHTTPRequestHandler):
        protocol_version = "HTTP/1.1"

        def do_POST(self) -> None:
            self.rfile.read(int(self.headers["Content-Length"]))
            paths.append(self.path)
            status, body = waiting.pop(0)
            self.send_response(status)
            self.send_header("Content-Length", str(len(body)))
            self.send_header("Location", "/elsewhere")
            self.end_headers()
            self.wfile.write(body)
            self.close_connection = True

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}", paths
        finally:
            server.shutdown()


def refusal(status: int, detail: str) -> tuple[int, bytes]:
    return status, json.dumps({"status": status, "detail": detail}).encode()


@pytest.mark.parametrize("token", [None, "wrong"])
def test_the_token_is_needed(server: str, token: str | None) -> None:
    with Client(server, token=token) as client, pytest.raises(UnavailableError, match="401"):
        list(client.solve_many([cubes(1)]))


def test_the_servers_limit_on_time_is_about_the_options(server: str) -> None:
    with Client(server + "/", token=TOKEN) as client, pytest.raises(SettingsError, match="serve.max_time"):
        list(client.solve_many([cubes(1)], time="2h"))


def test_a_refusal_is_read_though_the_body_was_not(server: str) -> None:
    with Client(server, token=TOKEN) as client, pytest.raises(InputError, match="serve.max_body"):
        client.solve(cubes(1, "n" * (17 << 20)))


def test_a_busy_server_and_a_closed_connection_are_tried_again() -> None:
    with stand_in(refusal(429, "busy"), (200, PLAN), (200, PLAN)) as (url, paths), Client(url + "/cubage") as client:
        assert client.solve(cubes(1), seed=3).value == client.solve(cubes(1), seed=3).value == 1
    assert paths == ["/cubage/v1/solve?seed=3"] * 3


@pytest.mark.parametrize("answer, error, cause", [
    (refusal(500, "the server failed"), EngineError, "the server failed"),
    ((502, b"<h1>Bad Gateway</h1>"), UnavailableError, "status 502"),
    ((200, b"<h1>Sign in</h1>"), UnavailableError, "no answer of Cubage's"),
    ((200, b"{}"), UnavailableError, "no answer of Cubage's"),
    ((307, b""), UnavailableError, "status 307"),
])
def test_other_answers(answer: tuple[int, bytes], error: type[Exception], cause: str) -> None:
    with stand_in(answer) as (url, paths), Client(url) as client, pytest.raises(error, match=cause):
        client.solve(cubes(1))
    assert len(paths) == 1


def test_a_server_that_does_not_answer() -> None:
    with socket.socket() as port:
        port.bind(("127.0.0.1", 0))
        client = Client(f"http://127.0.0.1:{port.getsockname()[1]}", timeout=0.05)
        with pytest.raises(UnavailableError, match="refused"):
            client.solve(cubes(1))
        port.listen()
        with pytest.raises(UnavailableError, match="timed out"):
            client.solve(cubes(1))


def test_closing_drops_the_connection_of_a_call() -> None:
    with socket.create_server(("127.0.0.1", 0)) as port:
        client = Client(f"http://127.0.0.1:{port.getsockname()[1]}")
        errors: queue.SimpleQueue[Exception] = queue.SimpleQueue()

        def solve() -> None:
            try:
                client.solve(cubes(1))
            except UnavailableError as error:
                errors.put(error)

        threading.Thread(target=solve, daemon=True).start()
        with port.accept()[0] as connection:
            assert connection.recv(4) == b"POST"
            client.close()
            assert "closed" in str(errors.get(timeout=60))


@pytest.mark.parametrize("arguments, path", [
    ({"server": "example.invalid:8080"}, "server"),
    ({"server": "http://example.invalid:port"}, "server"),
    ({"server": "http://name:secret@example.invalid"}, "server"),
    ({"server": "http://example.invalid", "token": "secret\n"}, "token"),
    ({"server": "http://example.invalid", "lp": "clp"}, "lp"),
    ({"token": "secret"}, "token"),
])
def test_mistakes_are_found_before_any_call(arguments: dict[str, Any], path: str) -> None:
    with pytest.raises(SettingsError) as caught:
        Client(**arguments)
    assert caught.value.faults[0].path == path and "secret" not in str(caught.value)
