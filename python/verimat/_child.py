"""One process of `verimat serve`."""

from __future__ import annotations

import contextlib
import os
import signal
import subprocess
import sys
import tempfile
import threading
from io import RawIOBase
from typing import cast

from . import _frame
from ._command import REMEDY, CommandError, numpy_blas
from ._frame import Message
from ._version import __version__

_PROTOCOL = 1
# A first start may fetch and compile dependencies.
_START_SECONDS = 120.0
# For a process that has closed its pipes to report its status.
_EXIT_SECONDS = 5.0
# What Linux lets anyone have. A large matrix then crosses in few turns.
_PIPE_BYTES = 1 << 20
# The end of standard error that a complaint quotes.
_QUOTED_BYTES = 2000


class RetiredError(CommandError):
    """The process left in good order, to give back its memory. Another can answer."""


class Child:
    """It has a session of its own, so Ctrl-C reaches Python alone."""

    def __init__(self, command: list[str]) -> None:
        self._name = command[0]
        self._errors = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115
        offer = {"VERIMAT_BLAS_FIRST": numpy_blas() or "", "NO_COLOR": "1"}
        try:
            self._process = subprocess.Popen(
                [*command, "serve"],
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._errors,
                env={**offer, **os.environ},
                start_new_session=True,
            )
        except OSError as error:
            self._errors.close()
            raise CommandError(f"Cannot start {self._name}: {error}") from None
        self._requests = cast(RawIOBase, self._process.stdin)
        self._replies = cast(RawIOBase, self._process.stdout)
        if sys.platform == "linux":
            import fcntl

            for pipe in (self._requests, self._replies):
                with contextlib.suppress(OSError):
                    fcntl.fcntl(pipe, fcntl.F_SETPIPE_SZ, _PIPE_BYTES)

    @property
    def running(self) -> bool:
        """Whether it has not been seen to end."""
        return self._process.poll() is None

    def greet(self) -> None:
        """Waits for the first message, and checks the version in it."""
        try:
            greeting = self.ask([], _START_SECONDS)
        except (CommandError, TimeoutError) as error:
            raise CommandError(f"{error}\n{REMEDY}") from None
        version = str(greeting.get("version"))
        same = version.split(".")[:2] == __version__.split(".")[:2]
        if not same or greeting.get("protocol") != _PROTOCOL:
            raise CommandError(
                f"{self._name} has version {version}, which this package cannot use. {REMEDY}"
            )

    def ask(self, request: list[memoryview], timeout: float | None) -> Message:
        """The reply. After any exception the process is of no further use."""
        if timeout is None:
            return self._exchange(request)
        late = threading.Event()

        def expire() -> None:
            late.set()
            self._kill()

        timer = threading.Timer(timeout, expire)
        timer.daemon = True
        try:
            timer.start()
            reply = self._exchange(request)
        except CommandError:
            if not late.is_set():
                raise
        finally:
            timer.cancel()
        timer.join()
        if late.is_set():
            raise TimeoutError(f"{self._name} gave no answer in time, and was stopped")
        return reply

    def _exchange(self, request: list[memoryview]) -> Message:
        try:
            _frame.write(self._requests, request)
            return _frame.read(self._replies)
        except _frame.ForeignOutputError as error:
            raise CommandError(f"{self._name} printed {str(error)!r}...") from None
        except (EOFError, BrokenPipeError):
            raise self._ending() from None

    def _ending(self) -> CommandError:
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._process.wait(_EXIT_SECONDS)
        status = self._process.returncode
        self._errors.seek(max(0, self._errors.seek(0, os.SEEK_END) - _QUOTED_BYTES))
        words = self._errors.read().decode(errors="replace").strip()
        kind = RetiredError if status == 0 else CommandError
        return kind(f"{self._name} ended with status {status}. {words}".strip())

    def _kill(self) -> None:
        """A computation hears nothing, so it is not asked. The launcher goes with it."""
        if not self.running:
            return
        if sys.platform == "win32":
            self._process.kill()
        else:
            with contextlib.suppress(ProcessLookupError, PermissionError):
                os.killpg(self._process.pid, signal.SIGKILL)

    def stop(self) -> None:
        """Ends the process at once."""
        self._kill()
        self._process.wait()
        self.disown()

    def disown(self) -> None:
        """Closes this side of the pipes. After a fork, the process stays the parent's."""
        for file in (self._requests, self._replies, self._errors):
            file.close()
        self._process.returncode = self._process.returncode or 0
