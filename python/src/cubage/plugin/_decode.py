"""From the host's messages to the objects that an algorithm gets."""

import itertools
import time
from collections.abc import Iterator, Sequence
from fractions import Fraction

from ._algorithm import Param, TurnRequest
from ._instance import Axle, Axles, Container, Instance, Item, Obstacle, Rate, Size
from ._pb import cubage_plugin_pb2 as pb
from ._plan import Box, Load, Plan
from ._request import Request
from ._stream import Stream

# The item's sides along x, y and z, for each bit of Items.orientations.
_ORIENTATIONS = ((0, 1, 2), (1, 0, 2), (0, 2, 1), (2, 0, 1), (1, 2, 0), (2, 1, 0))


def request(message: pb.Request, params: Sequence[Param], stream: Stream) -> Request:
    deadline = None
    if message.HasField("deadline_unix_nanos"):
        deadline = time.monotonic() + (message.deadline_unix_nanos - time.time_ns()) / 1e9
    problem = instance(message.instance)
    incumbent = None
    if message.HasField("incumbent"):
        incumbent = Plan(_loads(message.incumbent, problem.containers, problem.items))
    return Request(
        instance=problem,
        params={param.name: _param(param, message.params.get(param.name)) for param in params},
        seed=message.seed,
        threads=message.threads,
        deadline=deadline,
        effort=message.effort if message.effort > 0 else None,
        bound=int(message.bound) if message.bound else None,
        incumbent=incumbent,
        lp_backend=message.lp_backend or None,
        _stream=stream,
    )


def turn_request(message: pb.TurnRequest) -> TurnRequest:
    return TurnRequest(instance(message.instance), message.time_nanos / 1e9 or None, message.effort or None)


def _param(param: Param, text: str | None) -> object:
    """Convert text that the host has validated, in any of the forms that Go's strconv reads."""
    if text is None:
        return None
    if param.kind is bool:
        return text.lower() in ("1", "t", "true")
    if param.kind is float and "x" in text.lower():
        return float.fromhex(text.replace("_", ""))
    return param.kind(text)


def instance(message: pb.Instance) -> Instance:
    containers, items = _containers(message.containers), _items(message.items, message.valued)
    return Instance(
        objective=message.objective,
        containers=containers,
        items=items,
        valued=message.valued,
        min_support=_ratio(message.min_support),
        max_aspect=_ratio(message.max_aspect),
        stable=message.stable,
        reach=message.reach if message.HasField("reach") else None,
        prefer=tuple(message.prefer),
        whole_groups=message.whole_groups,
        apart=tuple(_pairs(message.apart)),
        max_side_sum=message.max_side_sum,
        max_length_and_girth=message.max_length_and_girth,
        fixed=tuple(_loads(message.fixed.plan, containers, items)),
        loaded=tuple(message.fixed.loaded),
    )


def _items(columns: pb.Items, valued: bool) -> tuple[Item, ...]:
    sizes = list(_triples(columns.size))
    profits = list(columns.value) if valued else [size.volume for size in sizes]
    scaled = _shares_of_greatest(profits)
    return tuple(
        Item(
            number=i,
            size=size,
            shapes=_shapes(size, columns.orientations[i]),
            quantity=columns.quantity[i],
            profit=profits[i],
            scaled_profit=scaled[i],
            weight=columns.weight[i],
            max_load=columns.max_load[i],
            stackable=not columns.unstackable[i],
            stop=columns.stop[i],
            floor_only=bool(_optional(columns.floor_only, i)),
            fragility=_optional(columns.fragility, i),
            max_layers=_optional(columns.max_layers, i),
            upright_height=_optional(columns.upright_height, i),
            group=_optional(columns.group, i),
            apart_class=_optional(columns.apart_class, i),
            max_per_container=_optional(columns.max_per_container, i),
            fillers=_optional(columns.fillers, i),
            required=_optional(columns.required, i),
        )
        for i, size in enumerate(sizes)
    )


def _shapes(size: Size, orientations: int) -> tuple[Size, ...]:
    allowed = (axes for bit, axes in enumerate(_ORIENTATIONS) if orientations >> bit & 1)
    return tuple(dict.fromkeys(Size(size[x], size[y], size[z]) for x, y, z in allowed))


def _containers(columns: pb.Containers) -> tuple[Container, ...]:
    scaled = _shares_of_greatest(columns.cost)
    equipments = itertools.chain(columns.equipment, itertools.repeat(pb.Equipment()))
    return tuple(
        Container(
            number=i,
            size=size,
            stock=columns.stock[i],
            cost=columns.cost[i],
            scaled_cost=scaled[i],
            max_weight=columns.max_weight[i],
            door=Size(0, equipment.door_width, equipment.door_height),
            tare=equipment.tare,
            balance=tuple(Fraction(limit.num, limit.den) if limit.den else None for limit in equipment.balance),
            axles=_axles(equipment.axles) if equipment.HasField("axles") else None,
            obstacles=tuple(Obstacle(Size(*o.position), Size(*o.size), o.stackable) for o in equipment.obstacles),
            max_fill=_ratio(equipment.max_fill),
            rates=tuple(Rate(*pair) for pair in _pairs(equipment.rates)),
        )
        for i, (size, equipment) in enumerate(zip(_triples(columns.size), equipments))
    )


def _axles(message: pb.Axles) -> Axles:
    axles = (message.front, message.rear, message.steer, message.drive)
    front, rear, steer, drive = (Axle(axle.empty, axle.max, _ratio(axle.min_share)) for axle in axles)
    return Axles(message.front_x, message.rear_x, message.wheelbase, message.fifth_wheel, front, rear, steer, drive)


def _loads(plan: pb.Plan, containers: Sequence[Container], items: Sequence[Item]) -> list[Load]:
    boxes = map(Box, (items[i] for i in plan.box_item), _triples(plan.box_position), _triples(plan.box_size))
    return [
        Load(containers[container], list(itertools.islice(boxes, count)))
        for container, count in zip(plan.load_container, plan.load_boxes)
    ]


def _shares_of_greatest(numbers: Sequence[int]) -> list[float]:
    greatest = max(numbers, default=0) or 1
    return [number / greatest for number in numbers]


def _ratio(ratio: pb.Ratio) -> Fraction | None:
    return Fraction(ratio.num, ratio.den) if ratio.num else None


def _optional(column: Sequence[int], i: int) -> int:
    return column[i] if column else 0


def _pairs(column: Sequence[int]) -> Iterator[tuple[int, int]]:
    return zip(column[0::2], column[1::2])


def _triples(column: Sequence[int]) -> Iterator[Size]:
    return map(Size, column[0::3], column[1::3], column[2::3])
