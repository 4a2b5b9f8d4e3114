"""A plugin whose algorithms each use one part of cubage.plugin, for test_plugin_host.py."""

import dataclasses
import os
import signal
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

from cubage import plugin
from cubage.plugin import Param, Plan, Request, Turn, TurnRequest, Update


def one_each(request: Request) -> Plan:
    """Return a plan with a container for each piece."""
    plan, container = Plan(), request.instance.containers[0]
    for item in request.instance.items:
        for _ in range(item.quantity):
            plan.add_load(container).place(item, (0, 0, 0), item.shapes_in(container)[0])
    return plan


class Probe(plugin.Algorithm):
    objectives = ["bins"]


class Echo(Probe):
    """Says what it was given."""

    name = "echo"
    rules = [
        "max_weight", "container_types", "min_support", "stackable", "max_load", "stop", "floor_only", "stable",
        "reach", "fragility", "max_layers", "door", "balance", "axles", "obstacles", "whole_groups", "apart",
        "max_per_container", "min_quantity", "max_fill", "tariff", "fixed",
    ]
    params = [
        Param("count", int, "a count", default=3, min=0, max=9),
        Param("share", float, default=0.5),
        Param("flag", bool, default=False),
        Param("mode", str, default="a", choices=["a", "b"]),
        Param("free", int),
    ]

    def solve(self, request: Request) -> Iterator[Update]:
        instance = request.instance
        details: dict[str, object] = {"params": request.params, "limits": (request.seed, request.effort)}
        for label, thing in (("instance", instance), ("item", instance.items[0]), ("box", instance.containers[0])):
            details |= {f"{label}.{f.name}": repr(getattr(thing, f.name)) for f in dataclasses.fields(thing)}
        details["fixed"] = [tuple(box.position) for load in instance.fixed for box in load.boxes]
        yield Update(Plan([load.copy() for load in instance.fixed]) if instance.fixed else one_each(request),
                     details=details)


class Claims(Probe):
    name = "claims"

    def solve(self, request: Request) -> Iterator[Update]:
        yield Update(bound=2)
        yield Update(
            one_each(request),
            details={"name": "a\udc80b"},
            checks=[plugin.Check("half", Fraction(1, 2), 1)],
            guarantee=plugin.Guarantee("bins", 4),
            target=plugin.Target(Fraction(3, 2), 1),
            baseline=plugin.Baseline("simple", 5),
        )


class Programs(Probe):
    name = "programs"
    uses_lp = True

    def solve(self, request: Request) -> Iterator[Update]:
        seen: list[object] = []
        with request.lp() as lp:
            demand = lp.add_row(lower=6)
            lp.add_column(3, {demand: 1})
            seen.append(lp.solve()[:3])
            cheap = lp.add_column(1, {demand: 1}, upper=4)
            seen.append(lp.solve()[:3])
            lp.set_column_bounds(0, upper=1)
            try:
                lp.solve()
            except plugin.Infeasible:
                seen.append("infeasible")
            lp.set_row_bounds(demand, lower=2)
            seen.append(lp.solve().values[cheap])
            lp.add_column(-1, {})
            try:
                lp.solve()
            except plugin.Unbounded:
                seen.append("unbounded")

        def most(limit: int) -> float:
            with request.lp(maximize=True) as own:
                own.add_column(1, {own.add_row(upper=limit): 1})
                return own.solve().objective

        with ThreadPoolExecutor(4) as pool:
            side_by_side = list(pool.map(most, range(1, 21)))
        yield Update(one_each(request), details={"seen": seen, "threads": side_by_side == list(range(1, 21))})


class Ends(Probe):
    """Yields a plan, and then ends in the way that its parameter names."""

    name = "ends"
    uses_lp = True
    params = [Param("by", str)]

    def solve(self, request: Request) -> Iterator[Plan]:
        if request.params["by"] == "refusing":
            raise plugin.NotApplicable("it takes only cubes")
        yield one_each(request)
        match request.params["by"]:
            case "raising":
                try:
                    int("x")
                except ValueError as error:
                    raise RuntimeError("no count") from error
            case "dying":
                os._exit(3)
            case "exiting":
                raise SystemExit(4)
            case "overflowing":
                request.lp().add_column(10**19, {})
            case "signal":
                os.kill(os.getpid(), signal.SIGTERM)
                raise RuntimeError("it lives")


class Chooser(Probe):
    name = "chooser"

    def turn(self, request: TurnRequest) -> Turn | None:
        return Turn(0.1) if request.instance.pieces > 10 and request.effort == 100 else None

    def solve(self, request: Request) -> Iterator[Update]:
        yield Update(one_each(request), details={"effort": request.effort})


if __name__ == "__main__":
    plugin.serve(Echo(), Claims(), Programs(), Ends(), Chooser())
