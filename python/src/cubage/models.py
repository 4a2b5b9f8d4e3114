# Generated from schema/cubage.schema.json by `make generate-python`. Do not edit.
"""The objects of Cubage's problems and solutions. A field that is None is left out, and so gets its default."""

from __future__ import annotations

import dataclasses
import typing
from collections.abc import Sequence
from decimal import Decimal

from ._model import Model, Number

__all__ = [
    "Axle", "AxleLoad", "Axles", "Balance", "Baseline", "Certificate", "Check", "Column", "Container", "Door", "Fault",
    "FixedContainer", "Gap", "GapPlace", "Guarantee", "Item", "Layers", "Leg", "LoadReport", "LoadedContainer",
    "Mapping", "Objective", "Obstacle", "Orientation", "Pallet", "Piece", "Placement", "Point", "Preference", "Problem",
    "Profile", "Rate", "Rotation", "Rule", "Rules", "Run", "Sides", "Skipped", "Solution", "Stability", "Status",
    "StopReason", "Tariff", "Totals", "Tractor", "Units", "Unpacked", "Verdict", "Violation", "WarningKind",
]

GapPlace = typing.Literal[
    "front", "between", "door", "left", "middle", "right",
]
"""Says where a gap is. Left and right are as seen from the door, so y is 0 on the left.  - `front`: Between the front
wall and the load. - `between`: Between two parts of the load, one behind the other. - `door`: Between the load and the
door. - `middle`: Between pieces that stand side by side."""

Objective = typing.Literal[
    "bins", "knapsack", "strip", "bounding-box",
]
"""The question that a problem asks.  - `bins`: Pack everything at the least container cost. - `knapsack`: Pack the most
value into the containers at hand. - `strip`: Pack everything with the shortest open side. - `bounding-box`: Pack
everything in the box of least volume."""

Orientation = typing.Literal[
    "lwh", "wlh", "lhw", "hlw", "whl", "hwl",
]
"""An item's sides along x, y and z, by their first letters."""

Preference = typing.Literal[
    "low", "together", "even", "interlock", "upright",
]
"""Chooses among plans of equal value. It never forbids one.  - `low`: A low, flat load with the heavy pieces below. -
`together`: Few containers to each group, stop and item, and the pieces of each near one another. - `even`: Equal
weights in containers of one type. - `interlock`: Layers that bond like bricks. - `upright`: Pieces that may be tipped
stand as given."""

Profile = typing.Literal[
    "none", "freight",
]
"""Names a set of rules and preferences.  - `freight`: Asks for a load that a dock crew can use: it sets stable, a
min_support of 0.75, and the preferences upright, low and together, the last two swapped if there are groups. What the
problem itself sets comes first."""

Rotation = typing.Literal[
    "any", "upright", "none",
]
"""Names a common set of orientations.  - `upright`: Turns about z only."""

Rule = typing.Literal[
    "max_weight", "container_types", "min_support", "stackable", "max_load", "stop", "max_aspect", "floor_only",
    "stable", "reach", "fragility", "max_layers", "door", "balance", "axles", "obstacles", "whole_groups", "apart",
    "max_per_container", "min_quantity", "max_fill", "tariff", "max_side_sum", "max_length_and_girth", "fixed",
]
"""Names a feature of a problem that an algorithm has to honour or refuse. Orientations, stock and side limits bind
every algorithm, so they are not rules.  - `container_types`: More than one type of container. - `tariff`: A price that
depends on the weight of the cargo."""

Stability = typing.Literal[
    "proven", "tips", "not_shown", "not_checked",
]
"""Says whether a load stands with no help from the walls or from friction.  - `proven`: Upward forces at the contacts
balance every piece. - `tips`: A piece's centre is not over what it rests on. - `not_shown`: No such forces were found,
though they may exist. - `not_checked`: The plan is too large for a check that no rule asks for."""

Status = typing.Literal[
    "optimal", "feasible", "partial",
]
"""Says how good a solution is known to be.  - `optimal`: The value equals the bound. - `feasible`: Valid, and within
the gap of the best possible. - `partial`: Some pieces that must go are unpacked."""

StopReason = typing.Literal[
    "bound", "time", "effort", "interrupted", "finished",
]
"""Says why a solve ended.  - `bound`: No better plan exists. - `time`: The time limit passed. - `effort`: The work
limit applied. - `interrupted`: Ctrl-C, or a cancelled context. - `finished`: The algorithms had nothing more to try."""

