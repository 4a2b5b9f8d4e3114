"""Each test runs against a process and against a server."""

import io
import itertools
import pickle
import zipfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from decimal import Decimal
from html.parser import HTMLParser
from pathlib import Path
from typing import Any

import pytest
from samples import EXAMPLES, cubes, endless

from cubage import Client, InputError, NotApplicableError, Plan, Problem, Rules, SettingsError


def plan_of(outcome: object) -> Plan:
    assert isinstance(outcome, Plan), outcome
    return outcome


def test_solve_keeps_decimals_exact(client: Client) -> None:
    # As binary fractions, three of 0.1 would not fit into 0.3.
    plan = client.solve({
        "containers": [{"length": 0.3, "width": 1, "height": 1, "cost": 1.1}],
        "items": ({"length": 0.1, "width": 1, "height": 1, "quantity": 9},),
    })
    assert (plan.status, plan.value, plan.bound) == ("optimal", Decimal("3.3"), Decimal("3.3"))
    assert sorted(p.x for p in plan.containers[0].placements) == [0, Decimal("0.1"), Decimal("0.2")]
    assert isinstance(plan.containers[0].width, Decimal) and isinstance(plan.seconds, float)
    assert repr(plan) == "<Plan: optimal, 9 pieces in 3 containers, value 3.3>"


def test_a_partial_plan_is_no_error(client: Client) -> None:
    problem = cubes(5, "five")
    problem.containers[0].quantity = 1
    plan = client.solve(problem, effort=10)
    assert plan.bound is None
    assert repr(plan).startswith("<Plan 'five': partial, 2 pieces in 1 container, 3 left out, value 1")


@pytest.mark.parametrize("time", [0.02, 2e-2, Decimal("2E-2"), "20ms", timedelta(milliseconds=20)])
def test_time_has_several_forms(client: Client, time: Any) -> None:
    assert client.solve(endless(), time=time).stopped == "time"


def test_options_reach_the_engine(client: Client) -> None:
    first, second = (client.solve(endless(), effort=20, seed=7, algorithm="search") for _ in range(2))
    assert (first.seed, first.algorithm, first.stopped) == (7, "search", "effort")
    assert first.containers == second.containers


@pytest.mark.parametrize("options, cause", [
    ({"time": "soon"}, "^time: "),
    ({"time": -1}, "^time: "),
    ({"effort": 1.5}, "^effort: "),
    ({"algorithm": "serch"}, "search"),
    ({"params": {"search.nothing": True}}, "nothing"),
    ({"params": {"nowhere.nothing": 1}}, "nowhere"),
])
def test_a_wrong_option_ends_a_batch_too(client: Client, options: dict[str, Any], cause: str) -> None:
    with pytest.raises(SettingsError, match=cause):
        client.solve(cubes(1), **options)
    with pytest.raises(SettingsError, match=cause):
        list(client.solve_many([cubes(1)], **options))


def test_errors_carry_their_paths(client: Client) -> None:
    def paths(problem: Any) -> list[str | None]:
        with pytest.raises(InputError) as caught:
            client.solve(problem)
        assert not isinstance(caught.value, SettingsError)
        return [fault.path for fault in caught.value.faults]

    problem = cubes(1)
    problem.items[0].width, problem.containers[0].height = Decimal(-1), Decimal(0)
    assert paths(problem) == ["containers[0].height", "items[0].width"]
    setattr(problem.items[0], "widht", 1)
    assert paths(problem) == ["items[0].widht"]
    assert paths({**cubes(1).to_dict(), "time": 1, "_note": ""}) == ["time", "_note"]
    assert paths({"items": [{"length": "3", "width": 1, "height": 1}]}) == ["items[0].length"]
    assert paths("order.json") == [None]


def test_an_algorithm_may_refuse(client: Client) -> None:
    problem = cubes(9)
    problem.rules = Rules(reach=0.5)
    with pytest.raises(NotApplicableError, match="harren"):
        client.solve(problem, algorithm="harren-knapsack")


