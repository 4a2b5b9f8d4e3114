"""Builds the wheel of one platform for scripts/dist.sh, and prints its path.

It needs the packages build, setuptools and wheel, and no network.
"""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]
LICENCES = ["LICENSE", "THIRD-PARTY-NOTICES.txt"]

# By GOOS/GOARCH. The command is linked statically, so on Linux any C library will do.
PLATFORMS = {
    "linux/amd64": ["manylinux2014_x86_64", "musllinux_1_1_x86_64"],
    "linux/arm64": ["manylinux2014_aarch64", "musllinux_1_1_aarch64"],
    "darwin/amd64": ["macosx_12_0_x86_64"],
    "darwin/arm64": ["macosx_12_0_arm64"],
    "windows/amd64": ["win_amd64"],
    "windows/arm64": ["win_arm64"],
}


def python_version(version: str) -> str:
    """Write a version of Go's in the form of PEP 440, so that it sorts before and after the same releases."""
    match = re.fullmatch(r"v?(\d+(?:\.\d+)*)(?:-([^+]*))?(?:\+(.*))?", version)
    release, stage, build = match.groups(default="") if match else ("0", version, "")
    candidate = re.fullmatch(r"(a|alpha|b|beta|rc)\.?(\d+)", stage)
    commit = re.fullmatch(r"(?:0\.)?(\d{14})-(\w+)", stage)
    if candidate:
        release, stage = release + {"alpha": "a", "beta": "b"}.get(candidate[1], candidate[1]) + candidate[2], ""
    elif commit:
        release, stage = f"{release}.dev{commit[1]}", f"g{commit[2]}"
    elif stage:
        release += ".dev0"
    local = ".".join(re.findall(r"[a-z0-9]+", f"{stage} {build}".lower()))
    return f"{release}+{local}" if local else release


def run(module: str, *arguments: str | Path) -> None:
    done = subprocess.run([sys.executable, "-m", module, *arguments], capture_output=True, text=True)
    if done.returncode != 0:
        sys.exit(f"{done.stdout}{done.stderr}dist: python -m {module} failed")


def build_pure_wheel(stage: Path, version: str, work: Path) -> Path:
    """Build from a copy, which gets the version and the licences, and keeps the checkout clean."""
    source = work / "source"
    shutil.copytree(PROJECT / "src", source / "src", ignore=shutil.ignore_patterns("__pycache__", "*.egg-info"))
    for file in [PROJECT / "pyproject.toml", PROJECT / "README.md", *(stage / name for name in LICENCES)]:
        shutil.copy(file, source)
    (source / "src/cubage/_version.py").write_text(f'__version__ = "{version}"\n')
    run("build", "--wheel", "--no-isolation", "--outdir", work / "pure", source)
    [wheel] = (work / "pure").iterdir()
    return wheel


def add_command(wheel: Path, command: Path, platforms: list[str], work: Path) -> Path:
    """Put the command among the wheel's scripts, which pip installs on the PATH."""
    run("wheel", "unpack", "--dest", work / "unpacked", wheel)
    [root] = (work / "unpacked").iterdir()
    [info] = root.glob("*.dist-info")
    scripts = info.with_suffix(".data") / "scripts"
    scripts.mkdir(parents=True)
    shutil.copy(command, scripts)
    kept = [line for line in (info / "WHEEL").read_text().splitlines() if re.match("Wheel-Version|Generator", line)]
    tags = [f"Tag: py3-none-{platform}" for platform in platforms]
    (info / "WHEEL").write_text("\n".join([*kept, "Root-Is-Purelib: false", *tags, ""]))
    (work / "packed").mkdir()
    run("wheel", "pack", "--dest-dir", work / "packed", root)
    [packed] = (work / "packed").iterdir()
    return packed


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("stage", type=Path, help="the folder that has the cubage command and the licences")
    parser.add_argument("version", help="such as v1.2.3")
    parser.add_argument("platform", help="GOOS/GOARCH")
    parser.add_argument("output", type=Path, help="the folder for the wheel")
    arguments = parser.parse_args()
    if arguments.platform not in PLATFORMS:
        print(f"Skipped the wheel: it is built only for {', '.join(PLATFORMS)}.", file=sys.stderr)
        return
    command = arguments.stage / ("cubage.exe" if arguments.platform.startswith("windows") else "cubage")
    with tempfile.TemporaryDirectory() as folder:
        wheel = build_pure_wheel(arguments.stage, python_version(arguments.version), Path(folder))
        wheel = add_command(wheel, command, PLATFORMS[arguments.platform], Path(folder))
        arguments.output.mkdir(parents=True, exist_ok=True)
        print(shutil.move(wheel, arguments.output / wheel.name))


if __name__ == "__main__":
    main()
