"""What an algorithm yields: plans, and what it knows about them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from operator import index
from typing import Literal, NamedTuple

from ._instance import Container, Item, Size


class Box(NamedTuple):
    """One placed piece."""

    item: Item
    position: Size  # the corner nearest the origin
    size: Size


@dataclass
class Load:
    """One container and what it holds."""

    container: Container
    boxes: list[Box] = field(default_factory=list)

    def place(self, item: Item, position: Sequence[int], shape: Sequence[int]) -> None:
        """Add a piece in one of item.shapes, with its corner nearest the origin at (x, y, z)."""
        self.boxes.append(Box(item, _whole("position", position), _whole("shape", shape)))

    def copy(self) -> "Load":
        """Return a load that can be changed without changing this one."""
        return Load(self.container, self.boxes.copy())


def _whole(what: str, sides: Sequence[int]) -> Size:
    try:
        x, y, z = sides
        return Size(index(x), index(y), index(z))
    except (TypeError, ValueError):
        raise TypeError(f"a {what} is three integers, not {sides!r}") from None


@dataclass
class Plan:
    """An answer to an instance. Pieces that it does not place are unpacked.

    It is sent as it is yielded, so it may be changed afterwards and yielded again.
    """

    loads: list[Load] = field(default_factory=list)

    def add_load(self, container: Container) -> Load:
        """Add an empty container of the given type, and return it."""
        self.loads.append(Load(container))
        return self.loads[-1]

    def copy(self) -> "Plan":
        """Return a plan that can be changed without changing this one."""
        return Plan([load.copy() for load in self.loads])


class Guarantee(NamedTuple):
    """A proven worst case: ratio times the optimum, plus additive."""

    objective: str
    ratio: float
    additive: str = ""
    conditions: str = ""


class Check(NamedTuple):
    """An inequality left <= right that the algorithm's analysis promises. One that fails, fails the run."""

    name: str
    left: int | Fraction
    right: int | Fraction
    unit: Literal["number", "length", "volume", "objective"] = "number"


class Target(NamedTuple):
    """Asks Cubage to test value <= ratio * bound + additive on the run's best plan.

    Under knapsack, the value and the bound change places.
    """

    ratio: int | Fraction
    additive: int | Fraction | None = None


class Baseline(NamedTuple):
    """Says that a simpler method made the plan, and what value the algorithm's own construction reached."""

    name: str
    construction: int | None = None


@dataclass(frozen=True)
class Update:
    """News from a run, for when a plan alone does not say it all. Every field is optional."""

    plan: Plan | None = None
    bound: int | None = None  # proven, on the optimum, in the instance's units: never a scaled one
    details: Mapping[str, object] = field(default_factory=dict)  # facts for people to read
    # The rest describe the plan, and count only along with it.
    checks: Sequence[Check] = ()
    guarantee: Guarantee | None = None
    target: Target | None = None
    baseline: Baseline | None = None
