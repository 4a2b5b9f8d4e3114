"""The models that know more than their JSON: a plan, and a problem that was read."""

from __future__ import annotations

import html
import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

from . import _json
from ._errors import CubageError, InputError
from ._options import File
from .models import Mapping, Problem, Solution

if TYPE_CHECKING:
    from ._client import Client

# The viewer's page has a few hundred bytes for each piece, and a notebook stores it.
_MOST_PIECES_IN_NOTEBOOK = 50_000


class ReadProblem(Problem):
    """A problem from read, with what the reader has to say about it."""

    # Slots keep these out of __dict__, which is what is sent.
    __slots__ = ("_warnings", "_mappings")
    _warnings: list[str]
    _mappings: list[Mapping]

    @property
    def warnings(self) -> list[str]:
        """What the reader assumed or left out. A plan for this problem repeats these."""
        return getattr(self, "_warnings", [])

    @property
    def mappings(self) -> list[Mapping]:
        """For each worksheet that was read: which column became which field, and which rows were skipped."""
        return getattr(self, "_mappings", [])


class Plan(Solution):
    """A solution that knows its problem, so it can be saved and shown."""

    __slots__ = ("_problem", "_client")
    _problem: str  # as JSON, so that later changes to the caller's problem do not reach it
    _client: Client

    @property
    def problem(self) -> Problem:
        """A copy of the problem, as it was when it was solved."""
        return Problem.from_dict(_json.loads(self._problem_json()))

    def render(self, format: str) -> bytes:
        """Verify the plan, and return it as a file of the format html, xlsx, csv or json."""
        from ._client import default

        return getattr(self, "_client", default)._render(self._problem_json(), self, format)

    def save(self, path: File) -> None:
        """Verify the plan, and write it to a file whose name ends in .html, .xlsx, .csv or .json."""
        Path(path).write_bytes(self.render(os.path.splitext(path)[1].removeprefix(".").lower()))

    def _problem_json(self) -> str:
        if not hasattr(self, "_problem"):
            raise InputError.of("", "this plan is not from solve, so it has no problem; use render(problem, plan, ...)")
        return self._problem

    def __getstate__(self) -> Any:
        # A client cannot go to another process, where the default one takes its place.
        return self.__dict__, {"_problem": self._problem} if hasattr(self, "_problem") else {}

    def _pieces(self) -> int:
        return sum(len(load.placements) for load in self.pallets or self.containers) + self._loose_pieces()

    def _loose_pieces(self) -> int:
        """Count the pieces that stand beside the pallets, each of which is one placement in a container."""
        labels = {pallet.label for pallet in self.pallets}
        return sum(p.item not in labels for c in self.containers for p in c.placements) if labels else 0

    def __repr__(self) -> str:
        parts = [f"{self.status}", f"{_count(self._pieces(), 'piece')} in {_count(len(self.containers), 'container')}"]
        if self.unpacked:
            parts.append(f"{sum(entry.quantity for entry in self.unpacked)} left out")
        parts.append(f"value {self.value}")
        if self.bound is not None and self.bound != self.value:
            parts.append(f"bound {self.bound}")
        if self.warnings:
            parts.append(_count(len(self.warnings), "warning"))
        name = f" {self.name[:60]!r}" if self.name else ""
        return f"<Plan{name}: {', '.join(parts)}>"

    def _repr_html_(self) -> str:
        """Show the 3D view in a notebook. The sandbox keeps the page from the notebook and its kernel."""
        summary = html.escape(repr(self)[1:-1])
        if self._pieces() > _MOST_PIECES_IN_NOTEBOOK:
            return f"<p>{summary}. It is too large to show here; save it as an .html file.</p>"
        try:
            page = self.render("html").decode()
        except CubageError as error:
            return f"<p>{summary}. It cannot be shown: {html.escape(str(error))}</p>"
        return (
            f'<p>{summary}</p><iframe title="Loading plan" sandbox="allow-scripts" '
            f'style="width: 100%; height: 640px; border: 0" srcdoc="{html.escape(page)}"></iframe>'
        )


def _count(number: int, noun: str) -> str:
    return f"{number} {noun}" if number == 1 else f"{number} {noun}s"
