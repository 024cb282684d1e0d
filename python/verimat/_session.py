"""The one child process that is kept between calls, for all threads."""

from __future__ import annotations

import atexit
import os
import threading
import time

from . import _frame
from ._child import Child, RetiredError
from ._command import Command, CommandError, find_command
from ._frame import Message

# By the exit status that the command would have had.
_ERRORS: dict[int, type[Exception]] = {2: ValueError, 3: MemoryError}


class _Session:
    def __init__(self) -> None:
        self.command: Command | None = None
        self.child: Child | None = None
        self.turn = threading.Lock()
        # Keeps a fork from copying pipes of which `child` does not know.
        self.pipes = threading.RLock()

    def ask(self, request: list[memoryview], timeout: float | None) -> Message:
        """Starting a process does not count against the timeout."""
        try:
            if self.child and self.child.running:
                try:
                    return self.child.ask(request, timeout)
                except RetiredError:
                    pass
            self.stop()
            with self.pipes:
                self.child = Child(find_command(self.command))
            self.child.greet()
            return self.child.ask(request, timeout)
        except BaseException:
            # Also for Ctrl-C: the work must stop, and its reply must reach no later call.
            self.stop()
            raise

    def stop(self) -> None:
        with self.pipes:
            child, self.child = self.child, None
            if child:
                child.stop()

    def forked(self) -> None:
        if self.child:
            self.child.disown()
        self.child, self.turn, self.pipes = None, threading.Lock(), threading.RLock()


_session = _Session()
atexit.register(_session.stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=lambda: _session.pipes.acquire(),
        after_in_parent=lambda: _session.pipes.release(),
        after_in_child=_session.forked,
    )


def ask(request: Message, timeout: float | None) -> Message:
    """The reply to a request. Threads take turns, and waiting counts against the timeout."""
    packed = _frame.pack(request)
    if timeout is None or timeout > threading.TIMEOUT_MAX:
        with _session.turn:
            reply = _session.ask(packed, None)
    elif timeout > 0:
        deadline = time.monotonic() + timeout
        if not _session.turn.acquire(timeout=timeout):
            raise TimeoutError("verimat was busy with the call of another thread")
        try:
            reply = _session.ask(packed, deadline - time.monotonic())
        finally:
            _session.turn.release()
    else:
        raise ValueError(f"The timeout is {timeout}, expected a positive number")
    if "complaint" in reply:
        raise _ERRORS.get(reply["exit"], CommandError)(reply["complaint"])
    return reply


def stop() -> None:
    """Ends the child process and frees its memory. The next call starts another."""
    with _session.turn:
        _session.stop()


def configure(*, command: Command | None) -> None:
    """Names the `verimat` command: a path, or a list of words. None restores the default."""
    with _session.turn:
        _session.stop()
        _session.command = command
