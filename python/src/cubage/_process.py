"""One running `cubage pipe`, which answers many threads at once."""

from __future__ import annotations

import itertools
import os
import re
import subprocess
import tempfile
import threading
from collections.abc import Iterator, Sequence
from queue import SimpleQueue
from typing import NamedTuple

_ANSWER = re.compile(rb'\{"id":(\d+),')
_SECONDS_TO_END = 3
_LONGEST_QUOTE = 1000


class Ended(NamedTuple):
    """Takes the place of each answer that the process still owed."""

    cause: str
    on_purpose: bool


# Unlike a lock or a future, a SimpleQueue cannot be left half changed by Ctrl-C.
Mailbox = SimpleQueue[bytes | Ended]


class Process:
    """Threads of its own do the reading and writing, so Ctrl-C in a caller never cuts a line short."""

    def __init__(self, command: Sequence[str]) -> None:
        self.ended: Ended | None = None
        self.greeting = Mailbox()
        self._waiting = {0: self.greeting}
        self._ids = itertools.count(1)
        self._outbox: SimpleQueue[str | None] = SimpleQueue()
        with _forking:
            self._stderr = tempfile.TemporaryFile(buffering=0)
            try:
                # A group of its own keeps the terminal's Ctrl-C from it. The pipes have no buffers,
                # whose locks a fork would copy while they are held.
                self._child = subprocess.Popen(
                    command, bufsize=0, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self._stderr,
                    start_new_session=True, creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
                )
            except OSError:
                self._stderr.close()
                raise
            assert self._child.stdin and self._child.stdout
            self._stdin, self._stdout = self._child.stdin, self._child.stdout
            _running.add(self)
        threading.Thread(target=self._write, name="cubage-writer", daemon=True).start()
        threading.Thread(target=self._read, name="cubage-reader", daemon=True).start()

    def send(self, fields: str) -> tuple[int, Mailbox]:
        """Send a request that has these JSON members. Return its id, and where its answer will be put."""
        number, mailbox = next(self._ids), Mailbox()
        self._waiting[number] = mailbox
        self._outbox.put(f'{{"id":{number},{fields}}}\n')
        if self.ended is not None:
            self._end(self.ended)
        return number, mailbox

    def cancel(self, number: int) -> None:
        if self._waiting.pop(number, None) is not None:
            self._outbox.put(f'{{"id":{number},"call":"cancel"}}\n')

    def close(self) -> None:
        """End the process, which stops when its input does."""
        self._end(Ended("the client was closed", on_purpose=True))
        try:
            self._child.wait(_SECONDS_TO_END)
        except subprocess.TimeoutExpired:
            self._child.kill()

    def _end(self, ended: Ended) -> None:
        self.ended = self.ended or ended
        self._outbox.put(None)
        while True:
            try:
                _, mailbox = self._waiting.popitem()
            except KeyError:
                return
            mailbox.put(self.ended)

    def _write(self) -> None:
        with self._stdin:
            while True:
                # After each write this thread must wait for the interpreter's lock, so it takes all that has come.
                lines = [self._outbox.get() for _ in range(max(1, self._outbox.qsize()))]
                if None in lines:
                    return
                unwritten = memoryview("".join(filter(None, lines)).encode())
                try:
                    while unwritten:
                        unwritten = unwritten[self._stdin.write(unwritten):]
                except OSError:
                    return  # the reader finds out why

    def _read(self) -> None:
        cause = None
        with self._stdout, self._stderr:
            for line in self._lines():
                answer = _ANSWER.match(line)
                if answer is None:
                    cause = f"it wrote {line[:_LONGEST_QUOTE]!r}, which is not an answer"
                    self._child.kill()
                    break
                mailbox = self._waiting.pop(int(answer[1]), None)
                if mailbox is not None:
                    mailbox.put(line)
            status = self._child.wait()
            self._end(Ended(cause or self._describe_exit(status), on_purpose=False))
        _running.discard(self)

    def _lines(self) -> Iterator[bytes]:
        unfinished: list[bytes] = []
        for chunk in iter(lambda: self._stdout.read(1 << 16), b""):
            *ends, rest = chunk.split(b"\n")
            for end in ends:
                yield b"".join([*unfinished, end])
                unfinished.clear()
            unfinished.append(rest)

    def _describe_exit(self, status: int) -> str:
        cause = f"it was ended by signal {-status}" if status < 0 else f"it exited with status {status}"
        self._stderr.seek(0)
        said = self._stderr.read(_LONGEST_QUOTE).decode(errors="replace").strip()
        return f"{cause}: {said}" if said else cause

    def _disown(self) -> None:
        """Let go of the parent's process after a fork. While this copy of its input is open, it could not end."""
        for file in (self._stdin, self._stdout, self._stderr):
            file.close()
        self._child.returncode = 0  # so that Popen neither waits for it nor kills it
        self._end(Ended("it belongs to the process that this one was forked from", on_purpose=False))


_running: set[Process] = set()
# A fork waits until a process that is being started has its pipes in _running.
_forking = threading.RLock()


def _after_fork_in_child() -> None:
    global _forking
    _forking = threading.RLock()
    while _running:
        _running.pop()._disown()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=lambda: _forking.acquire(),
        after_in_parent=lambda: _forking.release(),
        after_in_child=_after_fork_in_child,
    )
