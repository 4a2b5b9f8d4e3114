import json
import os
import subprocess
from decimal import Decimal
from pathlib import Path
from typing import Any

import pytest
from samples import EXAMPLES, cubes

from cubage import Client, InputError, Plan, Solution

HEADER = "Order,Item,Length (cm),Width (cm),Height (cm),Quantity\n"


@pytest.mark.parametrize("file, options, flags", [
    ("packing-list.xlsx", {"containers": "40hc"}, "--container 40hc"),
    ("packing-list.csv",
     {"containers": ["20gp,cost=1900", "40hc,cost=3050"], "stable": False, "prefer": ["low", "even"]},
     "--container 20gp,cost=1900 --container 40hc,cost=3050 --stable=false --prefer low,even"),
    ("parcels/order.csv", {"container_file": "parcels/cartons.csv", "tariff": Path("parcels/rates.csv")},
     "--container-file parcels/cartons.csv --tariff parcels/rates.csv"),
    ("cartons-on-pallets.yaml", {}, ""),
    ("van.yaml", {"min_support": 0.8}, "--min-support 0.8"),
])
def test_the_plan_is_that_of_the_command_line(
    binary: Path, local: Client, monkeypatch: pytest.MonkeyPatch, file: str, options: dict[str, Any], flags: str,
) -> None:
    local.solve(cubes(1))
    monkeypatch.chdir(EXAMPLES)  # which is now another folder than that of the process
    plan = local.solve(local.read(file, **options), effort=20)
    printed = subprocess.run([binary, "solve", file, "--effort=20", "-o-", *flags.split()], capture_output=True)
    expected = Solution.from_dict(json.loads(printed.stdout, parse_float=Decimal))
    for field in ["containers", "pallets", "unpacked", "profile", "rules", "value", "bound"]:
        assert getattr(plan, field) == getattr(expected, field), field
    assert [warning.replace(f"{EXAMPLES}/", "") for warning in plan.warnings] == expected.warnings
    packed = sum(1 if item.quantity is None else item.quantity for item in plan.problem.items)
    assert f" {packed - sum(entry.quantity for entry in plan.unpacked)} pieces" in repr(plan)


def test_the_mapping_says_how_columns_were_read(local: Client) -> None:
    problem = local.read(EXAMPLES / "packing-list.csv", columns={"weight": "Net weight (kg)"})
    fields = {column.header: column.field for column in problem.mappings[0].columns}
    assert (fields["Cartons"], fields["Net weight (kg)"], fields["HS code"]) == ("quantity", "weight", None)
    assert problem.containers == [] and local.read(problem, containers="40hc").mappings == problem.mappings


def test_presets_for_a_problem_in_memory_and_its_warnings(local: Client) -> None:
    data = {"units": {"length": "cm"}, "items": [{"length": 100, "width": 80, "height": 60, "weight": 40}]}
    problem = local.read(data, containers="20gp", profile="freight")
    assert problem.containers[0].door is not None
    [warning] = problem.warnings
    assert "taken as kg" in warning and local.solve(problem, effort=10).warnings[0] == warning


def test_a_strip_names_the_limit_of_its_preset(local: Client) -> None:
    problem = local.read(EXAMPLES / "packing-list.csv", containers="20gp", objective="strip")
    assert problem.containers[0].length is None and "fits only if" in problem.warnings[-1]


def test_a_bad_order_costs_only_itself(local: Client, tmp_path: Path) -> None:
    file = tmp_path / "orders.csv"
    file.write_text(HEADER + "a,mug,10,10,10,2\nb,cup,10,ten,10,1\nc,jug,20,10,10,1\n")
    orders = local.read_many(file, containers="20x10x10", columns={"order": "Order"})
    first, second, third = local.solve_many(orders)
    assert isinstance(first, Plan) and isinstance(third, Plan) and (first.name, third.name) == ("a", "c")
    assert isinstance(second, InputError) and "orders.csv" in str(second) and "ten" in str(second)


@pytest.mark.parametrize("source, options, cause", [
    (EXAMPLES / "missing.csv", {}, "missing.csv: cannot be read"),
    (EXAMPLES, {}, "is a folder"),
    (os.devnull, {}, "is not a regular file"),
    (EXAMPLES / "orders.jsonl", {}, "read_many"),
    (EXAMPLES / "order.json", {"sheet": "Cargo"}, "is not read as a spreadsheet"),
    (EXAMPLES / "packing-list.csv", {"containers": "40hx"}, "40hc"),
    (EXAMPLES / "packing-list.csv", {"containers": [{"length": 1}]}, "must be text"),
    (EXAMPLES / "packing-list.csv", {"min_suport": 1}, "did you mean --min-support"),
    (cubes(-1), {}, r"^items\[0\].quantity: "),
])
def test_mistakes(local: Client, source: Any, options: dict[str, Any], cause: str) -> None:
    with pytest.raises(InputError, match=cause):
        local.read(source, **options)
