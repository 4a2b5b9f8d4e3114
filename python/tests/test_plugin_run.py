"""One run of an algorithm, with the test in the host's place."""

import inspect
import math
import queue
import re
import time
from collections.abc import Callable, Iterable, Iterator
from typing import Any
from unittest.mock import Mock

import pytest

from cubage import plugin
from cubage.plugin import Plan, Request, Update, _decode
from cubage.plugin._pb import cubage_plugin_pb2 as pb
from cubage.plugin._service import Service

INSTANCE = pb.Instance(
    objective="bins",
    containers=pb.Containers(size=[9, 9, 9, 4, 4, 4], max_weight=[5, 5], cost=[4 * 10**16, 10**16], stock=[1, 1]),
    items=pb.Items(
        size=[2**30] * 3 + [2**30, 2**30, 2**29], quantity=[1, 1], weight=[0, 0], value=[0, 0], max_load=[0, 0],
        stop=[0, 0], orientations=[63, 63], unstackable=[False, False],
    ),
)


class Run:
    def __init__(self, function: Callable[[Request], Any], **fields: Any) -> None:
        class Mine(plugin.Algorithm):
            name = "mine"

            def solve(self, request: Request) -> Iterable[Plan | Update]:
                results: Iterable[Plan | Update] = function(request)
                return results

        self.inbox: queue.SimpleQueue[pb.HostMessage | None] = queue.SimpleQueue()
        request = pb.Request(algorithm="mine", instance=INSTANCE, lp_backend="simplex", **fields)
        self.inbox.put(pb.HostMessage(request=request))
        self.call = Mock()
        self.messages = Service([Mine()]).solve(iter(self.inbox.get, None), self.call)

    def cancel(self) -> None:
        self.inbox.put(pb.HostMessage(cancel=pb.Cancel()))

    def finish(self) -> list[pb.PluginMessage]:
        messages = list(self.messages)
        self.inbox.put(None)
        return messages


def request_of(**fields: Any) -> Request:
    seen = []

    def solve(request: Request) -> list[Plan]:
        seen.append(request)
        return []

    Run(solve, **fields).finish()
    return seen[0]


@pytest.mark.parametrize("message", ["Instance", "Items", "Containers", "Equipment", "Axles", "Axle", "Obstacle"])
def test_no_field_of_the_protocols_instance_is_forgotten(message: str) -> None:
    read = set(re.findall(r"\.(\w+)", inspect.getsource(_decode)))
    assert set(pb.DESCRIPTOR.message_types_by_name[message].fields_by_name) <= read


def test_profits_and_costs_are_exact_and_come_scaled_too() -> None:
    instance = request_of().instance
    assert [(item.profit, item.scaled_profit) for item in instance.items] == [(2**90, 1), (2**89, 0.5)]
    assert [container.scaled_cost for container in instance.containers] == [1, 0.25]
    assert [len(item.shapes) for item in instance.items] == [1, 3]


def test_the_incumbent_and_the_bound_arrive() -> None:
    plan = pb.Plan(load_container=[1, 0], load_boxes=[0, 1], box_item=[1], box_position=[1, 2, 3], box_size=[4, 5, 6])
    request = request_of(incumbent=plan, bound=str(2**70))
    containers, items = request.instance.containers, request.instance.items
    box = plugin.Box(items[1], plugin.Size(1, 2, 3), plugin.Size(4, 5, 6))
    assert request.incumbent == Plan([plugin.Load(containers[1]), plugin.Load(containers[0], [box])])
    assert request.bound == 2**70


@pytest.mark.parametrize("limits, steps", [
    ({"effort": 10}, 4), ({"deadline_unix_nanos": 1}, 0), ({"deadline_unix_nanos": 2**62}, 100), ({}, 100),
])
def test_keep_going_follows_the_limits(limits: dict[str, int], steps: int) -> None:
    def solve(request: Request) -> Iterator[Update]:
        yield Update(bound=sum(request.keep_going(3) for _ in range(100)))

    assert Run(solve, **limits).finish()[0].update.bound == str(steps)


