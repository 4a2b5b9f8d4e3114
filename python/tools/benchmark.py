"""Measures what calling Cubage from Python costs. `make bench-python` runs it; see docs/python.md."""

import argparse
import csv
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path
from typing import Any

import cubage
from cubage import Container, Item, Problem

LIMIT = "50ms"
MOST_MILLISECONDS = 3
MOST_RATIO = 1.3


def five_items() -> Problem:
    """The cartons and one piece of each item of examples/order.json."""
    order = Problem.from_dict(json.loads((Path(__file__).resolve().parents[2] / "examples/order.json").read_text()))
    for item in order.items:
        item.quantity = 1
    return order


def bookshop(folder: Path) -> list[Problem]:
    """The orders that come with BoxPacker, read as cubage-bench reads them."""
    def rows(name: str) -> list[list[str]]:
        return list(csv.reader((folder / name).read_text().splitlines()))

    cartons = [
        Container(id=row[0], length=int(row[6]), width=int(row[5]), height=int(row[7]),
                  max_weight=int(row[8]) - int(row[4]))
        for row in rows("boxes.csv")
    ]
    orders = defaultdict(list)
    for order, quantity, _, width, length, height, weight in rows("items.csv"):
        orders[order].append(
            Item(length=int(length), width=int(width), height=int(height), quantity=int(quantity), weight=int(weight))
        )
    return [Problem(name=row[0], containers=cartons, items=orders[row[0]]) for row in rows("expected.csv")]


def timed(work: Callable[[], Any]) -> tuple[float, Any]:
    start = time.perf_counter()
    result = work()
    return time.perf_counter() - start, result


def measure_one(binary: Path) -> bool:
    problem = five_items()
    with cubage.Client(binary=binary) as client:
        first, _ = timed(lambda: client.solve(problem))
        times = sorted(1000 * timed(lambda: client.solve(problem))[0] for _ in range(1000))
    median = statistics.median(times)
    print(f"Five items, 1,000 warm solves: median {median:.2f} ms, p99 {times[989]:.2f} ms", end="")
    print(f" (target: median under {MOST_MILLISECONDS} ms). The first call took {1000 * first:.0f} ms.")
    return median < MOST_MILLISECONDS


def in_python(binary: Path, orders: list[Problem]) -> int:
    """Return the number of cartons. The time includes starting the process, as that of the command line does."""
    cartons = 0
    with cubage.Client(binary=binary) as client:
        for plan in client.solve_many(orders, time=LIMIT):
            if isinstance(plan, Exception):
                raise plan
            cartons += len(plan.containers)
    return cartons


def measure_batch(binary: Path, orders: list[Problem], rounds: int, folder: Path) -> bool:
    problems, plans = folder / "orders.jsonl", folder / "plans.jsonl"
    problems.write_text("".join(order.to_json() + "\n" for order in orders))

    def on_command_line(**variables: str) -> tuple[float, int]:
        command: list[str | Path] = [binary, "solve", problems, "--time", LIMIT, "-o", plans]
        seconds, _ = timed(lambda: subprocess.run(command, env=os.environ | variables, capture_output=True, check=True))
        return seconds, sum(len(json.loads(line)["containers"]) for line in plans.read_text().splitlines())

    ways: dict[str, Callable[[], tuple[float, int]]] = {
        "solve_many": lambda: timed(lambda: in_python(binary, orders)),
        "cubage solve": on_command_line,
        "cubage solve, plugins.isolation none": lambda: on_command_line(CUBAGE_PLUGINS_ISOLATION="none"),
    }
    # The ways take turns, so that a change in the machine's load falls on all of them.
    runs = [{name: way() for name, way in ways.items()} for _ in range(rounds)]
    seconds = {name: statistics.median(run[name][0] for run in runs) for name in ways}
    print(f"{len(orders):,} bookshop orders at {LIMIT} each, median of {rounds} rounds:")
    for name in ways:
        ratio = "" if name == "solve_many" else f"  solve_many takes {seconds['solve_many'] / seconds[name]:.2f} of it"
        print(f"  {name:38}{seconds[name]:6.2f} s  {runs[-1][name][1]} cartons{ratio}")
    print(f"  (target: at most {MOST_RATIO} times cubage solve)")
    return seconds["solve_many"] <= MOST_RATIO * seconds["cubage solve"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path, help="the cubage command")
    parser.add_argument("data", type=Path, help="the folder of benchmark instances, which has boxpacker in it")
    parser.add_argument("--rounds", type=int, default=3)
    arguments = parser.parse_args()
    met = measure_one(arguments.binary)
    if not (arguments.data / "boxpacker").is_dir():
        sys.exit(f"There is no folder boxpacker in {arguments.data}; docs/benchmarks.md says where to get it.")
    with tempfile.TemporaryDirectory() as folder:
        met &= measure_batch(arguments.binary, bookshop(arguments.data / "boxpacker"), arguments.rounds, Path(folder))
    if not met:
        sys.exit("A target was missed.")


if __name__ == "__main__":
    main()
