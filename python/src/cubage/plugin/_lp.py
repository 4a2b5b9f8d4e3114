"""Linear programs, solved by the host's back end."""

import math
import operator
from collections.abc import Mapping
from typing import NamedTuple

from ._errors import Cancelled, Infeasible, InvalidLP, LPError, Unbounded
from ._pb import cubage_plugin_pb2 as pb
from ._stream import Stream

MAX_LP_NUMBER = 1e15
"""The greatest magnitude of a finite number in an LP."""


class LPSolution(NamedTuple):
    """An optimum."""

    objective: float
    values: tuple[float, ...]  # by column; a vertex
    duals: tuple[float, ...]  # by row: the change of the objective per unit of the row's active bound
    iterations: int


class LP:
    """A linear program, from Request.lp. Add its rows, then its variables as columns, and solve it.

    Changes travel with the next solve, which starts from the last basis. Each thread needs an LP of its own.
    The end of a `with` block frees it, and so does the end of the run.
    """

    def __init__(self, stream: Stream, maximize: bool) -> None:
        self._stream = stream
        self._model = stream.new_model()
        self._changes = pb.LPSolve(open=pb.LPOpen(maximize=maximize))
        self._rows = self._columns = 0
        self._sent = self._closed = False

    def add_row(self, *, lower: float = -math.inf, upper: float = math.inf) -> int:
        """Add a constraint lower <= sum <= upper, and return its index. All rows come before the first solve."""
        self._require_open()
        if self._sent:
            raise InvalidLP("a row cannot be added after a solve: add it before without bounds, and set them later")
        lower, upper = _bounds(f"row {self._rows}", lower, upper)
        self._changes.open.row_lower.append(lower)
        self._changes.open.row_upper.append(upper)
        self._rows += 1
        return self._rows - 1

    def add_column(
        self, cost: float, coefficients: Mapping[int, float], *, lower: float = 0, upper: float = math.inf
    ) -> int:
        """Add a variable with its term of the objective and its coefficients by row, and return its index."""
        self._require_open()
        place = f"column {self._columns}"
        cost = _number(f"{place}: the cost", cost)
        lower, upper = _bounds(place, lower, upper)
        rows = [_index(f"{place}: row", row, self._rows) for row in coefficients]
        values = [_number(f"{place}, row {row}: the coefficient", value) for row, value in coefficients.items()]
        columns = self._changes.columns
        columns.cost.append(cost)
        columns.lower.append(lower)
        columns.upper.append(upper)
        columns.entries.append(len(rows))
        columns.row.extend(rows)
        columns.value.extend(values)
        self._columns += 1
        return self._columns - 1

    def set_row_bounds(self, row: int, *, lower: float = -math.inf, upper: float = math.inf) -> None:
        """Replace both bounds of a row."""
        self._set_bounds(self._changes.row_bounds, "row", _index("row", row, self._rows), lower, upper)

    def set_column_bounds(self, column: int, *, lower: float = 0, upper: float = math.inf) -> None:
        """Replace both bounds of a column."""
        self._set_bounds(self._changes.column_bounds, "column", _index("column", column, self._columns), lower, upper)

    def solve(self) -> LPSolution:
        """Return an optimum, or raise Infeasible or Unbounded. Cancelled ends the wait if the run ends first."""
        self._require_open()
        changes, self._changes, self._sent = self._changes, pb.LPSolve(), True
        reply = self._stream.solve(pb.LPCall(model=self._model, solve=changes))
        if reply.HasField("error"):
            if reply.error.kind == pb.Error.CANCELLED:
                raise Cancelled
            self._closed = True  # the host has freed it
            raise (InvalidLP if reply.error.kind == pb.Error.INVALID_LP else LPError)(reply.error.message)
        if reply.status == pb.LPReply.INFEASIBLE:
            raise Infeasible("the LP is infeasible")
        if reply.status == pb.LPReply.UNBOUNDED:
            raise Unbounded("the LP is unbounded")
        if reply.status != pb.LPReply.OPTIMAL:
            raise LPError(f"the LP back end gave the unknown status {reply.status}")
        return LPSolution(reply.objective, tuple(reply.values), tuple(reply.duals), reply.iterations)

    def close(self) -> None:
        """Free the program. It may be called twice."""
        if self._sent and not self._closed:
            self._stream.send(pb.PluginMessage(lp=pb.LPCall(model=self._model, close=pb.LPClose())))
        self._closed = True

    def __enter__(self) -> "LP":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _require_open(self) -> None:
        if self._closed:
            raise LPError("the LP is closed")

    def _set_bounds(self, changes: pb.LPBounds, what: str, index: int, lower: float, upper: float) -> None:
        self._require_open()
        lower, upper = _bounds(f"{what} {index}", lower, upper)
        changes.index.append(index)
        changes.lower.append(lower)
        changes.upper.append(upper)


# The host checks all this too, but only at the next solve, when the line at fault is no longer known.

def _number(what: str, number: float) -> float:
    if not abs(number) <= MAX_LP_NUMBER:
        raise InvalidLP(f"{what} {number} is outside an LP's range, up to {MAX_LP_NUMBER:g}: scale it to about 1")
    return float(number)


def _bounds(place: str, lower: float, upper: float) -> tuple[float, float]:
    if lower != -math.inf:
        lower = _number(f"{place}: the lower bound", lower)
    if upper != math.inf:
        upper = _number(f"{place}: the upper bound", upper)
    if lower > upper:
        raise InvalidLP(f"{place}: the lower bound {lower} is above the upper bound {upper}")
    return lower, upper


def _index(what: str, index: int, count: int) -> int:
    index = operator.index(index)
    if not 0 <= index < count:
        raise InvalidLP(f"{what} {index} does not exist: there are {count}")
    return index
