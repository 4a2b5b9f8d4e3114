"""Problems that several tests use."""

import random
from pathlib import Path

from cubage import Container, Item, Problem

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
TOKEN = "a-token-for-the-tests"


def cubes(quantity: int, name: str | None = None) -> Problem:
    """Two cubes go in a container."""
    return Problem(
        name=name,
        containers=[Container(id="box", length=2, width=1, height=1)],
        items=[Item(id="cube", length=1, width=1, height=1, quantity=quantity)],
    )


def endless() -> Problem:
    """No plan reaches this problem's bound, so a solve takes all the time that it gets."""
    draw = random.Random(1).randint
    return Problem(
        objective="knapsack",
        containers=[Container(length=587, width=233, height=220)],
        items=[Item(length=draw(30, 120), width=draw(25, 100), height=draw(20, 80), quantity=5) for _ in range(50)],
    )
