"""Runs work in another process, for both the service and the command line."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection
from typing import Any, TypeVar

from verify.base import Error, fault_of_the_machine
from verify.base.memory import keep_freed_memory

T = TypeVar("T")
STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM)


class TooSlow(Exception):
    """The work exceeded its time limit, and was stopped."""


class Crashed(Exception):
    """The work raised an unexpected exception, or its process died."""


class Worker:
    """A process that does one piece of work at a time, and ends with its parent.

    `receive` gives the outcome of `first`, and then that of each piece of work sent.
    A `fresh` one inherits nothing, such as a socket.
    """

    def __init__(
        self, first: Callable[[], object] | None = None, niceness: int = 0, *, fresh: bool = False
    ) -> None:
        forks = can_fork() and not fresh
        processes: Any = multiprocessing.get_context("fork" if forks else "spawn")
        self.pipe, theirs = processes.Pipe()
        self.process = processes.Process(target=_serve, args=(theirs, first, niceness))
        with theirs, _stop_signals_held(forks):
            self.process.start()

    def send(self, work: Callable[[], object]) -> None:
        """Send a piece of work, which must pickle, as a `partial` of a module's function does."""
        with suppress(OSError):  # if it has died, `receive` says so
            self.pipe.send(work)

    def receive(self, seconds: float | None = None) -> Any:
        """Wait for the next outcome. Raises `TooSlow`, `Crashed`, or the work's own `Error`."""
        try:
            if not self.pipe.poll(seconds):
                raise TooSlow
            outcome = self.pipe.recv()
        except (EOFError, OSError):
            self.process.kill()
            self.process.join()
            raise Crashed("its process was killed, or ran out of memory") from None
        if isinstance(outcome, Exception):
            raise outcome
        return outcome

    def close(self) -> None:
        self.process.kill()
        self.process.join()
        self.pipe.close()


def can_fork() -> bool:
    """Return whether forking, which is faster than spawning, is safe: on Linux, with no threads."""
    return sys.platform == "linux" and threading.active_count() == 1


def cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


@contextmanager
def gc_disabled() -> Iterator[None]:
    """Pause garbage collection, which takes a quarter of a layout's time and frees little."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _serve(pipe: Connection, first: Callable[[], object] | None, niceness: int) -> None:
    # The parent handles signals to the process group, since it may let running work finish.
    for stop in STOP_SIGNALS:
        signal.signal(stop, signal.SIG_IGN)
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    with suppress(EOFError, OSError):  # the parent has gone
        if first:
            pipe.send(_outcome(first))
        keep_freed_memory()
        gc.freeze()
        if hasattr(os, "nice"):
            os.nice(niceness)
        while True:
            pipe.send(_outcome(pipe.recv()))


def _outcome(work: Callable[[], T]) -> T | Exception:
    try:
        return work()
    except Error as fault:
        return Error(str(fault))
    except (OSError, MemoryError) as fault:
        return fault_of_the_machine(fault)
    except Exception as fault:
        if os.environ.get("SLIDEWAY_DEBUG"):
            traceback.print_exc()
        return Crashed(f"{type(fault).__name__}: {fault}")


def _exit_with_parent() -> None:
    """Exit when the parent does, since only the parent enforces the time limit."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


@contextmanager
def _stop_signals_held(forks: bool) -> Iterator[None]:
    """Block the stop signals. A new process inherits the mask, which protects its start-up."""
    if sys.platform == "win32":
        yield
        return
    if not forks:
        from multiprocessing import resource_tracker

        resource_tracker.ensure_running()  # starting it later would unblock the signals
    before = signal.pthread_sigmask(signal.SIG_BLOCK, STOP_SIGNALS)
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)
