import os
import re
import subprocess
import sys
from pathlib import Path

import build_wheel
import pytest
from samples import EXAMPLES, TOKEN


def test_import_needs_only_the_standard_library() -> None:
    # -S leaves every installed package off the path.
    source = Path(__file__).resolve().parents[1] / "src"
    subprocess.run([sys.executable, "-S", "-c", "import cubage"], cwd=source, check=True)


@pytest.mark.parametrize("ours, pythons", [
    ("v1.2.3", "1.2.3"),
    ("v1.2.3-rc.1", "1.2.3rc1"),
    ("v1.2.3-beta2+dirty", "1.2.3b2+dirty"),
    ("v0.0.0-20260102030405-0123456789ab+dirty", "0.0.0.dev20260102030405+g0123456789ab.dirty"),
    ("v1.2.4-0.20260102030405-0123456789ab", "1.2.4.dev20260102030405+g0123456789ab"),
    ("v2.0.0-Acme_7", "2.0.0.dev0+acme.7"),
    ("nightly", "0.dev0+nightly"),
])
def test_the_wheels_version(ours: str, pythons: str) -> None:
    assert build_wheel.python_version(ours) == pythons


def test_the_manuals_programs_run(binary: Path, server: str, tmp_path: Path) -> None:
    """The blocks run as one program. The lines that start with `# ` in a block are what it prints."""
    manual = (EXAMPLES.parent / "docs" / "python.md").read_text()
    program = "".join(re.findall(r"^```python\n(.*?)^```", manual, re.DOTALL | re.MULTILINE))
    (tmp_path / "examples").symlink_to(EXAMPLES)
    variables = {
        **os.environ, "PYTHONPATH": os.pathsep.join(sys.path), "CUBAGE_BINARY": str(binary), "CUBAGE_EFFORT": "50",
        "PACKING_SERVER": server, "PACKING_TOKEN": TOKEN,
    }
    printed = subprocess.check_output([sys.executable, "-c", program], cwd=tmp_path, env=variables, text=True)
    assert printed.splitlines() == re.findall(r"^# (.*)", program, re.MULTILINE)
