"""Pack boxes into containers, with a verified plan and a proven bound.

    >>> import cubage
    >>> cubage.solve({"containers": [{"length": 2, "width": 1, "height": 1}],
    ...               "items": [{"length": 1, "width": 1, "height": 1, "quantity": 4}]})
    <Plan: optimal, 4 pieces in 2 containers, value 2>

The functions share one cubage process, which starts with the first call. A Client has its own, or calls a server.
The models that are not named here, such as LoadReport, are in cubage.models.
"""

from . import models
from ._client import Client
from ._client import default as _default
from ._errors import (
    CubageError, CubageWarning, EngineError, InputError, NotApplicableError, SettingsError, UnavailableError,
)
from ._plan import Plan, ReadProblem
from ._version import __version__
from .models import Container, Fault, Item, Pallet, Placement, Problem, Rules, Solution, Units, Verdict, Violation

solve = _default.solve
solve_many = _default.solve_many
verify = _default.verify
render = _default.render
read = _default.read
read_many = _default.read_many

__all__ = [
    "solve", "solve_many", "verify", "render", "read", "read_many", "Client",
    "Container", "Fault", "Item", "Pallet", "Placement", "Plan", "Problem", "ReadProblem", "Rules", "Solution", "Units",
    "Verdict", "Violation", "models",
    "CubageError", "CubageWarning", "EngineError", "InputError", "NotApplicableError", "SettingsError",
    "UnavailableError", "__version__",
]
