"""Runs a batch in worker processes, and keeps its outcomes in order."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from functools import partial
from multiprocessing.connection import wait
from typing import Protocol, TypeVar

from verify.service.worker import Crashed, Worker, cores

Item = TypeVar("Item", contravariant=True)
Outcome = TypeVar("Outcome", covariant=True)
MOST_WORKERS = 61  # Windows allows no more
CHUNKS_AHEAD = 4  # per worker; bounded, because finished chunks wait in memory


class Work(Protocol[Item, Outcome]):
    @property
    def chunk(self) -> int: ...

    @property
    def crashed(self) -> Callable[[Item, str], Outcome]: ...

    @property
    def attempt(self) -> Callable[[Item], Outcome]: ...


def run(batch: Work[Item, Outcome], items: Sequence[Item], jobs: int | None) -> Iterator[Outcome]:
    count = min(jobs or min(cores(), len(items) // batch.chunk), len(items), MOST_WORKERS)
    return _in_workers(batch, items, count) if count > 1 else map(batch.attempt, items)


def _in_workers(batch: Work[Item, Outcome], items: Sequence[Item], count: int) -> Iterator[Outcome]:
    size = max(1, min(batch.chunk, len(items) // (CHUNKS_AHEAD * count)))
    chunks = [items[start : start + size] for start in range(0, len(items), size)]
    idle, sent = [Worker() for _ in range(count)], 0
    busy: dict[Worker, int] = {}  # the number of each busy worker's chunk
    done: dict[int, list[Outcome]] = {}
    try:
        for due in range(len(chunks)):
            while due not in done:
                while idle and sent < min(len(chunks), due + CHUNKS_AHEAD * count):
                    idle[-1].send(partial(_attempt_all, batch, chunks[sent]))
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
                    done[number] = [_attempt_alone(batch, item) for item in chunks[number]]
            yield from done.pop(due)
    finally:
        for worker in (*idle, *busy):
            worker.close()


def _attempt_alone(batch: Work[Item, Outcome], item: Item) -> Outcome:
    with closing(Worker(partial(batch.attempt, item))) as worker:
        try:
            return worker.receive()  # type: ignore[no-any-return]
        except Crashed as fault:
            return batch.crashed(item, str(fault))


def _attempt_all(batch: Work[Item, Outcome], items: Sequence[Item]) -> list[Outcome]:
    return [batch.attempt(item) for item in items]
