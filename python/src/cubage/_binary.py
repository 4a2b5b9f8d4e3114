"""Finding the cubage command."""

from __future__ import annotations

import os
import shutil
from pathlib import Path

from ._errors import UnavailableError

_NAME = "cubage.exe" if os.name == "nt" else "cubage"


def find_binary() -> str:
    """Return the command that CUBAGE_BINARY names, or else the wheel's own, or else the one on the PATH."""
    path = os.environ.get("CUBAGE_BINARY") or _installed_with_package() or shutil.which(_NAME)
    if path is None:
        raise UnavailableError(
            "there is no cubage command: install the wheel for this platform, "
            "put cubage on the PATH, or set CUBAGE_BINARY to its file"
        )
    return path


def _installed_with_package() -> str | None:
    # Importing this takes longer than the rest of the package, and a client of a server does not need it.
    from importlib import metadata

    site = Path(__file__).parent.parent
    for distribution in metadata.distributions(name="cubage", path=[str(site)]):
        for file in distribution.files or []:
            if file.name != _NAME:
                continue
            # `pip install --target` moves the command after it has recorded its place.
            for path in (site / "bin" / _NAME, site / file):
                if path.is_file():
                    return str(path.resolve())
    return None