WarningKind = typing.Literal[
    "does not stand", "not shown to stand", "axle lifts", "off centre", "weak support", "needs bracing",
    "pieces tipped", "weights missing", "not checked",
]
"""Names a warning about the loads of a plan. Its text starts with the kind and a colon."""


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Axle(Model):
    """One axle, or a group of them that acts at its centre."""

    x: Decimal | None = None
    """Its distance behind the front wall, negative if it is ahead; not for a tractor's axles."""
    empty: Decimal | None = None
    """Its load with no cargo; default 0."""
    max: Decimal | None = None
    """The most that it may carry, with its empty load; default unlimited."""
    min_share: Decimal | None = None
    """The least share that it must carry of the weight on all road axles."""

    def __init__(
        self, *,
        x: Number | None = None,
        empty: Number | None = None,
        max: Number | None = None,
        min_share: Number | None = None,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class AxleLoad(Model):
    """The load on one axle, with its limits."""

    name: typing.Literal["front", "steer", "drive", "kingpin", "rear"]
    """Which axle: front, steer, drive, kingpin or rear."""
    load: Decimal
    """What it carries, with its empty load."""
    max: Decimal | None = None
    """The most that it may carry."""
    share: Decimal | None = None
    """Its share of the weight on all road axles."""
    min_share: Decimal | None = None
    """The least share that it must carry."""

    def __init__(
        self, *,
        name: typing.Literal["front", "steer", "drive", "kingpin", "rear"],
        load: Number,
        max: Number | None = None,
        share: Number | None = None,
        min_share: Number | None = None,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Axles(Model):
    """The two supports of a vehicle's cargo space."""

    front: Axle
    """A rigid truck's front axle, or a semi-trailer's kingpin."""
    rear: Axle
    """The rear axle, or group of axles."""
    tractor: Tractor | None = None
    """The vehicle under the kingpin; only for a semi-trailer."""

    def __init__(
        self, *,
        front: Axle,
        rear: Axle,
        tractor: Tractor | None = None,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Balance(Model):
    """A position of the centre of gravity, or a limit on it. Each figure is a share of that side of the container."""

    length: Decimal | None = None
    """Its distance from the middle along x, with the tare counted at the middle."""
    width: Decimal | None = None
    """Its distance from the middle along y, with the tare counted at the middle."""
    height: Decimal | None = None
    """The height of the cargo's own centre of gravity."""

    def __init__(
        self, *,
        length: Number | None = None,
        width: Number | None = None,
        height: Number | None = None,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Baseline(Model):
    """Says that a run's plan came from a simpler method that the algorithm keeps for its guarantee, and not from the
    construction that it is named for."""

    name: str
    """The simpler method."""
    construction: Decimal | None = None
    """The value that the algorithm's own construction reached. It is unset if that gave no complete plan."""

    def __init__(
        self, *,
        name: str,
        construction: Number | None = None,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Certificate(Model):
    """An inequality that the engine has tested on one run, against a bound that it trusts: the run's value is at most
    `ratio` times `bound`, plus `additive`. For `knapsack`, the value and `bound` change places."""

    ratio: float
    """The factor on the bound."""
    additive: Decimal
    """The additive term, in the units of the objective."""
    bound: Decimal
    """The bound that the run was tested against."""

    def __init__(
        self, *,
        ratio: float,
        additive: Number,
        bound: Number,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Check(Model):
    """An inequality that an algorithm's analysis promises, on one run's numbers: `left` is at most `right`."""

    name: str
    """What the inequality says."""
    left: Decimal
    """The side that must not be greater."""
    right: Decimal
    """The limit on `left`."""

    def __init__(
        self, *,
        name: str,
        left: Number,
        right: Number,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Column(Model):
    """A column that has a header."""

    letter: str
    """Its letter, as a spreadsheet shows it."""
    header: str
    """The text of its header."""
    field: str | None = None
    """The field that it was read as; unset if the column is not used."""
    unit: str | None = None
    """The unit that the header names."""

    def __init__(
        self, *,
        letter: str,
        header: str,
        field: str | None = None,
        unit: str | None = None,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Container(Model):
    """A type of container, by its inner sides. For `strip`, the side left unset is the open one. For `bounding-box`,
    the sides that are set are upper limits."""

    id: str | None = None
    """A name that is unique in its list; default the position, from "1"."""
    length: Decimal | None = None
    """Its inner side along x, from the front wall to the door."""
    width: Decimal | None = None
    """Its inner side along y."""
    height: Decimal | None = None
    """Its inner side along z, which is up."""
    max_weight: Decimal | None = None
    """Its payload; default unlimited."""
    cost: Decimal | None = None
    """The cost of using one: for all containers or none, default 1; or for any, default 0, if one has a tariff."""
    quantity: int | None = None
    """How many are in stock; default unlimited, or 1 for `knapsack`."""
    door: Door | None = None
    """The opening that every piece must pass; default no limit."""
    tare: Decimal | None = None
    """Its weight when empty."""
    balance: Balance | None = None
    """Limits on the centre of gravity."""
    axles: Axles | None = None
    """The axles of a vehicle, with the limits on their loads."""
    obstacles: list[Obstacle] = dataclasses.field(default_factory=list)
    """Up to 100 parts that cargo cannot take."""
    max_fill: Decimal | None = None
    """The share of its volume that cargo may take; default 1."""
    tariff: Tariff | None = None
    """A price by weight, which adds to `cost`."""
    outer: Sides | None = None
    """Its outer sides, for the tariff's volume; default the inner sides."""

    def __init__(
        self, *,
        id: str | None = None,
        length: Number | None = None,
        width: Number | None = None,
        height: Number | None = None,
        max_weight: Number | None = None,
        cost: Number | None = None,
        quantity: int | None = None,
        door: Door | None = None,
        tare: Number | None = None,
        balance: Balance | None = None,
        axles: Axles | None = None,
        obstacles: Sequence[Obstacle] | None = None,
        max_fill: Number | None = None,
        tariff: Tariff | None = None,
        outer: Sides | None = None,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Door(Model):
    """The opening through which every piece must pass. A side left unset is no limit."""

    width: Decimal | None = None
    """No piece, as placed, is wider."""
    height: Decimal | None = None
    """No piece, as placed, is higher."""

    def __init__(
        self, *,
        width: Number | None = None,
        height: Number | None = None,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Fault(Model):
    """One mistake in a user's input."""

    path: str | None = None
    """The place, such as items[2].width, counting from 0; a file, line and column may come first."""
    message: str
    """What is wrong there."""

    def __init__(
        self, *,
        path: str | None = None,
        message: str,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class FixedContainer(Model):
    """A container with pieces that stay where they are. Other pieces may join them. Its sides and figures let a
    LoadedContainer be copied from a solution as it is."""

    id: str
    """The id of its container type."""
    placements: list[Placement]
    """The pieces that stay."""
    loaded: bool | None = None
    """The pieces are in already, so they come first in the loading order, as they are listed."""
    length: Decimal | None = None
    """If given, it must be the length of the container type."""
    width: Decimal | None = None
    """If given, it must be the width of the container type."""
    height: Decimal | None = None
    """If given, it must be the height of the container type."""
    fill: Decimal | None = None
    """A figure of a solution, which is not read."""
    weight: Decimal | None = None
    """A figure of a solution, which is not read."""
    cost: Decimal | None = None
    """A figure of a solution, which is not read."""
    billable_weight: Decimal | None = None
    """A figure of a solution, which is not read."""
    center_of_gravity: Point | None = None
    """A figure of a solution, which is not read."""
    weakest_support: Decimal | None = None
    """A figure of a solution, which is not read."""
    report: LoadReport | None = None
    """A figure of a solution, which is not read."""

    def __init__(
        self, *,
        id: str,
        placements: Sequence[Placement],
        loaded: bool | None = None,
        length: Number | None = None,
        width: Number | None = None,
        height: Number | None = None,
        fill: Number | None = None,
        weight: Number | None = None,
        cost: Number | None = None,
        billable_weight: Number | None = None,
        center_of_gravity: Point | None = None,
        weakest_support: Number | None = None,
        report: LoadReport | None = None,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Gap(Model):
    """A rectangle of free floor into which cargo could slide."""

    where: GapPlace
    """Its place relative to the load."""
    x: Decimal
    """The x of its corner nearest the origin."""
    y: Decimal
    """The y of its corner nearest the origin."""
    length: Decimal
    """Its extent along x."""
    width: Decimal
    """Its extent along y."""

    def __init__(
        self, *,
        where: GapPlace,
        x: Number,
        y: Number,
        length: Number,
        width: Number,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Guarantee(Model):
    """A proven worst case: the value is at most `ratio` times the optimum plus `additive`. For `knapsack` it is at
    least the optimum divided by `ratio`."""

    objective: Objective
    """The objective for which it holds."""
    ratio: float
    """The factor on the optimum, rounded up."""
    additive: str | None = None
    """The additive term of an asymptotic ratio, as a formula; unset for an absolute ratio."""
    conditions: str | None = None
    """When it holds."""

    def __init__(
        self, *,
        objective: Objective,
        ratio: float,
        additive: str | None = None,
        conditions: str | None = None,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Item(Model):
    """A type of box to pack."""

    id: str | None = None
    """A name that is unique in its list; default the position, from "1"."""
    length: Decimal
    """Its side along x, before it is turned."""
    width: Decimal
    """Its side along y, before it is turned."""
    height: Decimal
    """Its side along z, which is up, before it is turned."""
    quantity: int | None = None
    """The number of pieces; default 1."""
    weight: Decimal | None = None
    """The weight of one piece; default 0."""
    value: Decimal | None = None
    """What one piece is worth under `knapsack`: for all items or none; default its volume."""
    rotation: Rotation | None = None
    """How it may be turned; default `any`."""
    orientations: list[Orientation] | None = None
    """Instead of `rotation`: the ways in which it may lie, as its sides along x, y and z, such as "lwh"."""
    stackable: bool | None = None
    """Whether anything may rest on it; default true."""
    max_load: Decimal | None = None
    """The weight that may rest on one piece; default unlimited."""
    stop: int | None = None
    """Its place in the order of unloading, lowest first."""
    loose: bool | None = None
    """It goes into a container without a pallet."""
    floor_only: bool | None = None
    """It stands on the floor."""
    fragility: int | None = None
    """Nothing less fragile rests directly on it; default 0."""
    max_layers: int | None = None
    """The most of its pieces that stand directly on one another."""
    group: str | None = None
    """Its shipment or consignee."""
    tags: list[str] | None = None
    """Names by which the rules can keep it apart from other items."""
    max_per_container: int | None = None
    """The most of its pieces in any container."""
    min_quantity: int | None = None
    """How many pieces must go: by default all for `bins`, and none for `knapsack`. The rest fill what room is left."""

    def __init__(
        self, *,
        id: str | None = None,
        length: Number,
        width: Number,
        height: Number,
        quantity: int | None = None,
        weight: Number | None = None,
        value: Number | None = None,
        rotation: Rotation | None = None,
        orientations: Sequence[Orientation] | None = None,
        stackable: bool | None = None,
        max_load: Number | None = None,
        stop: int | None = None,
        loose: bool | None = None,
        floor_only: bool | None = None,
        fragility: int | None = None,
        max_layers: int | None = None,
        group: str | None = None,
        tags: Sequence[str] | None = None,
        max_per_container: int | None = None,
        min_quantity: int | None = None,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Layers(Model):
    """Describes a load of one item in equal layers."""

    count: int
    """The number of full layers."""
    per_layer: int
    """The pieces in a full layer."""
    on_top: int | None = None
    """Pieces in a last layer that is not full."""

    def __init__(
        self, *,
        count: int,
        per_layer: int,
        on_top: int | None = None,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Leg(Model):
    """A part of a journey on which the load does not change."""

    after_stop: int | None = None
    """The stop after which it starts; unset for the departure."""
    axles: list[AxleLoad]
    """The loads on the axles, from front to rear."""

    def __init__(
        self, *,
        after_stop: int | None = None,
        axles: Sequence[AxleLoad],
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class LoadReport(Model):
    """What a planner must know about one load, whether or not a rule asks for it. A figure that does not apply to the
    load is left unset."""

    stands: Stability
    """Whether the load stands with no help from the walls or from friction."""
    unstable_piece: Piece | None = None
    """The piece that tips, or for which no forces were found."""
    gross_weight: Decimal | None = None
    """The weight of cargo and tare, where a tare is given."""
    length_used: Decimal | None = None
    """The distance along x from the first piece to the last."""
    loading_metres: Decimal | None = None
    """The length of a vehicle's floor that the load takes, in metres."""
    height_used: Decimal | None = None
    """The height of the top of the load."""
    longest_reach: Decimal | None = None
    """How far a piece goes in past cargo that was loaded before it."""
    tipped: int | None = None
    """How many pieces do not stand at their item's height."""
    layers: Layers | None = None
    """The pattern, if the load is one item in equal layers."""
    fixed: int | None = None
    """How many pieces the problem holds in place."""
    loaded: bool | None = None
    """The fixed pieces are in already, and are the first steps."""
    offset: Balance | None = None
    """The centre of gravity as Balance measures it, negative towards the origin."""
    offset_limit: Balance | None = None
    """The container's balance window."""
    legs: list[Leg] = dataclasses.field(default_factory=list)
    """The axle loads at departure and after each stop."""
    gaps: list[Gap] = dataclasses.field(default_factory=list)
    """The largest gaps that need bracing, from the front wall to the door."""
    more_gaps: int | None = None
    """How many smaller gaps are not listed."""
    warnings: list[WarningKind] = dataclasses.field(default_factory=list)
    """The kinds of the solution's warnings that concern this load."""

    def __init__(
        self, *,
        stands: Stability,
        unstable_piece: Piece | None = None,
        gross_weight: Number | None = None,
        length_used: Number | None = None,
        loading_metres: Number | None = None,
        height_used: Number | None = None,
        longest_reach: Number | None = None,
        tipped: int | None = None,
        layers: Layers | None = None,
        fixed: int | None = None,
        loaded: bool | None = None,
        offset: Balance | None = None,
        offset_limit: Balance | None = None,
        legs: Sequence[Leg] | None = None,
        gaps: Sequence[Gap] | None = None,
        more_gaps: int | None = None,
        warnings: Sequence[WarningKind] | None = None,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class LoadedContainer(Model):
    """One container used, with all three sides."""

    id: str
    """The id of its container type."""
    label: str | None = None
    """A pallet's name, which its placement gives as the item."""
    length: Decimal
    """Its inner side along x."""
    width: Decimal
    """Its inner side along y."""
    height: Decimal
    """Its inner side along z."""
    fill: Decimal | None = None
    """Packed volume over its volume, 0 to 1."""
    weight: Decimal | None = None
    """The weight of its cargo."""
    cost: Decimal | None = None
    """Its cost with the tariff's price, where the problem has costs."""
    billable_weight: Decimal | None = None
    """The weight that its tariff charges for, if it has one."""
    center_of_gravity: Point | None = None
    """`center_of_gravity` takes each box as uniform, and weighs by volume if no box has a weight."""
    weakest_support: Decimal | None = None
    """The least share of any box's base that rests on something."""
    report: LoadReport | None = None
    """Whether the load stands, its balance, axle loads and gaps."""
    placements: list[Placement]
    """Its pieces, in loading order."""

    def __init__(
        self, *,
        id: str,
        label: str | None = None,
        length: Number,
        width: Number,
        height: Number,
        fill: Number | None = None,
        weight: Number | None = None,
        cost: Number | None = None,
        billable_weight: Number | None = None,
        center_of_gravity: Point | None = None,
        weakest_support: Number | None = None,
        report: LoadReport | None = None,
        placements: Sequence[Placement],
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Mapping(Model):
    """Says how one table was read."""

    source: str
    """The file, and the worksheet in brackets."""
    columns: list[Column]
    """The columns that have a header."""
    skipped: list[Skipped] = dataclasses.field(default_factory=list)
    """The rows that were passed over."""
    notes: list[str] = dataclasses.field(default_factory=list)
    """`notes` state what was inferred, such as the encoding, and what deserves a second look."""
    totals: Totals | None = None
    """The sums of the items read so far; unset for a list of containers."""

    def __init__(
        self, *,
        source: str,
        columns: Sequence[Column],
        skipped: Sequence[Skipped] | None = None,
        notes: Sequence[str] | None = None,
        totals: Totals | None = None,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Obstacle(Model):
    """A part of a container that cargo cannot take, such as a wheel arch."""

    x: Decimal | None = None
    """The x of its corner nearest the origin; default 0."""
    y: Decimal | None = None
    """The y of its corner nearest the origin; default 0."""
    z: Decimal | None = None
    """The z of its corner nearest the origin; default 0."""
    length: Decimal
    """Its extent along x."""
    width: Decimal
    """Its extent along y."""
    height: Decimal
    """Its extent along z."""
    stackable: bool | None = None
    """Pieces may rest on it."""

    def __init__(
        self, *,
        x: Number | None = None,
        y: Number | None = None,
        z: Number | None = None,
        length: Number,
        width: Number,
        height: Number,
        stackable: bool | None = None,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Pallet(Model):
    """A type of pallet. Its sides and its payload are those of the load on its deck. Its stock is unlimited by default,
    and its cost only chooses among the types."""

    id: str | None = None
    """A name that is unique in its list; default the position, from "1"."""
    length: Decimal
    """Its inner side along x, from the front wall to the door."""
    width: Decimal
    """Its inner side along y."""
    height: Decimal
    """Its inner side along z, which is up."""
    max_weight: Decimal | None = None
    """Its payload; default unlimited."""
    cost: Decimal | None = None
    """The cost of using one: for all containers or none, default 1; or for any, default 0, if one has a tariff."""
    quantity: int | None = None
    """How many are in stock; default unlimited."""
    door: Door | None = None
    """The opening that every piece must pass; default no limit."""
    tare: Decimal | None = None
    """Its weight when empty."""
    balance: Balance | None = None
    """Limits on the centre of gravity."""
    axles: Axles | None = None
    """The axles of a vehicle, with the limits on their loads."""
    obstacles: list[Obstacle] = dataclasses.field(default_factory=list)
    """Up to 100 parts that cargo cannot take."""
    max_fill: Decimal | None = None
    """The share of its volume that cargo may take; default 1."""
    tariff: Tariff | None = None
    """Refused for a pallet, since a plan's value is the cost of its containers."""
    outer: Sides | None = None
    """Its outer sides, for the tariff's volume; default the inner sides."""
    deck: Decimal | None = None
    """The height of the empty pallet."""
    stackable: bool | None = None
    """Pieces and other pallets may rest on its load."""

    def __init__(
        self, *,
        id: str | None = None,
        length: Number,
        width: Number,
        height: Number,
        max_weight: Number | None = None,
        cost: Number | None = None,
        quantity: int | None = None,
        door: Door | None = None,
        tare: Number | None = None,
        balance: Balance | None = None,
        axles: Axles | None = None,
        obstacles: Sequence[Obstacle] | None = None,
        max_fill: Number | None = None,
        tariff: Tariff | None = None,
        outer: Sides | None = None,
        deck: Number | None = None,
        stackable: bool | None = None,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Piece(Model):
    """Names one placement of a load."""

    step: int
    """Its place in the loading order, from 1."""
    item: str
    """The id of its item."""

    def __init__(
        self, *,
        step: int,
        item: str,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Placement(Model):
    """One piece: its corner nearest the origin, and its extents along x, y and z."""

    item: str
    """The id of its item, or the label of a pallet."""
    x: Decimal
    """The x of its corner nearest the origin."""
    y: Decimal
    """The y of its corner nearest the origin."""
    z: Decimal
    """The z of its corner nearest the origin."""
    length: Decimal
    """Its extent along x, as placed."""
    width: Decimal
    """Its extent along y, as placed."""
    height: Decimal
    """Its extent along z, as placed."""

    def __init__(
        self, *,
        item: str,
        x: Number,
        y: Number,
        z: Number,
        length: Number,
        width: Number,
        height: Number,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Point(Model):
    """A position in a container."""

    x: Decimal
    """The distance from the front wall, along the length."""
    y: Decimal
    """The distance along the width."""
    z: Decimal
    """The height above the floor."""

    def __init__(
        self, *,
        x: Number,
        y: Number,
        z: Number,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Problem(Model):
    """A packing task as a user states it."""

    version: int | None = None
    """The version of the format; default 1."""
    name: str | None = None
    """A name, which is copied to the solution."""
    objective: Objective | None = None
    """What to optimise; default `bins`."""
    units: Units | None = None
    """The units of all lengths and weights."""
    containers: list[Container] = dataclasses.field(default_factory=list)
    """The types of container to choose from."""
    pallets: list[Pallet] = dataclasses.field(default_factory=list)
    """Types of pallet; if there are any, the items go onto these, and these into the containers."""
    items: list[Item]
    """The boxes to pack."""
    rules: Rules | None = None
    """The rules and preferences for a whole load."""
    profile: Profile | None = None
    """A set of rules and preferences, behind the problem's own; default `none`."""
    fixed: list[FixedContainer] = dataclasses.field(default_factory=list)
    """For `bins` and `knapsack`: the first containers of the solution, which count in quantities and in stock."""

    def __init__(
        self, *,
        version: int | None = None,
        name: str | None = None,
        objective: Objective | None = None,
        units: Units | None = None,
        containers: Sequence[Container] | None = None,
        pallets: Sequence[Pallet] | None = None,
        items: Sequence[Item],
        rules: Rules | None = None,
        profile: Profile | None = None,
        fixed: Sequence[FixedContainer] | None = None,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Rate(Model):
    """The price for billable weights up to a limit, and above that of the rate before it."""

    up_to: Decimal
    """The greatest billable weight at this price."""
    price: Decimal
    """What is added to the container's cost."""

    def __init__(
        self, *,
        up_to: Number,
        price: Number,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Rules(Model):
    """Holds the rules that apply to a whole load."""

    min_support: Decimal | None = None
    """The share of a box's base that must rest on something; default 0."""
    max_aspect: Decimal | None = None
    """For `bounding-box`: the most that the longest side may be over the shortest."""
    stable: bool | None = None
    """`stable` asks for a load that stands with no help from the walls or from friction."""
    reach: Decimal | None = None
    """`reach` asks that nothing is between a piece and the door when it goes in, and that nothing lower in its lane
    sticks out towards the door by more than this length."""
    prefer: list[Preference] | None = None
    """Preferences among plans of equal value, the most important first."""
    whole_groups: bool | None = None
    """`whole_groups` puts each group in one container, whole or not at all."""
    apart: list[list[str]] | None = None
    """`apart` lists pairs of tags or item ids that never share a container."""
    max_side_sum: Decimal | None = None
    """For `bounding-box`: the most that the three sides may add up to."""
    max_length_and_girth: Decimal | None = None
    """For `bounding-box`: the most for the longest side plus twice the other two."""

    def __init__(
        self, *,
        min_support: Number | None = None,
        max_aspect: Number | None = None,
        stable: bool | None = None,
        reach: Number | None = None,
        prefer: Sequence[Preference] | None = None,
        whole_groups: bool | None = None,
        apart: Sequence[Sequence[str]] | None = None,
        max_side_sum: Number | None = None,
        max_length_and_girth: Number | None = None,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Run(Model):
    """Records one algorithm's part in a solve."""

    algorithm: str
    """The algorithm's name."""
    value: Decimal | None = None
    """The value of its best plan, before the pieces were settled."""
    unpacked: int | None = None
    """How many pieces that plan leaves out."""
    seconds: float
    """How long it ran."""
    lp_solves: int
    """How many linear programs it solved."""
    checks: list[Check]
    """The inequalities that its analysis promises."""
    guarantee: Guarantee | None = None
    """What is proven for this problem."""
    details: dict[str, str] | None = None
    """What else the algorithm reports, by name."""
    error: str | None = None
    """Why it failed, if it did."""
    certified: Certificate | None = None
    """The ratio that the algorithm aims at, with the least additive term that makes it true of this run."""
    uncertified: Certificate | None = None
    """Set in place of `certified` if the run misses that aim, with the additive term that the algorithm allowed
    itself."""
    baseline: Baseline | None = None
    """Set if a simpler method made the run's plan."""

    def __init__(
        self, *,
        algorithm: str,
        value: Number | None = None,
        unpacked: int | None = None,
        seconds: float,
        lp_solves: int,
        checks: Sequence[Check],
        guarantee: Guarantee | None = None,
        details: dict[str, str] | None = None,
        error: str | None = None,
        certified: Certificate | None = None,
        uncertified: Certificate | None = None,
        baseline: Baseline | None = None,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Sides(Model):
    """The length, width and height of a box."""

    length: Decimal
    """The side along x."""
    width: Decimal
    """The side along y."""
    height: Decimal
    """The side along z."""

    def __init__(
        self, *,
        length: Number,
        width: Number,
        height: Number,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Skipped(Model):
    """A run of rows that hold no item."""

    from_: int
    """The first row, counting from 1."""
    to: int
    """The last row."""
    reason: str
    """Why they hold no item."""

    def __init__(
        self, *,
        from_: int,
        to: int,
        reason: str,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Solution(Model):
    """A verified plan in the user's names and units."""

    version: int
    """The version of the format."""
    name: str | None = None
    """The problem's name."""
    objective: Objective
    """The problem's objective."""
    status: Status
    """Whether the plan is complete, and whether it is proven best."""
    value: Decimal
    """The cost or count for `bins`, packed value for `knapsack`, open side for `strip`, or volume for
    `bounding-box`."""
    bound: Decimal | None = None
    """A value that no plan can beat; null for a partial plan."""
    gap: Decimal | None = None
    """The difference of `value` and `bound` over the larger; null for a partial plan."""
    units: Units | None = None
    """The problem's units."""
    profile: Profile | None = None
    """The profile that it was made under, if any."""
    rules: list[Rule] = dataclasses.field(default_factory=list)
    """The rules in force, less any that no plan could break."""
    fill: Decimal | None = None
    """Packed volume over container volume, 0 to 1."""
    weight: Decimal | None = None
    """The weight of all packed pieces."""
    containers: list[LoadedContainer]
    """One entry for each container used."""
    pallets: list[LoadedContainer] = dataclasses.field(default_factory=list)
    """The loaded pallets, each of which is one placement in `containers`."""
    unpacked: list[Unpacked]
    """The pieces that were left out."""
    algorithm: str | None = None
    """The algorithm that found this plan."""
    guarantee: Guarantee | None = None
    """A worst case that this plan is no worse than."""
    lp_backend: str | None = None
    """The LP back end that ran, if any."""
    seed: int
    """The seed of the random choices."""
    stopped: StopReason | None = None
    """Why the search ended."""
    seconds: float
    """How long the solve took."""
    warnings: list[str] = dataclasses.field(default_factory=list)
    """Sentences about the input, the solve and the loads; one about a load starts with its WarningKind."""
    runs: list[Run]
    """One entry for each algorithm that was started."""

    def __init__(
        self, *,
        version: int,
        name: str | None = None,
        objective: Objective,
        status: Status,
        value: Number,
        bound: Number | None = None,
        gap: Number | None = None,
        units: Units | None = None,
        profile: Profile | None = None,
        rules: Sequence[Rule] | None = None,
        fill: Number | None = None,
        weight: Number | None = None,
        containers: Sequence[LoadedContainer],
        pallets: Sequence[LoadedContainer] | None = None,
        unpacked: Sequence[Unpacked],
        algorithm: str | None = None,
        guarantee: Guarantee | None = None,
        lp_backend: str | None = None,
        seed: int,
        stopped: StopReason | None = None,
        seconds: float,
        warnings: Sequence[str] | None = None,
        runs: Sequence[Run],
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Tariff(Model):
    """What a carrier charges for a container, by its billable weight: the greater of cargo plus tare, and its outer
    volume over the divisor."""

    divisor: Decimal | None = None
    """The volume for each unit of weight; by default only the real weight counts."""
    rates: list[Rate]
    """The prices, by rising weight; past the last the container may not be used."""

    def __init__(
        self, *,
        divisor: Number | None = None,
        rates: Sequence[Rate],
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Totals(Model):
    """Sum up the items that were read, for a person to compare with what they expect."""

    lines: int
    """The number of items."""
    pieces: int
    """The sum of their quantities."""
    volume: Decimal | None = None
    """The volume of all pieces, rounded."""
    volume_unit: str | None = None
    """M3 or ft3; unset if the sides have no unit."""
    weight: Decimal | None = None
    """The weight of all pieces, rounded; unset if nothing has a weight."""
    weight_unit: str | None = None
    """The unit of `weight`."""

    def __init__(
        self, *,
        lines: int,
        pieces: int,
        volume: Number | None = None,
        volume_unit: str | None = None,
        weight: Number | None = None,
        weight_unit: str | None = None,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Tractor(Model):
    """Passes the load on a kingpin to its two axles."""

    wheelbase: Decimal
    """The distance from the steering axle to the drive axle."""
    fifth_wheel: Decimal
    """How far the kingpin is behind the steering axle."""
    steer: Axle | None = None
    """The steering axle."""
    drive: Axle | None = None
    """The drive axle."""

    def __init__(
        self, *,
        wheelbase: Number,
        fifth_wheel: Number,
        steer: Axle | None = None,
        drive: Axle | None = None,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Units(Model):
    """Names the units of a problem's numbers. A solution has the same ones."""

    length: str | None = None
    """The unit of every length, such as mm, cm, m or in."""
    weight: str | None = None
    """The unit of every weight, such as g, kg or lb."""

    def __init__(
        self, *,
        length: str | None = None,
        weight: str | None = None,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Unpacked(Model):
    """Counts the pieces of an item that were left out."""

    item: str
    """The id of the item."""
    quantity: int
    """How many of its pieces were left out."""
    reason: str
    """Why; it starts with "too large", "too heavy", "out of stock", "no room", "no legal place" or "optional"."""

    def __init__(
        self, *,
        item: str,
        quantity: int,
        reason: str,
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Verdict(Model):
    """The verifier's answer on a plan."""

    name: str | None = None
    """The problem's name."""
    valid: bool
    """The plan breaks no rule."""
    violations: list[Violation]
    """The first 100 broken rules."""

    def __init__(
        self, *,
        name: str | None = None,
        valid: bool,
        violations: Sequence[Violation],
    ) -> None:
        self._init(locals())


@dataclasses.dataclass(init=False, repr=False, eq=False, kw_only=True)
class Violation(Model):
    """One broken rule."""

    rule: str
    """The name of a rule, or one of: unknown, orientation, outside, overlap, floating, order, container, stock,
    quantity, pallets, claim, limit."""
    path: str | None = None
    """The place in the solution, such as containers[0].placements[3]."""
    message: str
    """What is wrong there."""

    def __init__(
        self, *,
        rule: str,
        path: str | None = None,
        message: str,
    ) -> None:
        self._init(locals())
