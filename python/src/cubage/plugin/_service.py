"""The three calls of the protocol's service Algorithms."""

import contextlib
import threading
import traceback
from collections.abc import Generator, Iterable, Iterator, Sequence

import grpc

from . import _decode, _encode
from ._algorithm import Algorithm
from ._errors import Cancelled, NotApplicable
from ._pb import cubage_plugin_pb2 as pb
from ._stream import Stream


class Service:
    """Offers algorithms to the host."""

    def __init__(self, algorithms: Sequence[Algorithm]) -> None:
        for algorithm in algorithms:
            if not isinstance(algorithm, Algorithm):
                raise TypeError(f"serve takes objects of a subclass of Algorithm, as in serve(Mine()): {algorithm!r}")
        self._algorithms = {algorithm.name: algorithm for algorithm in algorithms}
        self._description = pb.Description(algorithms=[_encode.info(algorithm) for algorithm in algorithms])

    def describe(self, _request: pb.DescribeRequest, _call: object) -> pb.Description:
        return self._description

    def turn(self, request: pb.TurnRequest, _call: object) -> pb.TurnReply:
        try:
            turn = self._algorithms[request.algorithm].turn(_decode.turn_request(request))
            return pb.TurnReply() if turn is None else pb.TurnReply(share=turn.share, breaks_ties=turn.breaks_ties)
        except BaseException as raised:
            return pb.TurnReply(error=_report(request.algorithm, raised))

    def solve(self, messages: Iterator[pb.HostMessage], call: grpc.ServicerContext) -> Iterator[pb.PluginMessage]:
        request = next(messages).request
        stream = Stream()
        if not call.add_callback(stream.close):
            stream.close()  # the call has ended already
        threading.Thread(target=_listen, args=(messages, stream), daemon=True).start()
        # The algorithm has a thread of its own, so that its LPs can be sent while it waits for them.
        threading.Thread(target=self._run, args=(request, stream), daemon=True).start()
        return stream.outgoing()

    def _run(self, request: pb.Request, stream: Stream) -> None:
        # This stands if the exception cannot even be put into words.
        error: pb.Error | None = pb.Error(kind=pb.Error.CRASHED)
        try:
            self._send_plans(request, stream)
            error = None
        except BaseException as raised:
            error = _report(request.algorithm, raised)
        finally:
            stream.send(pb.PluginMessage(done=pb.Done(error=error)))

    def _send_plans(self, request: pb.Request, stream: Stream) -> None:
        algorithm = self._algorithms[request.algorithm]
        results = algorithm.solve(_decode.request(request, algorithm.params, stream))
        if not isinstance(results, Iterable):
            raise TypeError("solve must yield its plans, not return them")
        try:
            for result in results:
                stream.send(pb.PluginMessage(update=_encode.update(result)))
                if stream.cancelled:
                    break
        finally:
            if isinstance(results, Generator):
                results.close()  # its own clean-up comes before Done, and so before the next run


def _listen(messages: Iterator[pb.HostMessage], stream: Stream) -> None:
    with contextlib.suppress(grpc.RpcError):  # the host has hung up
        for message in messages:
            stream.receive(message)
    stream.cancel()


def _report(algorithm: str, raised: BaseException) -> pb.Error:
    """Return the error for the host, and print a failure's traceback, which `cubage plugin check` shows."""
    if not isinstance(raised, (NotApplicable, Cancelled)):
        traceback.print_exception(raised)
    return _encode.error(algorithm, raised)
