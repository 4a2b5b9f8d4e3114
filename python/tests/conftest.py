import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture(scope="session")
def binary(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """The cubage command of this checkout. TEST_CUBAGE names one that is built already."""
    if "TEST_CUBAGE" in os.environ:
        return Path(os.environ["TEST_CUBAGE"]).resolve()
    path = tmp_path_factory.mktemp("bin") / "cubage"
    subprocess.run([os.environ.get("GO", "go"), "build", "-o", path, "./cmd/cubage"], cwd=ROOT, check=True)
    return path
