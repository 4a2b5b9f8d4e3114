"""The life of the cubage process: deaths, forks, Ctrl-C and the end of Python."""

import gc
import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from pathlib import Path

import pytest
from samples import cubes, endless

import cubage
from cubage import Client, CubageWarning, EngineError, Plan, SettingsError, UnavailableError

pytestmark = pytest.mark.skipif(os.name != "posix", reason="these tests send signals and fork")
PATIENCE = 60


@pytest.fixture
def own(binary: Path) -> Iterator[Client]:
    """A client whose process no other test uses. It has one core, so a solve that goes on holds up a batch."""
    with Client(binary=binary, threads=1) as client:
        yield client


def child_of(client: Client) -> "subprocess.Popen[bytes]":
    return client._local.process()._child


def script(path: Path, body: str) -> Path:
    path.write_text(f"#!/bin/sh\n{body}\n")
    path.chmod(0o700)
    return path


def test_one_process_answers_every_call_until_it_dies(own: Client) -> None:
    child = child_of(own)
    own.solve(cubes(1))
    assert child_of(own) is child
    child.kill()
    assert own.solve(cubes(3)).value == 2 and child_of(own) is not child


def test_a_batch_outlives_its_process(own: Client) -> None:
    child = child_of(own)
    child.send_signal(signal.SIGSTOP)

    def problems() -> Iterator[cubage.Problem]:
        yield from (cubes(1, str(number)) for number in range(20))
        child.kill()

    names = [plan.name for plan in own.solve_many(problems()) if isinstance(plan, Plan)]
    assert names == [str(number) for number in range(20)]


def test_a_call_that_always_ends_the_process_says_why(tmp_path: Path) -> None:
    greeting = '{"id":0,"result":{"protocol":1,"version":"v0","warnings":null}}'
    crashing = script(tmp_path / "cubage", f"echo '{greeting}'; read line; echo out of memory >&2; exit 2")
    with Client(binary=crashing) as client:
        with pytest.raises(EngineError, match="status 2: out of memory"):
            client.solve(cubes(1))
        assert [type(outcome) for outcome in client.solve_many([cubes(1)] * 2)] == [EngineError] * 2


@pytest.mark.parametrize("body, cause", [
    ("echo 'unknown command \"pipe\"' >&2; exit 2", "same version.*unknown command"),
    ("echo hello; exec cat", "hello.*is not an answer"),
    ("""echo '{"id":0,"result":{"protocol":99,"version":"v9"}}'; exec cat""", "has the version v9"),
])
def test_a_wrong_command_is_named(tmp_path: Path, body: str, cause: str) -> None:
    with pytest.raises(UnavailableError, match=cause):
        Client(binary=script(tmp_path / "cubage", body)).solve(cubes(1))