def test_a_cancelled_search_may_yield_once_more_and_cleans_up_before_done() -> None:
    cleaned = []

    def solve(request: Request) -> Iterator[Update]:
        try:
            while request.keep_going():
                time.sleep(0.001)
            yield Update(bound=1)
            yield Update(bound=2)
        finally:
            cleaned.append(True)

    run = Run(solve)
    run.cancel()
    update, done = run.finish()
    assert update.update.bound == "1" and not done.done.HasField("error") and cleaned


def test_cancelling_ends_the_wait_for_an_lp() -> None:
    def solve(request: Request) -> Iterator[Plan]:
        try:
            request.lp().solve()
        except Exception:
            yield Plan()

    run = Run(solve)
    assert next(run.messages).lp.HasField("solve")
    run.cancel()
    assert [message.done.error.kind for message in run.finish()] == [pb.Error.CANCELLED]


def test_a_host_that_hangs_up_releases_the_algorithm() -> None:
    ended: queue.SimpleQueue[bool] = queue.SimpleQueue()

    def solve(request: Request) -> Iterator[Plan]:
        try:
            while True:
                yield Plan()
        finally:
            ended.put(request.cancelled)

    run = Run(solve)
    run.call.add_callback.call_args.args[0]()
    assert ended.get(timeout=60)
    run.finish()


def test_a_back_ends_failure_closes_the_lp() -> None:
    def solve(request: Request) -> Iterator[Plan]:
        with request.lp() as lp:
            with pytest.raises(plugin.LPError, match="it died"):
                lp.solve()
            lp.solve()
        yield Plan()

    run = Run(solve)
    run.inbox.put(pb.HostMessage(lp=pb.LPReply(model=next(run.messages).lp.model, error=pb.Error(message="it died"))))
    [done] = run.finish()
    assert done.done.error.message.startswith("LPError: the LP is closed")


def place(request: Request, position: Any, shape: Any) -> Plan:
    plan = Plan()
    plan.add_load(request.instance.containers[0]).place(request.instance.items[0], position, shape)
    return plan


@pytest.mark.parametrize("solve, error", [
    (lambda r: Plan(), "must yield its plans"),
    (lambda r: None, "must yield its plans"),
    (lambda r: [[]], "must yield a Plan or an Update, not list"),
    (lambda r: [Update(bound=2.5)], "a bound is an integer"),
    (lambda r: place(r, (0, 0), (1, 1, 1)), "a position is three integers, not (0, 0)"),
    (lambda r: place(r, (0, 0, 0), (1, 1, 0.5)), "a shape is three integers"),
    (lambda r: r.lp().add_row(upper=plugin.UNLIMITED), "row 0: the upper bound 9223372036854775807 is outside"),
    (lambda r: r.lp().add_row(lower=2, upper=1), "lower bound 2.0 is above"),
    (lambda r: r.lp().add_column(math.nan, {}), "the cost nan"),
    (lambda r: r.lp().add_column(1, {0: 1}), "column 0: row 0 does not exist"),
    (lambda r: r.lp().set_column_bounds(-1), "column -1 does not exist"),
])
def test_a_mistake_is_named_with_its_line(solve: Callable[[Request], Any], error: str) -> None:
    message = Run(solve).finish()[-1].done.error.message
    assert error in message
    assert "test_plugin_run.py:" in message or "yield" in error or "a bound" in error


def test_serve_wants_objects_and_lists() -> None:
    class Mine(plugin.Algorithm):
        objectives = "bins"

        def solve(self, request: Request) -> list[Plan]:
            return []

    with pytest.raises(TypeError, match=r"serve\(Mine\(\)\)"):
        plugin.serve(Mine)  # type: ignore[arg-type]
    with pytest.raises(TypeError, match=r"write \['bins'\]"):
        plugin.serve(Mine())
