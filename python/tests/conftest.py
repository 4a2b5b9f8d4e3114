import os
import subprocess
from collections.abc import Iterator
from pathlib import Path

import pytest
from samples import TOKEN

import cubage

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture(scope="session")
def binary(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """The cubage command of this checkout. TEST_CUBAGE names one that is built already."""
    if "TEST_CUBAGE" in os.environ:
        return Path(os.environ["TEST_CUBAGE"]).resolve()
    path = tmp_path_factory.mktemp("bin") / "cubage"
    subprocess.run([os.environ.get("GO", "go"), "build", "-o", path, "./cmd/cubage"], cwd=ROOT, check=True)
    return path


@pytest.fixture(scope="session")
def local(binary: Path) -> Iterator[cubage.Client]:
    with cubage.Client(binary=binary) as client:
        yield client


@pytest.fixture(scope="session")
def server(binary: Path, tmp_path_factory: pytest.TempPathFactory) -> Iterator[str]:
    """The address of a server whose token is TOKEN."""
    command = [str(binary), "serve", "--listen=127.0.0.1:0", f"--data-dir={tmp_path_factory.mktemp('data')}"]
    variables = {**os.environ, "CUBAGE_SERVE_TOKEN": TOKEN, "CUBAGE_SHUTDOWN_GRACE": "100ms"}
    with subprocess.Popen(command, env=variables, stdout=subprocess.PIPE, text=True) as child:
        assert child.stdout
        try:
            yield child.stdout.readline().split()[-1]
        finally:
            child.terminate()


@pytest.fixture(scope="session", params=["process", "server"])
def client(request: pytest.FixtureRequest, binary: Path, local: cubage.Client) -> Iterator[cubage.Client]:
    """Runs a test once for each way to reach Cubage."""
    if request.param == "process":
        yield local
    else:
        with cubage.Client(request.getfixturevalue("server"), token=TOKEN, binary=binary) as remote:
            yield remote
