"""A problem as an algorithm sees it: in integers, with x along the length, y along the width and z up."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from ._plan import Load

UNLIMITED = 2**63 - 1
"""Stands for a limit on weight that is not set."""


class Size(NamedTuple):
    """Three extents, or a position."""

    x: int
    y: int
    z: int

    @property
    def volume(self) -> int:
        return self.x * self.y * self.z

    def within(self, limits: Sequence[int]) -> bool:
        """Tell whether this fits the limits without turning. A limit of 0 is open."""
        return all(side <= limit or limit == 0 for side, limit in zip(self, limits))


@dataclass(frozen=True, eq=False, slots=True)
class Item:
    """A type of box. The fields after scaled_profit matter only under rules that the algorithm lists."""

    number: int  # its place in Instance.items
    size: Size
    shapes: tuple[Size, ...]  # the distinct extents that its orientations allow
    quantity: int
    profit: int  # what a piece adds to a knapsack: its value, or its volume if the items have no values
    scaled_profit: float  # profit as a share of the greatest, for an LP
    weight: int
    max_load: int  # the weight that may rest on it, or UNLIMITED
    stackable: bool
    stop: int  # its rank in unloading order, from 1; 0 for none
    floor_only: bool
    fragility: int
    max_layers: int  # 0 for no limit
    upright_height: int  # its extent along z when not tipped, if it is preferred upright; otherwise 0
    group: int  # 0 for none
    apart_class: int  # for Instance.apart; 0 goes with everything
    max_per_container: int  # 0 for no limit
    fillers: int  # under bins: the pieces of quantity that may stay out
    required: int  # under knapsack: the pieces of quantity that must go

    def shapes_in(self, container: Container) -> list[Size]:
        """Return the shapes that pass the container's door and fit its sides."""
        return [shape for shape in self.shapes if shape.within(container.size) and shape.within(container.door)]


class Obstacle(NamedTuple):
    """A part of a container that nothing may overlap."""

    position: Size
    size: Size
    stackable: bool


class Axle(NamedTuple):
    """An axle's load without cargo, and its limits."""

    empty: int
    max: int  # or UNLIMITED
    min_share: Fraction | None


class Axles(NamedTuple):
    """The two supports of a cargo space, and the tractor if there is one. docs/rules.md has the formulas."""

    front_x: int
    rear_x: int
    wheelbase: int  # 0 without a tractor
    fifth_wheel: int
    front: Axle  # the kingpin, with a tractor
    rear: Axle
    steer: Axle
    drive: Axle


class Rate(NamedTuple):
    """What a cargo up to a weight adds to a container's cost."""

    max_weight: int
    extra: int


@dataclass(frozen=True, eq=False, slots=True)
class Container:
    """A type of container. The fields after scaled_cost matter only under rules that the algorithm lists."""

    number: int  # its place in Instance.containers
    size: Size  # 0 for the open side of a strip, and for a side of a bounding box without a limit
    stock: int  # unlimited stock is a number that no plan can use up
    cost: int
    scaled_cost: float  # cost as a share of the greatest, for an LP
    max_weight: int  # or UNLIMITED
    door: Size  # the greatest extents along y and z that pass; 0 is no limit
    tare: int
    balance: tuple[Fraction | None, ...]  # empty, or the limits along x, y and z
    axles: Axles | None
    obstacles: tuple[Obstacle, ...]
    max_fill: Fraction | None
    rates: tuple[Rate, ...]  # under a tariff; their weights rise to max_weight


@dataclass(frozen=True, eq=False, slots=True)
class Instance:
    """A problem in integers. Lengths, weights, costs and values each have a unit of their own.

    Every item fits some container. Equal items are merged, so they need not be the user's rows.
    """

    objective: str  # bins, knapsack, strip or bounding-box
    containers: tuple[Container, ...]  # one, unless the algorithm lists the rule container_types
    items: tuple[Item, ...]
    valued: bool  # the items' profits are values, not volumes
    min_support: Fraction | None
    max_aspect: Fraction | None
    stable: bool
    reach: int | None
    prefer: tuple[str, ...]  # the most important first
    whole_groups: bool
    apart: tuple[tuple[int, int], ...]  # pairs of Item.apart_class that never share a container, the lower first
    max_side_sum: int  # 0 for no limit
    max_length_and_girth: int  # 0 for no limit
    fixed: tuple[Load, ...]  # the first loads of every plan; quantities and stock include them
    loaded: tuple[bool, ...]  # by fixed load: its boxes are in already, so the others go in after them

    @property
    def pieces(self) -> int:
        """The total quantity of the items."""
        return sum(item.quantity for item in self.items)
