"""The class that a plugin's author subclasses."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import NamedTuple

from ._instance import Instance
from ._plan import Guarantee, Plan, Update
from ._request import Request


@dataclass(frozen=True)
class Param:
    """A parameter, which users set with --param NAME=VALUE. Cubage validates what they give."""

    name: str  # lower snake_case
    kind: type[int] | type[float] | type[bool] | type[str]
    doc: str = ""
    _: KW_ONLY
    default: float | str | None = None  # None if the algorithm chooses
    min: float | None = None
    max: float | None = None
    choices: Sequence[float | str] = ()

    def __post_init__(self) -> None:
        if self.kind not in (int, float, bool, str):
            raise TypeError(f"parameter {self.name}: its kind is int, float, bool or str, not {self.kind!r}")


class TurnRequest(NamedTuple):
    """A solve under auto, with the limits of the whole of it."""

    instance: Instance
    time: float | None  # in seconds
    effort: int | None


class Turn(NamedTuple):
    """The turn that an algorithm asks for."""

    share: float  # from 0 to 1, of the time or effort that is left; Cubage may grant less
    breaks_ties: bool = False  # a prover or a search wants its turn even once the value is proven


class Algorithm(ABC):
    """A packing method. Set name and objectives, and write solve.

    Cubage sends it no problem that these attributes rule out. One object serves many runs, one at a time.
    """

    name: str = ""  # lower-case letters, digits and hyphens
    summary: str = ""
    objectives: Sequence[str] = ()  # of bins, knapsack, strip and bounding-box
    rules: Sequence[str] = ()  # those that it honours, such as max_weight
    rotation: bool = False  # it searches among an item's shapes
    uses_lp: bool = False
    params: Sequence[Param] = ()
    guarantees: Sequence[Guarantee] = ()  # proven for the code as written
    caveat: str = ""  # what a reader of the source paper might expect, but is not proven here
    role: str = "guest"  # when its turn comes under auto: opener, guest, specialist, prover or search

    @abstractmethod
    def solve(self, request: Request) -> Iterable[Plan | Update]:
        """Yield plans, each better than the last. Raise NotApplicable to refuse the instance.

        A plan need not be settled or in loading order. If there is no room for everything, it packs what it can.
        Once the run is cancelled, the next yield is the last.
        """

    def turn(self, request: TurnRequest) -> Turn | None:
        """Ask for a turn under auto, or return None for none. Answer at once, and from the request alone."""
        return Turn(1)
