"""Does one job to many files: on every core where that pays, in order, and past any that crash."""

import os
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from multiprocessing.connection import wait
from typing import Generic, TypeVar

from verify.service.worker import Crashed, Worker, cores

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")
MOST_WORKERS = 61  # Windows allows no more
CHUNKS_AHEAD = 4  # per worker; what is queued is held in memory


@dataclass(frozen=True)
class Batch(Generic[Item, Outcome]):
    work: Callable[[Item], Outcome]  # pickled to workers that may be killed: writes no file
    crashed: Callable[[Item, str], Outcome]  # the outcome of an item whose work broke down
    chunk: int  # as many items as repay the start of a worker

    def run(self, items: Sequence[Item], jobs: int | None = None) -> Generator[Outcome]:
        """The outcomes in the items' order, from `jobs` processes or else one to a core."""
        count = min(jobs or min(cores(), len(items) // self.chunk), len(items), MOST_WORKERS)
        yield from self._in_workers(items, count) if count > 1 else map(self._attempt, items)

    def _in_workers(self, items: Sequence[Item], count: int) -> Iterator[Outcome]:
        size = max(1, min(self.chunk, len(items) // (CHUNKS_AHEAD * count)))
        chunks = [items[start : start + size] for start in range(0, len(items), size)]
        idle, sent = [Worker() for _ in range(count)], 0
        busy: dict[Worker, int] = {}  # each with the number of its chunk
        done: dict[int, list[Outcome]] = {}
        try:
            for due in range(len(chunks)):
                while due not in done:
                    while idle and sent < min(len(chunks), due + CHUNKS_AHEAD * count):
                        idle[-1].send(partial(self._attempt_all, chunks[sent]))
                        busy[idle.pop()], sent = sent, sent + 1
                    ready = wait([worker.pipe for worker in busy])
                    worker = next(each for each in busy if each.pipe in ready)
                    idle.append(worker)
                    number = busy.pop(worker)
                    try:
                        done[number] = worker.receive()
                    except Crashed:  # any of its items may be the cause
                        idle.pop().close()
                        idle.append(Worker())
                        done[number] = list(map(self._attempt_alone, chunks[number]))
                yield from done.pop(due)
        finally:
            for worker in (*idle, *busy):
                worker.close()

    def _attempt_alone(self, item: Item) -> Outcome:
        with closing(Worker(partial(self._attempt, item))) as worker:
            try:
                return worker.receive()  # type: ignore[no-any-return]
            except Crashed as fault:
                return self.crashed(item, str(fault))

    def _attempt_all(self, items: Sequence[Item]) -> list[Outcome]:
        return [self._attempt(item) for item in items]

    def _attempt(self, item: Item) -> Outcome:
        try:
            return self.work(item)
        except Exception as fault:
            if os.environ.get("SLIDEWAY_DEBUG"):
                raise
            return self.crashed(item, f"{type(fault).__name__}: {fault}")
