"""A bounded pool of warmed-up workers. One that dies, or runs out of time, is replaced."""

import asyncio
import time
from collections.abc import Awaitable, Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from functools import partial

from verify.service.worker import T, TooSlow, Worker

WORKING_LIFE = 40  # seconds of work before a worker is replaced: each layout leaks 0.3 MB
START_LIMIT = 120  # seconds


class Busy(Exception):
    """The queue is full."""


class Abandoned(Exception):
    """The client disconnected before its job reached a worker."""


class _WarmWorker(Worker):
    def __init__(self, warm_up: Callable[[], None], niceness: int) -> None:
        super().__init__(warm_up, niceness, fresh=True)
        self.worked, self.is_warm, self.is_sound = 0.0, False, True

    def await_warm_up(self) -> None:
        if not self.is_warm:
            self.receive(START_LIMIT)
            self.is_warm = True

    def do(self, work: Callable[[], T], seconds: float) -> T:
        self.is_sound = False
        self.await_warm_up()
        start, self.is_sound = time.monotonic(), True
        try:
            self.send(work)
            outcome: T = self.receive(seconds)
        except TooSlow:
            self.is_sound = False
            raise
        finally:
            self.worked += time.monotonic() - start
        return outcome

    @property
    def is_spent(self) -> bool:
        return not (self.is_sound and self.worked < WORKING_LIFE and self.process.is_alive())

    def is_ready(self) -> bool:
        return not self.is_spent and (self.is_warm or self.pipe.poll())


class WorkerPool:
    """Workers behind a bounded queue. Use it from one event loop only."""

    def __init__(
        self, count: int, queue: int, seconds: float, warm_up: Callable[[], None], niceness: int = 0
    ) -> None:
        self._new = partial(_WarmWorker, warm_up, niceness)
        self._places, self._seconds = count + queue, seconds
        self._turn, self._threads = asyncio.Semaphore(count), ThreadPoolExecutor(count or 1)
        self._idle = [self._new() for _ in range(count)]

    def await_warm_up(self) -> None:
        for worker in self._idle:
            worker.await_warm_up()

    @contextmanager
    def place(self) -> Iterator[None]:
        """Reserve a place in the queue, or raise `Busy`. Hold it until `run` returns."""
        if self._places == 0:
            raise Busy
        self._places -= 1
        try:
            yield
        finally:
            self._places += 1

    async def run(self, work: Callable[[], T], is_abandoned: Callable[[], Awaitable[bool]]) -> T:
        async with self._turn:
            if await is_abandoned():
                raise Abandoned
            self._replace_spent()
            worker = max(self._idle, key=_WarmWorker.is_ready)
            self._idle.remove(worker)
            try:
                loop = asyncio.get_running_loop()
                return await loop.run_in_executor(self._threads, worker.do, work, self._seconds)
            finally:
                self._idle.insert(0, worker)  # reuse it first, so they do not all expire together
                self._replace_spent()

    def _replace_spent(self) -> None:
        for index, worker in enumerate(self._idle):
            if worker.is_spent:
                worker.close()
                with suppress(OSError):  # no process can start now: the next job tries again
                    self._idle[index] = self._new()

    def stop(self) -> None:
        """Close the workers. Call this only when no `run` is in progress."""
        for worker in self._idle:
            worker.close()
        self._threads.shutdown()
