"""A bounded pool of warm processes. One that dies, or runs out of time, is replaced."""

import asyncio
import gc
import multiprocessing
import os
import signal
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import partial
from multiprocessing.connection import Connection
from queue import SimpleQueue
from typing import Any, TypeVar

from verify.errors import Error

T = TypeVar("T")
JOBS_PER_WORKER = 200  # native libraries keep a little of every layout
START_LIMIT = 120  # seconds


class Busy(Exception):
    """The queue is full."""


class TooSlow(Exception):
    """The work passed its time limit, and was stopped."""


class Crashed(Exception):
    """The work broke down, or its process died."""


def _serve(pipe: Connection, warm_up: Callable[[], object], niceness: int) -> None:
    # A signal to the whole group is the server's to handle: it lets running work finish.
    for stop in (signal.SIGINT, signal.SIGTERM):
        signal.signal(stop, signal.SIG_IGN)
    warm_up()
    gc.freeze()
    if hasattr(os, "nice"):
        os.nice(niceness)
    with suppress(EOFError, OSError):  # the server has gone
        pipe.send(None)
        while True:
            work = pipe.recv()
            try:
                pipe.send(work())
            except Error as fault:
                pipe.send(Error(str(fault)))
            except Exception as fault:
                pipe.send(Crashed(f"{type(fault).__name__}: {fault}"))


class _Worker:
    def __init__(self, warm_up: Callable[[], object], niceness: int) -> None:
        processes = multiprocessing.get_context("spawn")  # the server has threads
        self.pipe, theirs = processes.Pipe()
        self.process = processes.Process(target=_serve, args=(theirs, warm_up, niceness))
        self.process.start()
        theirs.close()
        self.jobs, self.is_warm, self.is_sound = 0, False, True

    def await_warmth(self) -> None:
        if not self.is_warm:
            self._answer(START_LIMIT)
            self.is_warm = True

    def do(self, work: Callable[[], T], seconds: float) -> T:
        self.jobs, self.is_sound = self.jobs + 1, False
        self.await_warmth()
        with suppress(OSError):  # if it has died, that shows next
            self.pipe.send(work)
        answer = self._answer(seconds)
        self.is_sound = True
        if isinstance(answer, Exception):
            raise answer
        return answer  # type: ignore[no-any-return]

    def _answer(self, seconds: float) -> Any:
        try:
            if not self.pipe.poll(seconds):
                raise TooSlow
            return self.pipe.recv()
        except (EOFError, OSError):
            raise Crashed("its process was killed, or ran out of memory") from None

    @property
    def is_spent(self) -> bool:
        return not (self.is_sound and self.jobs < JOBS_PER_WORKER and self.process.is_alive())

    def stop(self) -> None:
        self.process.kill()
        self.process.join()
        self.pipe.close()


class Workers:
    """Use it from one event loop."""

    def __init__(
        self,
        count: int,
        queue: int,
        seconds: float,
        warm_up: Callable[[], object],
        niceness: int = 0,
    ) -> None:
        self._start = partial(_Worker, warm_up, niceness)
        self._count, self._room, self._seconds = count, count + queue, seconds
        self._threads = ThreadPoolExecutor(count)
        self._idle: SimpleQueue[_Worker] = SimpleQueue()
        for _ in range(count):
            self._idle.put(self._start())

    def await_warmth(self) -> None:
        for _ in range(self._count):
            worker = self._idle.get()
            self._idle.put(worker)
            worker.await_warmth()

    @property
    def is_full(self) -> bool:
        return self._room == 0

    async def run(self, work: Callable[[], T]) -> T:
        """`work` must pickle, as a `partial` of a module's function does."""
        if self.is_full:
            raise Busy
        self._room -= 1
        try:
            return await asyncio.get_running_loop().run_in_executor(self._threads, self._do, work)
        finally:
            self._room += 1

    def _do(self, work: Callable[[], T]) -> T:
        worker = self._idle.get()
        try:
            worker = self._renewed(worker)
            return worker.do(work, self._seconds)
        finally:
            with suppress(OSError):  # no process can start now: the next job tries again
                worker = self._renewed(worker)
            self._idle.put(worker)

    def _renewed(self, worker: _Worker) -> _Worker:
        if not worker.is_spent:
            return worker
        worker.stop()
        return self._start()

    def stop(self) -> None:
        """After the work in hand."""
        self._threads.shutdown(cancel_futures=True)
        while not self._idle.empty():
            self._idle.get().stop()