def test_finding_the_command(binary: Path, tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.delenv("CUBAGE_BINARY", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(UnavailableError, match="there is no cubage command"):
        Client().solve(cubes(1))
    (tmp_path / "cubage").symlink_to(binary)
    assert Client().solve(cubes(1)).value == 1
    monkeypatch.setenv("CUBAGE_BINARY", str(tmp_path / "other"))
    with pytest.raises(UnavailableError, match="other cannot be started"):
        Client().solve(cubes(1))


def test_settings_come_from_the_file_and_the_variables(
    binary: Path, tmp_path: Path, monkeypatch: pytest.MonkeyPatch,
) -> None:
    config = tmp_path / "config.yaml"
    config.write_text("seed: 5\nplugins: {isolation: process}\n")
    monkeypatch.setenv("CUBAGE_BINARY", str(binary))
    monkeypatch.setenv("CUBAGE_MY_OWN", "1")
    with Client(config=config) as client, pytest.warns(CubageWarning) as caught:
        assert [client.solve(cubes(3), seed=seed).seed for seed in (None, 6, None)] == [5, 6, 5]
    assert [str(warning.message) for warning in caught] == ["CUBAGE_MY_OWN is not a setting and is ignored"]
    config.write_text("sede: 5\n")
    with pytest.raises(SettingsError, match="seed"):
        list(Client(config=config).solve_many([cubes(1)]))


@pytest.mark.skipif(not Path("/proc/self/stat").exists(), reason="this test lists processes")
@pytest.mark.parametrize("isolation, has_children", [("", False), ("process", True)])
def test_algorithms_run_inside_the_process_unless_the_settings_say_otherwise(
    own: Client, monkeypatch: pytest.MonkeyPatch, isolation: str, has_children: bool,
) -> None:
    monkeypatch.setenv("CUBAGE_PLUGINS_ISOLATION", isolation)
    own.solve(endless(), effort=1)
    parents = [status_of(int(folder.name))[1:2] for folder in Path("/proc").glob("[0-9]*")]
    assert ([str(child_of(own).pid)] in parents) == has_children


@pytest.mark.parametrize("batch", [False, True])
def test_ctrl_c_stops_the_work_and_keeps_the_process(own: Client, batch: bool) -> None:
    child, problem = child_of(own), endless()
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)  # a shell may have told its jobs to ignore it
    try:
        with pytest.raises(KeyboardInterrupt):
            threading.Timer(0.1, signal.pthread_kill, [threading.get_ident(), signal.SIGINT]).start()
            list(own.solve_many([problem] * 3, time="1h")) if batch else own.solve(problem, time="1h")
    finally:
        signal.signal(signal.SIGINT, handler)
    assert not own._local.process()._waiting
    assert isinstance(next(own.solve_many([cubes(1)])), Plan) and child_of(own) is child
    assert os.getpgid(child.pid) != os.getpgrp()


def test_closing_ends_the_calls_under_way(own: Client) -> None:
    child = child_of(own)

    def problems() -> Iterator[cubage.Problem]:
        yield endless()
        own.close()

    with pytest.raises(UnavailableError, match="closed"):
        list(own.solve_many(problems(), time="1h"))
    assert child.wait(PATIENCE) == 0 and own.solve(cubes(1)).value == 1


def test_a_forgotten_client_ends_its_process(binary: Path) -> None:
    client = Client(binary=binary)
    child = child_of(client)
    del client
    gc.collect()
    assert child.wait(PATIENCE) == 0


def test_a_fork_gets_its_own_process_and_does_not_hold_the_parents(own: Client) -> None:
    child, context = child_of(own), multiprocessing.get_context("fork")
    near, far = context.Pipe()

    def forked() -> None:
        far.send((own.solve(cubes(3, "forked")), child_of(own).pid))
        far.recv()

    worker = context.Process(target=forked, daemon=True)
    worker.start()
    assert near.poll(PATIENCE)
    plan, pid = near.recv()
    assert plan.name == "forked" and pid != child.pid
    assert own.solve(cubes(1)).value == 1 and child_of(own) is child
    own.close()
    assert child.wait(PATIENCE) == 0  # it saw its input end, and did not have to be killed
    near.send(None)
    worker.join(PATIENCE)


@pytest.mark.parametrize("ending", ["pass", "os.kill(os.getpid(), signal.SIGKILL)"])
def test_the_process_ends_with_python(binary: Path, ending: str) -> None:
    program = f"""
import os, signal, cubage, samples
from cubage._transport import Request
local = cubage._default._local
local.start(Request("solve", [("time", "1h")], samples.endless().to_json()))
cubage.solve(samples.cubes(1))
print(local.process()._child.pid, flush=True)
{ending}
"""
    variables = {**os.environ, "CUBAGE_BINARY": str(binary), "PYTHONPATH": os.pathsep.join(sys.path)}
    done = subprocess.run([sys.executable, "-X", "dev", "-c", program], env=variables, capture_output=True, text=True)
    assert done.stderr == ""
    deadline = time.monotonic() + PATIENCE
    while is_running(int(done.stdout)):
        assert time.monotonic() < deadline
        time.sleep(0.02)


def is_running(pid: int) -> bool:
    """A zombie has ended, though in a container nothing may ever collect it."""
    try:
        os.kill(pid, 0)
    except ProcessLookupError:
        return False
    return status_of(pid)[:1] != ["Z"]


def status_of(pid: int) -> list[str]:
    """Return a process's state, its parent and more, or nothing if Linux does not list it."""
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2].split()
    except OSError:
        return []
