"""Plugins written with cubage.plugin, the guide's among them, run by the real cubage."""

import json
import os
import re
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path
from typing import Any

import pytest

ROOT = Path(__file__).resolve().parents[2]
CUBE = {"length": 6, "width": 6, "height": 6}
BIN = {"length": 10, "width": 10, "height": 10}
TWO_CUBES = {"containers": [BIN], "items": [CUBE | {"quantity": 2}]}


@pytest.fixture(scope="module")
def python(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """The Python of a virtual environment that has this package, and the packages of the one that runs the tests."""
    folder = tmp_path_factory.mktemp("venv")
    venv.create(folder, symlinks=True)
    packages = Path(sysconfig.get_path("purelib", "venv", {"base": folder}))
    (packages / "tests.pth").write_text("\n".join([str(ROOT / "python/src"), *sys.path]))
    return folder / "bin/python3"


class Host:
    """Runs cubage with one plugin, and with the virtual environment active or not."""

    def __init__(self, binary: Path, folder: Path, python: Path) -> None:
        self.binary, self.python, self.plugin = binary, python, folder / "mine.py"
        self.environment = {"PATH": os.defpath}

    def install(self, source: str) -> None:
        self.plugin.write_text(source)
        self.plugin.chmod(0o755)

    def activate(self) -> None:
        self.environment["PATH"] = f"{self.python.parent}:{os.defpath}"

    def run(self, *args: str | Path, text: str = "") -> subprocess.CompletedProcess[str]:
        command = [self.binary, *args, "--plugin-dir", self.plugin.parent]
        return subprocess.run(command, input=text, env=self.environment, capture_output=True, text=True, timeout=120)

    def solve(self, problem: object, *args: str) -> Any:
        done = self.run("solve", "-", "--format=json", "--effort=100", *args, text=json.dumps(problem))
        assert done.stdout, done.stderr
        return json.loads(done.stdout)


@pytest.fixture
def host(binary: Path, tmp_path: Path, python: Path) -> Host:
    return Host(binary, tmp_path, python)


@pytest.fixture
def probes(host: Host) -> Host:
    """The first line names the virtual environment, which is not active."""
    host.install(f"#!{host.python}\n" + Path(__file__).with_name("plugin_probes.py").read_text())
    return host


def from_guide(name: str) -> str:
    blocks = re.findall(r"```python\n(.*?)```", (ROOT / "docs/plugins.md").read_text(), re.DOTALL)
    return str(next(block for block in blocks if f'name = "{name}"' in block))


@pytest.mark.parametrize("name, objective", [("towers", "bins"), ("slices", "knapsack")])
def test_the_guides_plugins_are_short_and_pass_the_check(host: Host, name: str, objective: str) -> None:
    source = from_guide(name)
    assert len(source.splitlines()) < 40
    host.install(source)
    host.activate()
    done = host.run("plugin", "check", host.plugin)
    assert done.returncode == 0, done.stdout + done.stderr
    assert f"ok    plans for {objective}" in done.stdout and f"ok    large numbers for {objective}" in done.stdout


def test_an_endless_search_with_lps_keeps_to_its_limits(host: Host) -> None:
    search = """        yield plan
        with request.lp() as lp:
            while request.keep_going(20):
                lp.add_column(1, {})
                lp.solve()
                yield plan
"""
    source = from_guide("towers").replace("        yield plan\n", search)
    host.install(source.replace("    objectives", '    uses_lp, role = True, "search"\n    objectives'))
    host.activate()
    done = host.run("plugin", "check", host.plugin)
    assert (done.returncode, done.stderr) == (0, ""), done.stdout
    assert "ok    asks for turns" in done.stdout and "ok    stops when cancelled" in done.stdout


def test_the_guides_lp_chooses_the_better_mix(host: Host) -> None:
    host.install(from_guide("slices"))
    host.activate()
    piece = {"length": 1, "width": 1, "height": 1, "quantity": 10}
    solution = host.solve({
        "objective": "knapsack",
        "containers": [{"length": 10, "width": 1, "height": 1, "max_weight": 18}],
        "items": [piece | {"weight": 3, "value": 5}, piece | {"weight": 1, "value": 2}],
    }, "--algorithm=slices")
    assert (solution["value"], solution["runs"][0]["lp_solves"]) == (4 * 5 + 6 * 2, 1)


def test_the_check_fails_an_unscaled_profit_and_gives_the_cure(host: Host) -> None:
    host.install(from_guide("slices").replace("item.scaled_profit", "item.profit"))
    host.activate()
    done = host.run("plugin", "check", host.plugin)
    assert done.returncode == 1
    assert re.search(r"FAIL  large numbers for knapsack: .*InvalidLP.*\(mine.py:\d+\).*scaled_profit", done.stdout)
    assert "Traceback" in done.stderr


@pytest.mark.parametrize("profit, fails", [("item.profit", True), ("item.scaled_profit", False)])
def test_a_packing_list_in_inches_needs_the_scaled_profit(host: Host, profit: str, fails: bool) -> None:
    host.install(from_guide("slices").replace("item.scaled_profit", profit))
    host.activate()
    done = host.run("solve", ROOT / "examples/packing-list.xlsx", "--container=40hc", "--unit=in", "--profile=none",
                    "--objective=knapsack", "--algorithm=slices", "--effort=100")
    assert (done.returncode != 0, "outside an LP's range" in done.stderr) == (fails, fails), done.stderr


def test_a_plugin_started_by_hand_says_what_it_is(probes: Host) -> None:
    done = subprocess.run([probes.plugin], capture_output=True, text=True, stdin=subprocess.DEVNULL)
    assert done.returncode == 2 and "cubage plugin check" in done.stderr


def test_a_plugin_ends_with_its_standard_input(probes: Host, tmp_path_factory: pytest.TempPathFactory) -> None:
    environment = {"CUBAGE_PLUGIN_COOKIE": "cubage", "PLUGIN_UNIX_SOCKET_DIR": str(tmp_path_factory.mktemp("s"))}
    done = subprocess.run([probes.plugin], env=environment, capture_output=True, text=True, input="", timeout=60)
    assert done.returncode == 0 and "\n1|1|unix|" in done.stdout


def test_parameters_arrive_in_their_types(probes: Host) -> None:
    solution = probes.solve(TWO_CUBES, "--algorithm=echo", "--seed=7", "--param=flag=T", "--param=share=0x1p-2")
    details = solution["runs"][0]["details"]
    assert details["params"] == str({"count": 3, "share": 0.25, "flag": True, "mode": "a", "free": None})
    assert details["limits"] == "(7, 100)"
    assert details["box.max_weight"] == str(2**63 - 1)
    assert [details[key] for key in ("box.axles", "instance.reach", "instance.min_support")] == ["None"] * 3
    refused = probes.run("solve", "-", "--algorithm=echo", "--param=count=10", text=json.dumps(TWO_CUBES))
    assert refused.returncode == 2 and "above the maximum, 9" in refused.stderr


def test_the_instance_arrives_whole(probes: Host) -> None:
    item = {
        "id": "a", "length": 3, "width": 5, "height": 7, "quantity": 9, "weight": 11, "rotation": "upright",
        "max_load": 13, "stackable": False, "floor_only": True, "fragility": 2, "max_layers": 4,
        "max_per_container": 8, "min_quantity": 1,
    }
    container = {
        "id": "van", "length": 101, "width": 53, "height": 47, "max_weight": 61, "tare": 17, "quantity": 3,
        "door": {"width": 43, "height": 41}, "balance": {"length": 0.5}, "max_fill": 0.75,
        "axles": {"front": {"x": 1}, "rear": {"x": 90, "empty": 19, "max": 71}},
        "obstacles": [{"x": 50, "y": 0, "z": 0, "length": 2, "width": 3, "height": 4}],
    }
    placement = {"item": "a", "x": 2, "y": 1, "z": 0, "length": 5, "width": 3, "height": 7}
    solution = probes.solve({
        "containers": [container], "items": [item], "rules": {"min_support": 0.25, "reach": 23, "prefer": ["low"]},
        "fixed": [{"id": "van", "placements": [placement], "loaded": True}],
    }, "--algorithm=echo")
    details = solution["runs"][0]["details"]
    wanted = {
        "item.shapes": "(Size(x=5, y=3, z=7), Size(x=3, y=5, z=7))", "item.profit": "105", "item.scaled_profit": "1.0",
        "item.quantity": "9", "item.weight": "11", "item.max_load": "13", "item.stackable": "False",
        "item.floor_only": "True", "item.fragility": "2", "item.max_layers": "4", "item.max_per_container": "8",
        "item.fillers": "8", "box.size": "Size(x=101, y=53, z=47)", "box.door": "Size(x=0, y=43, z=41)",
        "box.stock": "3", "box.max_weight": "61", "box.tare": "17", "box.max_fill": "Fraction(3, 4)",
        "box.balance": "(Fraction(1, 2), None, None)",
        "box.obstacles": "(Obstacle(position=Size(x=50, y=0, z=0), size=Size(x=2, y=3, z=4), stackable=False),)",
        "instance.min_support": "Fraction(1, 4)", "instance.reach": "23", "instance.prefer": "('low',)",
        "instance.loaded": "(True,)", "fixed": "[(2, 1, 0)]",
    }
    assert {key: details[key] for key in wanted} == wanted
    assert "front_x=1, rear_x=90" in details["box.axles"] and "rear=Axle(empty=19, max=71," in details["box.axles"]


def test_an_updates_claims_reach_the_solution(probes: Host) -> None:
    probes.environment["CUBAGE_PLUGINS_TRUSTED"] = "mine.py"
    run = probes.solve(TWO_CUBES, "--algorithm=claims")["runs"][0]
    assert run["checks"] == [{"name": "half", "left": 0.5, "right": 1}]
    assert (run["guarantee"]["ratio"], run["certified"]["ratio"], run["baseline"]["name"]) == (4, 1.5, "simple")
    assert run["details"]["name"] == "a?b"


def test_linear_programs_change_between_solves_and_run_side_by_side(probes: Host) -> None:
    details = probes.solve(TWO_CUBES, "--algorithm=programs", "--lp=simplex")["runs"][0]["details"]
    assert details["seen"] == str([(18.0, (6.0,), (3.0,)), (10.0, (2.0, 4.0), (3.0,)), "infeasible", 2.0, "unbounded"])
    assert details["threads"] == "True"


@pytest.mark.parametrize("how, error", [
    ("raising", r"RuntimeError: no count \(mine.py:\d+\), caused by ValueError: invalid literal"),
    ("overflowing", r"InvalidLP: column 0: the cost 10{19} is outside .* \(mine.py:\d+\)"),
    ("dying", "exit status 3"),
    ("exiting", "SystemExit: 4"),
    ("signal", "it lives"),
])
def test_a_failure_is_reported_with_its_cause_and_the_plan_stands(probes: Host, how: str, error: str) -> None:
    # Two bins would do, so the plan does not end the run.
    problem = {"containers": [BIN], "items": [CUBE | {"quantity": 2}, {"length": 1, "width": 1, "height": 1}]}
    solution = probes.solve(problem, "--algorithm=ends", f"--param=by={how}")
    assert solution["value"] == 3
    assert re.search(error, solution["runs"][0]["error"])


def test_a_refusal_gives_its_reason(probes: Host) -> None:
    done = probes.run("solve", "-", "--algorithm=ends", "--param=by=refusing", text=json.dumps(TWO_CUBES))
    assert done.returncode != 0 and "ends does not apply: it takes only cubes" in done.stderr


@pytest.mark.parametrize("pieces, takes_a_turn", [(10, False), (11, True)])
def test_an_algorithm_chooses_its_turns(probes: Host, pieces: int, takes_a_turn: bool) -> None:
    items = [{"length": 31 + 3 * i, "width": 67 - 2 * i, "height": 41 + i} for i in range(pieces)]
    solution = probes.solve({"containers": [{"length": 110, "width": 110, "height": 110}], "items": items})
    efforts = [int(run["details"]["effort"]) for run in solution["runs"] if run["algorithm"] == "chooser"]
    assert len(efforts) == takes_a_turn and all(effort <= 10 for effort in efforts)
