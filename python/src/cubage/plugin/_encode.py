"""From what an algorithm says to the plugin's messages."""

import operator
import os
import traceback
from collections.abc import Sequence
from fractions import Fraction

from ._algorithm import Algorithm, Param
from ._errors import Cancelled, InvalidLP, NotApplicable
from ._pb import cubage_plugin_pb2 as pb
from ._plan import Guarantee, Plan, Update

_PARAM_TYPES = {int: "int", float: "float", bool: "bool", str: "string"}
_UNITS = {
    "number": pb.Check.NUMBER, "length": pb.Check.LENGTH, "volume": pb.Check.VOLUME, "objective": pb.Check.OBJECTIVE,
}


def info(algorithm: Algorithm) -> pb.Info:
    # Without a role, the host saves itself the call of Turn.
    plain_guest = algorithm.role == "guest" and type(algorithm).turn is Algorithm.turn
    return pb.Info(
        name=algorithm.name,
        summary=algorithm.summary,
        objectives=_names("objectives", algorithm.objectives),
        rules=_names("rules", algorithm.rules),
        rotation=algorithm.rotation,
        uses_lp=algorithm.uses_lp,
        params=[_param(param) for param in algorithm.params],
        guarantees=[_guarantee(guarantee) for guarantee in algorithm.guarantees],
        caveat=algorithm.caveat,
        role="" if plain_guest else algorithm.role,
    )


def _names(what: str, names: Sequence[str]) -> Sequence[str]:
    if isinstance(names, str):
        raise TypeError(f"{what} is a list of names: write [{names!r}]")
    return names


def _param(param: Param) -> pb.Param:
    def text(value: object) -> str:
        return str(value).lower() if isinstance(value, bool) else str(value)

    return pb.Param(
        name=param.name,
        type=_PARAM_TYPES[param.kind],
        doc=param.doc,
        default="" if param.default is None else text(param.default),
        min=param.min,
        max=param.max,
        choices=[text(choice) for choice in param.choices],
    )


def _guarantee(guarantee: Guarantee) -> pb.Guarantee:
    objective, ratio, additive, conditions = guarantee
    return pb.Guarantee(objective=objective, ratio=ratio, additive=additive, conditions=conditions)


def update(news: object) -> pb.Update:
    if isinstance(news, Plan):
        news = Update(news)
    if not isinstance(news, Update):
        raise TypeError(f"solve must yield a Plan or an Update, not {type(news).__name__}")
    message = pb.Update(
        plan=None if news.plan is None else _plan(news.plan),
        bound=_integer("a bound", news.bound),
        details={_text(key): _text(value) for key, value in news.details.items()},
        checks=[
            pb.Check(name=check.name, left=_exact(check.left), right=_exact(check.right), unit=_UNITS[check.unit])
            for check in news.checks
        ],
        guarantee=None if news.guarantee is None else _guarantee(news.guarantee),
    )
    if news.target is not None:
        message.target.ratio = _exact(news.target.ratio)
        message.target.additive = _exact(news.target.additive)
    if news.baseline is not None:
        message.baseline.name = news.baseline.name
        message.baseline.construction = _integer("a construction's value", news.baseline.construction)
    return message


def _plan(plan: Plan) -> pb.Plan:
    boxes = [box for load in plan.loads for box in load.boxes]
    return pb.Plan(
        load_container=[load.container.number for load in plan.loads],
        load_boxes=[len(load.boxes) for load in plan.loads],
        box_item=[box.item.number for box in boxes],
        box_position=[coordinate for box in boxes for coordinate in box.position],
        box_size=[side for box in boxes for side in box.size],
    )


def _integer(what: str, number: int | None) -> str:
    """Refuse a float, since only the author knows which way it may be rounded."""
    try:
        return "" if number is None else str(operator.index(number))
    except TypeError:
        raise TypeError(f"{what} is an integer in the instance's units, not {number!r}") from None


def _exact(number: int | Fraction | None) -> str:
    return "" if number is None else str(Fraction(number))


def _text(value: object) -> str:
    """Return text that protobuf takes, which a lone surrogate is not."""
    return str(value).encode(errors="replace").decode()


def error(algorithm: str, raised: BaseException) -> pb.Error:
    if isinstance(raised, Cancelled):
        return pb.Error(kind=pb.Error.CANCELLED)
    if isinstance(raised, NotApplicable):
        reason = f": {raised}" if str(raised) else ""
        return pb.Error(kind=pb.Error.NOT_APPLICABLE, message=_text(f"{algorithm} does not apply{reason}"))
    chain = [raised]
    while chain[-1].__cause__ is not None and chain[-1].__cause__ not in chain:
        chain.append(chain[-1].__cause__)
    kind = pb.Error.FAILED
    if any(isinstance(link, InvalidLP) for link in chain):
        kind = pb.Error.INVALID_LP
    if isinstance(raised, MemoryError) or not isinstance(raised, Exception):
        kind = pb.Error.CRASHED
    return pb.Error(kind=kind, message=_text(", caused by ".join(map(_describe, chain))))


def _describe(raised: BaseException) -> str:
    """Return an exception in one line, with the last place outside this package that it passed."""
    line = type(raised).__name__ + (f": {raised}" if str(raised) else "")
    for frame in reversed(traceback.extract_tb(raised.__traceback__)):
        if os.path.dirname(frame.filename) != os.path.dirname(__file__):
            return f"{line} ({os.path.basename(frame.filename)}:{frame.lineno})"
    return line
