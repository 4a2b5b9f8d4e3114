"""Write a packing algorithm for Cubage: subclass Algorithm, yield plans from solve, and call serve.

docs/plugins.md is the guide.
"""

try:
    from ._server import serve
except ModuleNotFoundError as missing:
    if (missing.name or "").split(".")[0] not in ("grpc", "google"):
        raise
    raise ModuleNotFoundError(
        "cubage.plugin needs grpcio and protobuf: pip install grpcio protobuf, "
        "or apt-get install python3-grpcio python3-protobuf",
        name=missing.name,
    ) from missing

from ._algorithm import Algorithm, Param, Turn, TurnRequest
from ._errors import Cancelled, Infeasible, InvalidLP, LPError, NotApplicable, Unbounded
from ._instance import UNLIMITED, Axle, Axles, Container, Instance, Item, Obstacle, Rate, Size
from ._lp import LP, MAX_LP_NUMBER, LPSolution
from ._plan import Baseline, Box, Check, Guarantee, Load, Plan, Target, Update
from ._request import Request

__all__ = [
    "LP", "MAX_LP_NUMBER", "UNLIMITED", "Algorithm", "Axle", "Axles", "Baseline", "Box", "Cancelled", "Check",
    "Container", "Guarantee", "Infeasible", "Instance", "InvalidLP", "Item", "LPError", "LPSolution", "Load",
    "NotApplicable", "Obstacle", "Param", "Plan", "Rate", "Request", "Size", "Target", "Turn", "TurnRequest",
    "Unbounded", "Update", "serve",
]
