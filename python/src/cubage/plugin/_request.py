"""One run's task and limits."""

import math
import time
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ._errors import LPError
from ._instance import Instance
from ._lp import LP
from ._plan import Plan
from ._stream import Stream


@dataclass(eq=False)
class Request:
    """What Algorithm.solve is asked to do."""

    instance: Instance
    params: Mapping[str, Any]  # each of its declared kind; None if it was not given and has no default
    seed: int
    threads: int
    deadline: float | None  # when to stop improving, by time.monotonic
    effort: int | None  # a limit on work, in units of about 0.1 ms, under which equal requests give equal plans
    bound: int | None  # a value that no complete plan can beat
    incumbent: Plan | None  # the best plan of earlier algorithms under auto
    lp_backend: str | None
    _stream: Stream
    _work: float = 0

    @property
    def cancelled(self) -> bool:
        """Cubage wants the run to end at once, with or without a plan."""
        return self._stream.cancelled

    @property
    def time_left(self) -> float:
        """The seconds until the deadline: 0 after it, and infinite without one."""
        return math.inf if self.deadline is None else max(0, self.deadline - time.monotonic())

    def keep_going(self, work: float = 1) -> bool:
        """Tell whether to start another step of a search, and count its work against the effort.

        It is false once the run is cancelled, the deadline has passed, or earlier steps have used up the effort.
        """
        spent = self.effort is not None and self._work >= self.effort
        self._work += work
        return not (spent or self.cancelled or self.time_left == 0)

    def lp(self, *, maximize: bool = False) -> LP:
        """Start an empty linear program, which Cubage's back end solves. The algorithm must set uses_lp."""
        if self.lp_backend is None:
            raise LPError("the host has no LP back end")
        return LP(self._stream, maximize)
