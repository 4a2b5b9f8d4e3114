"""The calls of the package."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Generator, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from . import _json, models
from ._errors import CubageError, InputError, SettingsError, UnavailableError
from ._local import Local, error_of
from ._options import Duration, File, Flag, Params, flags, pairs, solve_options
from ._plan import Plan, ReadProblem
from ._transport import Call, Options, Request, Transport, wait
from .models import Problem, Solution, Verdict

if TYPE_CHECKING:
    import ssl

ProblemLike = Problem | Mapping[str, Any]
SolutionLike = Solution | Mapping[str, Any]

_FORMATS = ("html", "xlsx", "csv", "json")
_SOLVES_ON_SERVER = 4


class _Solve(NamedTuple):
    """A solve that is under way, with what its plan needs of the problem."""

    call: Call
    problem: str
    warnings: list[str]


class Client:
    """Calls a cubage process of its own, or a server. Threads may share it, and it may be used after a fork."""

    def __init__(
        self, server: str | None = None, *,
        token: str | None = None, tls: ssl.SSLContext | None = None, timeout: float = 3600,
        binary: File | None = None, config: File | None = None, plugin_dir: File | None = None, lp: str | None = None,
        threads: int | None = None,
    ) -> None:
        """Make a client. Nothing is started or contacted before the first call.

        server: the address of `cubage serve`. Without it, the client keeps a process alive.
        token, tls, timeout: for a server, its token, the certificates to trust, and the seconds to wait for an answer.
        binary: the cubage command. By default it is that of CUBAGE_BINARY, of the wheel, or of the PATH.
        config, plugin_dir, lp: for a process, what --config, --plugin-dir and --lp are on the command line.
        threads: the cores that a process uses, or the problems of a batch that a server gets at once.
        """
        settings: dict[str, Flag] = {"config": config, "plugin_dir": plugin_dir, "lp": lp}
        if server is None:
            _refuse({"token": token, "tls": tls}, "needs a server")
        else:
            _refuse(settings, "is for the server to set")
        if threads is not None and threads < 0:
            raise SettingsError.of("threads", f"must be 0 or more, not {threads}")
        # A server has no presets, so this process reads files for it too.
        self._local = Local(None if binary is None else os.fspath(binary), flags({**settings, "threads": threads}))
        self._transport: Transport = self._local
        if server is not None:
            from ._server import Server  # HTTP and TLS would double the time that importing cubage takes

            self._transport = Server(server, token, tls, timeout, threads or _SOLVES_ON_SERVER)

    def solve(
        self, problem: ProblemLike, *, time: Duration | None = None, effort: int | None = None,
        algorithm: str | None = None, seed: int | None = None, params: Params | None = None, threads: int | None = None,
    ) -> Plan:
        """Pack a problem, and return its verified plan. If some pieces do not fit, the plan's status is "partial".

        time: the limit, 2 seconds by default. A solve ends sooner if it proves its plan optimal.
        effort: a limit on work instead of time, which gives the same plan on every run.
        algorithm: a name from `cubage algorithms`; "auto" by default.
        seed: seeds the random choices.
        params: values by "NAME" for the chosen algorithm, or by "ALGORITHM.NAME".
        threads: the cores to use; all by default. A server decides that itself.

        Raises InputError, with the path of each fault, for a problem that is wrong.
        """
        solve = self._start(problem, solve_options(time, effort, algorithm, seed, params, threads), batch=False)
        try:
            return self._finish(solve)
        finally:
            solve.call.cancel()

    def solve_many(
        self, problems: Iterable[ProblemLike | CubageError], *, time: Duration | None = None, effort: int | None = None,
        algorithm: str | None = None, seed: int | None = None, params: Params | None = None,
    ) -> Generator[Plan | CubageError, None, None]:
        """Pack problems side by side, one on each core, and yield their plans in the order of the problems.

        A problem that fails yields its error in place of a plan, as does an error among the problems, such as
        those of read_many. Only SettingsError and UnavailableError are raised, since they would befall all the rest.
        The problems are taken a little ahead of the plans, so there may be any number. The options are those of solve.
        """
        if isinstance(problems, (str, os.PathLike, Mapping, Problem)):
            raise InputError.of("problems", "must be a list or another iterable of problems; read_many reads a file")
        return self._solve_many(iter(problems), solve_options(time, effort, algorithm, seed, params))

    def verify(self, problem: ProblemLike, solution: SolutionLike) -> Verdict:
        """Check a plan, whichever tool made it, against every rule of its problem."""
        request = Request("verify", problem=_problem_json(problem), solution=_json.dumps(solution))
        return Verdict.from_dict(wait(self._transport, request))

    def render(self, problem: ProblemLike, solution: SolutionLike, format: str) -> bytes:
        """Verify a plan, whichever tool made it, and return it as a file of the format html, xlsx, csv or json."""
        return self._render(_problem_json(problem), solution, format)

    def read(
        self, source: File | ProblemLike, *, containers: str | Sequence[str] = (), pallets: str | Sequence[str] = (),
        columns: Mapping[str, str] | None = None, **options: Flag,
    ) -> ReadProblem:
        """Read a spreadsheet, or a JSON or YAML file, as `cubage solve` does. The source may also be a problem.

        containers, pallets: as for --container and --pallet, such as "40hc" or ["20gp,cost=1900", "120x80x100cm"].
        columns: the header or letter of the column for a field, such as {"quantity": "Cartons"}.
        options: any other flag of `cubage solve` that shapes the problem, such as unit="cm" or min_support=0.8.
        """
        problems = self._read(source, containers, pallets, columns, options, batch=False)
        if not problems:
            raise InputError.of(str(source), "the input is empty")
        if isinstance(problems[0], CubageError):
            raise problems[0]
        return problems[0]

    def read_many(
        self, source: File, *, containers: str | Sequence[str] = (), pallets: str | Sequence[str] = (),
        columns: Mapping[str, str] | None = None, **options: Flag,
    ) -> list[ReadProblem | CubageError]:
        """Read JSON Lines, or a spreadsheet of orders with columns={"order": HEADER}. The options are those of read.

        An order that has faults gives its error in place of a problem.
        """
        return self._read(source, containers, pallets, columns, options, batch=True)

    def close(self) -> None:
        """End the process or the connections, and any calls under way. A later call starts afresh."""
        self._transport.close()
        self._local.close()

    def __enter__(self) -> Client:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def _start(self, problem: ProblemLike, options: Options, batch: bool) -> _Solve:
        text = _problem_json(problem)
        call = self._transport.start(Request("solve", options, text, batch=batch))
        return _Solve(call, text, problem.warnings if isinstance(problem, ReadProblem) else [])

    def _finish(self, solve: _Solve) -> Plan:
        plan = Plan.from_dict(solve.call.result())
        plan._problem, plan._client = solve.problem, self
        plan.warnings[:0] = [warning for warning in solve.warnings if warning not in plan.warnings]
        return plan

    def _solve_many(
        self, problems: Iterable[ProblemLike | CubageError], options: Options,
    ) -> Generator[Plan | CubageError, None, None]:
        queue: deque[_Solve | CubageError] = deque()
        source_errors: list[Exception] = []
        try:
            for problem in _until_error(problems, source_errors):
                queue.append(self._start_in_batch(problem, options))
                while queue and (len(queue) >= self._transport.ahead or _is_done(queue[0])):
                    yield self._take(queue)
            while queue:
                yield self._take(queue)
        finally:
            for entry in queue:
                if isinstance(entry, _Solve):
                    entry.call.cancel()
        if source_errors:
            raise source_errors[0]

    def _start_in_batch(self, problem: ProblemLike | CubageError, options: Options) -> _Solve | CubageError:
        if isinstance(problem, CubageError):
            return problem
        try:
            return self._start(problem, options, batch=True)
        except SettingsError:
            raise
        except InputError as error:
            return error

    def _take(self, queue: deque[_Solve | CubageError]) -> Plan | CubageError:
        """Wait for the first outcome. It stays in the queue meanwhile, so that Ctrl-C cancels it with the rest."""
        first = queue[0]
        outcome: Plan | CubageError
        try:
            outcome = first if isinstance(first, CubageError) else self._finish(first)
        except (SettingsError, UnavailableError):
            raise
        except CubageError as error:
            outcome = error
        queue.popleft()
        return outcome

    def _render(self, problem: str, solution: SolutionLike, format: str) -> bytes:
        if format not in _FORMATS:
            raise InputError.of("format", f"{format!r} is not one of {', '.join(_FORMATS)}")
        request = Request("render", problem=problem, solution=_json.dumps(solution), format=format)
        return bytes(wait(self._transport, request))

    def _read(
        self, source: File | ProblemLike, containers: Flag, pallets: Flag, columns: Mapping[str, str] | None,
        others: Mapping[str, Flag], batch: bool,
    ) -> list[ReadProblem | CubageError]:
        options = [*flags({"container": containers, "pallet": pallets, "column": pairs(columns)}), *flags(others)]
        if isinstance(source, (str, os.PathLike)):
            request = Request("read", options, file=os.path.abspath(source), batch=batch)
        else:
            request = Request("read", options, problem=_problem_json(source), batch=batch)
        reading = wait(self._local, request)
        mappings = [models.Mapping.from_dict(mapping) for mapping in reading["mappings"]]
        earlier = source if isinstance(source, ReadProblem) else ReadProblem(items=[])
        problems: list[ReadProblem | CubageError] = []
        for entry in reading["problems"]:
            if "error" in entry:
                problems.append(error_of(entry["error"]))
                continue
            problem = ReadProblem.from_dict(entry["problem"])
            problem._warnings = earlier.warnings + entry.get("warnings", [])
            problem._mappings = earlier.mappings + mappings
            problems.append(problem)
        return problems


def _refuse(arguments: Mapping[str, object], reason: str) -> None:
    for name, value in arguments.items():
        if value is not None:
            raise SettingsError.of(name, reason)


def _problem_json(problem: ProblemLike) -> str:
    if not isinstance(problem, (Problem, Mapping)):
        hint = "; cubage.read reads a file" if isinstance(problem, (str, os.PathLike)) else ""
        raise InputError.of("", f"a problem must be a Problem or a dict, not a {type(problem).__name__}{hint}")
    return _json.dumps(problem)


def _is_done(entry: _Solve | CubageError) -> bool:
    return not isinstance(entry, _Solve) or entry.call.done()


def _until_error(
    problems: Iterable[ProblemLike | CubageError], errors: list[Exception],
) -> Iterable[ProblemLike | CubageError]:
    """Keep an error of the caller's iterable for later, so that the problems before it still get their plans."""
    try:
        for problem in problems:  # `yield from` would close a generator that the caller may go on with
            yield problem
    except Exception as error:
        errors.append(error)


default = Client()
"""The client behind cubage.solve and the other functions."""
