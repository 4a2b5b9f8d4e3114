import dataclasses
import json
import pickle
from decimal import Decimal
from fractions import Fraction
from typing import Any

import generate_models
import pytest
from samples import EXAMPLES, cubes

from cubage import InputError, Item, Problem, Rules, Solution, models


def test_models_are_those_of_the_schema() -> None:
    written = generate_models.MODELS.read_text(encoding="utf-8")
    assert written == generate_models.current(), "run `make generate-python`"


def test_no_field_hides_a_method() -> None:
    methods = {"from_dict", "to_dict", "to_json", "problem", "render", "save", "mappings"}
    for name in models.__all__:
        if dataclasses.is_dataclass(getattr(models, name)):
            assert not methods & {field.name for field in dataclasses.fields(getattr(models, name))}


def test_a_float_is_taken_as_it_prints() -> None:
    class Named(float):
        def __repr__(self) -> str:
            return f"Named({float(self)})"

    item = Item(length=0.1, width=Named(1e-7), height=3, weight=Decimal("1.000000000000000000001"))
    assert (item.length, item.width, item.height) == (Decimal("0.1"), Decimal("1e-7"), Decimal(3))
    assert isinstance(item.height, Decimal)
    assert item.to_json() == '{"length":0.1,"width":1E-7,"height":3,"weight":1.000000000000000000001}'


def test_a_file_survives_the_models() -> None:
    data = json.loads((EXAMPLES / "order.json").read_text(), parse_float=Decimal)
    data.pop("$schema", None)
    problem = Problem.from_dict(data)
    assert problem.items[0].width == Decimal("20.5") and problem.items[0].stop is None and problem.pallets == []
    assert problem.to_dict() == data == json.loads(problem.to_json(), parse_float=Decimal)
    assert pickle.loads(pickle.dumps(problem)) == problem != cubes(1)


def test_false_and_empty_choices_are_sent() -> None:
    assert Rules(stable=False, min_support=0, prefer=[]).to_json() == '{"min_support":0,"stable":false,"prefer":[]}'


def test_fields_and_words_of_a_later_version_are_kept() -> None:
    data = {"status": "superb", "novel": {"a": [1]}, "containers": [{"placements": [{"item": "a", "x": 1, "tilt": 2}]}]}
    solution = Solution.from_dict(data)
    assert solution.containers[0].placements[0].x == 1
    assert solution.to_dict() == data


def test_a_keyword_gets_an_underscore() -> None:
    skipped = models.Skipped.from_dict({"from": 1, "to": 2, "reason": "title"})
    assert skipped == models.Skipped(from_=1, to=2, reason="title") and skipped.from_ == 1
    assert skipped.to_dict() == {"from": 1, "to": 2, "reason": "title"}


def test_repr_of_a_long_list_is_short() -> None:
    text = repr(Problem(items=[Item(length=1.5, width=1, height=1)] * 10_000))
    assert text.startswith("Problem(items=[Item(length=1.5, width=1, height=1), ") and text.endswith("9997 more])")


@pytest.mark.parametrize("value, cause", [
    (float("nan"), "NaN is not a finite number"),
    (Decimal("Infinity"), "Infinity is not a finite number"),
    (Fraction(1, 3), "a value of type Fraction cannot be written as JSON"),
    ({1: 2}, "the name of a field must be text, not 1"),
])
def test_a_value_that_is_not_json_is_refused_with_its_path(value: Any, cause: str) -> None:
    problem = Problem(items=[*cubes(1).items, Item(length=1, width=value, height=1)])
    with pytest.raises(InputError) as caught:
        problem.to_json()
    assert str(pickle.loads(pickle.dumps(caught.value))) == f"items[1].width: {cause}"


def test_data_that_contains_itself_is_refused() -> None:
    loop: list[Any] = []
    loop.append(loop)
    with pytest.raises(InputError, match="contains itself"):
        Problem.from_dict({"items": loop}).to_json()
