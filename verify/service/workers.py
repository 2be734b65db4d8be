"""A bounded pool of warm processes. One that dies, or runs out of time, is replaced."""

import asyncio
import gc
import multiprocessing
import os
import signal
import sys
import threading
import time
from collections.abc import Awaitable, Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from functools import partial
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection
from typing import Any, TypeVar

from verify.errors import Error

T = TypeVar("T")
WORKING_LIFE = 40  # seconds of work: each layout leaves 0.3 MB of font set-up behind
START_LIMIT = 120  # seconds
STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM)


class Busy(Exception):
    """The queue is full."""


class Abandoned(Exception):
    """Nobody was waiting for the work by the time that its turn came."""


class TooSlow(Exception):
    """The work passed its time limit, and was stopped."""


class Crashed(Exception):
    """The work broke down, or its process died."""


def _serve(pipe: Connection, warm_up: Callable[[], None], niceness: int) -> None:
    # A signal to the whole group is the server's to handle: it lets running work finish.
    for stop in STOP_SIGNALS:
        signal.signal(stop, signal.SIG_IGN)
    threading.Thread(target=_exit_with_server, daemon=True).start()
    with suppress(EOFError, OSError):  # the server has gone
        pipe.send(_outcome(warm_up))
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
    except Exception as fault:
        return Crashed(f"{type(fault).__name__}: {fault}")


def _exit_with_server() -> None:
    """Once that is killed, nothing else would hold this process to its time limit."""
    if server := multiprocessing.parent_process():
        server.join()
        os._exit(1)


@contextmanager
def _stop_signals_held() -> Iterator[None]:
    """A new process inherits this, and so is safe from them while it is still importing."""
    if sys.platform == "win32":
        yield
        return
    resource_tracker.ensure_running()  # whose own start would release them
    before = signal.pthread_sigmask(signal.SIG_BLOCK, STOP_SIGNALS)
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


class _Worker:
    def __init__(self, warm_up: Callable[[], None], niceness: int) -> None:
        processes = multiprocessing.get_context("spawn")  # the server has threads
        self.pipe, theirs = processes.Pipe()
        self.process = processes.Process(target=_serve, args=(theirs, warm_up, niceness))
        with theirs, _stop_signals_held():
            self.process.start()
        self.worked, self.is_warm, self.is_sound = 0.0, False, True

    def await_warmth(self) -> None:
        if not self.is_warm:
            _value(self._answer(START_LIMIT))
            self.is_warm = True

    def do(self, work: Callable[[], T], seconds: float) -> T:
        self.is_sound = False
        self.await_warmth()
        start = time.monotonic()
        with suppress(OSError):  # if it has died, that shows next
            self.pipe.send(work)
        outcome: T | Exception = self._answer(seconds)
        self.worked, self.is_sound = self.worked + time.monotonic() - start, True
        return _value(outcome)

    def _answer(self, seconds: float) -> Any:
        try:
            if not self.pipe.poll(seconds):
                raise TooSlow
            return self.pipe.recv()
        except (EOFError, OSError):
            raise Crashed("its process was killed, or ran out of memory") from None

    @property
    def is_spent(self) -> bool:
        return not (self.is_sound and self.worked < WORKING_LIFE and self.process.is_alive())

    def is_ready(self) -> bool:
        return not self.is_spent and (self.is_warm or self.pipe.poll())

    def stop(self) -> None:
        self.process.kill()
        self.process.join()
        self.pipe.close()


def _value(outcome: T | Exception) -> T:
    if isinstance(outcome, Exception):
        raise outcome
    return outcome


class Workers:
    """Use it from one event loop."""

    def __init__(
        self,
        count: int,
        queue: int,
        seconds: float,
        warm_up: Callable[[], None],
        niceness: int = 0,
    ) -> None:
        self._new = partial(_Worker, warm_up, niceness)
        self._places, self._seconds = count + queue, seconds
        self._turn, self._threads = asyncio.Semaphore(count), ThreadPoolExecutor(count)
        self._idle = [self._new() for _ in range(count)]

    def await_warmth(self) -> None:
        for worker in self._idle:
            worker.await_warmth()

    @contextmanager
    def place(self) -> Iterator[None]:
        """In the queue. Hold one while gathering work for `run`, and until that returns."""
        if self._places == 0:
            raise Busy
        self._places -= 1
        try:
            yield
        finally:
            self._places += 1

    async def run(self, work: Callable[[], T], is_abandoned: Callable[[], Awaitable[bool]]) -> T:
        """`work` must pickle, as a `partial` of a module's function does."""
        async with self._turn:
            if await is_abandoned():
                raise Abandoned
            self._replace_spent()
            worker = max(self._idle, key=_Worker.is_ready)
            self._idle.remove(worker)
            try:
                loop = asyncio.get_running_loop()
                return await loop.run_in_executor(self._threads, worker.do, work, self._seconds)
            finally:
                self._idle.insert(0, worker)  # one takes most work, so they wear out in turn
                self._replace_spent()

    def _replace_spent(self) -> None:
        for index, worker in enumerate(self._idle):
            if worker.is_spent:
                worker.stop()
                with suppress(OSError):  # no process can start now: the next job tries again
                    self._idle[index] = self._new()

    def stop(self) -> None:
        """Once nothing is in `run`."""
        for worker in self._idle:
            worker.stop()
        self._threads.shutdown()
