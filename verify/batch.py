"""Does one job to many files: on every core where that pays, in order, and past any that crash."""

import os
import signal
import sys
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TYPE_CHECKING, Generic, TypeVar

if TYPE_CHECKING:
    from concurrent.futures import ProcessPoolExecutor

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")
MOST_WORKERS = 61  # Windows allows no more
CHUNKS_AHEAD = 4  # per worker; what is queued is held in memory


def cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


@dataclass(frozen=True)
class Batch(Generic[Item, Outcome]):
    work: Callable[[Item], Outcome]  # pickled to workers that may be killed: writes no file
    crashed: Callable[[Item, str], Outcome]  # the outcome of an item whose work broke down
    chunk: int  # as many items as repay the start of a worker

    def run(self, items: Sequence[Item], jobs: int | None = None) -> Generator[Outcome]:
        workers = min(jobs or min(cores(), len(items) // self.chunk), len(items), MOST_WORKERS)
        if workers < 2:
            yield from map(self._attempt, items)
            return
        size = max(1, min(self.chunk, len(items) // (CHUNKS_AHEAD * workers)))
        chunks = deque(items[start : start + size] for start in range(0, len(items), size))
        while chunks:
            yield from self._until_a_worker_dies(chunks, workers)
            for item in chunks.popleft() if chunks else ():  # one of these may be the cause
                alone: deque[Sequence[Item]] = deque([[item]])
                yield from self._until_a_worker_dies(alone, 1)
                if alone:
                    yield self.crashed(item, "its process was killed, or ran out of memory")

    def _until_a_worker_dies(
        self, chunks: deque[Sequence[Item]], workers: int
    ) -> Iterator[Outcome]:
        """Takes each chunk off the queue as its outcomes are given."""
        from concurrent.futures import BrokenExecutor, Future

        running: deque[Future[list[Outcome]]] = deque()
        with _pool(workers) as pool:
            while chunks:
                try:
                    while len(running) < min(len(chunks), CHUNKS_AHEAD * workers):
                        running.append(pool.submit(self._attempt_all, chunks[len(running)]))
                    outcomes = running.popleft().result()
                except BrokenExecutor:
                    return
                chunks.popleft()
                yield from outcomes

    def _attempt_all(self, items: Sequence[Item]) -> list[Outcome]:
        return [self._attempt(item) for item in items]

    def _attempt(self, item: Item) -> Outcome:
        try:
            return self.work(item)
        except Exception as fault:
            if os.environ.get("SLIDEWAY_DEBUG"):
                raise
            return self.crashed(item, f"{type(fault).__name__}: {fault}")


@contextmanager
def _pool(workers: int) -> Iterator["ProcessPoolExecutor"]:
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    others = set(multiprocessing.active_children())
    start = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    pool = ProcessPoolExecutor(workers, start, _start_worker)
    try:
        yield pool
    except BaseException:
        for worker in set(multiprocessing.active_children()) - others:
            worker.terminate()
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
