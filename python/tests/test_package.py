import subprocess
import sys
from pathlib import Path


def test_import_needs_only_the_standard_library() -> None:
    # -S leaves every installed package off the path.
    source = Path(__file__).resolve().parents[1] / "src"
    subprocess.run([sys.executable, "-S", "-c", "import cubage"], cwd=source, check=True)