def test_solve_many_keeps_the_order_and_goes_past_bad_problems(client: Client) -> None:
    problems: list[Any] = [endless(), {"items": 3}, {"name": float("nan")}, None, *map(cubes, range(1, 30))]
    outcomes = list(client.solve_many(problems, time=0.05))
    assert plan_of(outcomes[0]).objective == "knapsack"
    assert [type(outcome) for outcome in outcomes[1:4]] == [InputError] * 3
    assert [len(plan_of(outcome).containers) for outcome in outcomes[4:]] == [(n + 1) // 2 for n in range(1, 30)]


def test_solve_many_takes_an_endless_source(client: Client) -> None:
    source = (cubes(1, str(number)) for number in itertools.count())
    plans = client.solve_many(source)
    assert [plan_of(plan).name for plan in itertools.islice(plans, 3)] == ["0", "1", "2"]
    plans.close()
    assert int(next(source).name or "") <= 3 + client._transport.ahead


def test_solve_many_gives_the_plans_before_an_error_of_its_source(client: Client) -> None:
    def source() -> Iterator[Problem]:
        yield cubes(1, "first")
        raise KeyError("second")

    plans = client.solve_many(source())
    assert plan_of(next(plans)).name == "first"
    with pytest.raises(KeyError):
        next(plans)


def test_threads_each_get_their_own_answer(client: Client) -> None:
    with ThreadPoolExecutor(8) as pool:
        names = pool.map(lambda number: client.solve(cubes(3, str(number))).name, range(60))
        assert list(names) == [str(number) for number in range(60)]


def test_verify(client: Client) -> None:
    plan = client.solve(cubes(2))
    assert client.verify(cubes(2), plan).valid and client.verify(plan.problem.to_dict(), plan.to_dict()).valid
    first, second = plan.containers[0].placements
    second.x = first.x
    verdict = client.verify(cubes(2), plan)
    assert not verdict.valid and "overlap" in [violation.rule for violation in verdict.violations]
    with pytest.raises(InputError, match="is invalid"):
        plan.render("html")
    assert "cannot be shown" in plan._repr_html_()
    with pytest.raises(InputError, match="containers"):
        client.verify(cubes(2), {})


def test_save(client: Client, tmp_path: Path) -> None:
    problem = client.read(EXAMPLES / "packing-list.xlsx", containers="40hc")
    plan = client.solve(problem, effort=20)
    problem.items.clear()  # the plan has its own copy
    for name in ["plan.html", "plan.XLSX", "plan.csv", "plan.json"]:
        plan.save(tmp_path / name)
    assert (tmp_path / "plan.html").read_text().startswith("<!doctype html>")
    assert "xl/workbook.xml" in zipfile.ZipFile(io.BytesIO((tmp_path / "plan.XLSX").read_bytes())).namelist()
    assert plan.containers[0].placements[0].item in (tmp_path / "plan.csv").read_text()
    with pytest.raises(InputError, match="'pdf' is not one of"):
        plan.save(tmp_path / "plan.pdf")
    assert not (tmp_path / "plan.pdf").exists()


def test_a_plan_can_be_pickled(client: Client) -> None:
    plan = client.solve(cubes(3))
    copy = pickle.loads(pickle.dumps(plan))
    assert copy == plan and copy.problem == cubes(3)


def test_names_stay_text_in_a_notebook(client: Client) -> None:
    def tags(page: str) -> list[tuple[str, dict[str, str | None]]]:
        found = []

        class Parser(HTMLParser):
            def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
                found.append((tag, dict(attrs)))

        Parser().feed(page)
        return found

    name = "\"'></iframe></script><blink>箱\n&amp;"
    problem = cubes(1, name)
    problem.items[0].id = name
    plan = client.solve(problem)
    assert plan.name == plan.containers[0].placements[0].item == name
    [(paragraph, _), (frame, attributes)] = tags(plan._repr_html_())
    assert (paragraph, frame, attributes["sandbox"]) == ("p", "iframe", "allow-scripts")
    assert attributes["srcdoc"] == plan.render("html").decode()
    assert "blink" not in dict(tags(attributes["srcdoc"] or ""))
