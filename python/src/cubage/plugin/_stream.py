"""The messages of one run, passed between the algorithm's threads and gRPC's."""

import itertools
import threading
from collections import deque
from collections.abc import Iterator

from ._errors import Cancelled
from ._pb import cubage_plugin_pb2 as pb


class Stream:
    """Both directions of a run. Any thread may use it."""

    def __init__(self) -> None:
        self.cancelled = False
        self._closed = False
        self._changed = threading.Condition()
        self._outbox: deque[pb.PluginMessage] = deque()
        self._queued = self._sent = 0
        self._replies: dict[int, pb.LPReply] = {}
        self._models = itertools.count(1)

    def new_model(self) -> int:
        """Return a number for an LP."""
        with self._changed:
            return next(self._models)

    def send(self, message: pb.PluginMessage) -> None:
        """Return when the message has left, or the stream has closed.

        An algorithm that went on at once could hold the interpreter, or crash, with its plan unsent.
        """
        with self._changed:
            self._outbox.append(message)
            self._queued += 1
            place = self._queued
            self._changed.notify_all()
            self._changed.wait_for(lambda: self._sent >= place or self._closed)

    def solve(self, call: pb.LPCall) -> pb.LPReply:
        """Send an LP, and wait for its reply. The host stops its LPs itself when a run ends."""
        if self.cancelled:
            raise Cancelled
        self.send(pb.PluginMessage(lp=call))
        with self._changed:
            self._changed.wait_for(lambda: call.model in self._replies or self.cancelled)
            if self.cancelled:
                raise Cancelled
            return self._replies.pop(call.model)

    def outgoing(self) -> Iterator[pb.PluginMessage]:
        """Yield what is sent, up to Done."""
        try:
            while True:
                with self._changed:
                    self._changed.wait_for(lambda: self._outbox or self._closed)
                    if self._closed:
                        return
                    message = self._outbox.popleft()
                yield message
                if message.HasField("done"):
                    return
                with self._changed:
                    self._sent += 1
                    self._changed.notify_all()
        finally:
            self.close()

    def receive(self, message: pb.HostMessage) -> None:
        """Take a message from the host. One of an unknown kind is a later release's, and is ignored."""
        if message.HasField("cancel"):
            self.cancel()
        elif message.HasField("lp"):
            with self._changed:
                self._replies[message.lp.model] = message.lp
                self._changed.notify_all()

    def cancel(self) -> None:
        """Tell the algorithm to stop. It can still send."""
        with self._changed:
            self.cancelled = True
            self._changed.notify_all()

    def close(self) -> None:
        """Release every thread that waits: nothing more can be sent."""
        with self._changed:
            self._closed = True
            self.cancel()
