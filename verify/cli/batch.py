"""Does one job to many files: on every core where that pays, in order, and past any that crash."""

import os
from collections.abc import Callable, Generator, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")


@dataclass(frozen=True)
class Batch(Generic[Item, Outcome]):
    work: Callable[[Item], Outcome]  # pickled to workers that may be killed: writes no file
    crashed: Callable[[Item, str], Outcome]  # the outcome of an item whose work broke down
    chunk: int  # as many items as repay the start of a worker

    def run(self, items: Sequence[Item], jobs: int | None = None) -> Generator[Outcome]:
        """The outcomes in the items' order, from `jobs` processes or else one to a core."""
        if len(items) < 2:
            yield from map(self.attempt, items)
            return
        from verify.cli import parallel  # multiprocessing is slow to load

        yield from parallel.run(self, items, jobs)

    def attempt(self, item: Item) -> Outcome:
        try:
            return self.work(item)
        except Exception as fault:
            if os.environ.get("SLIDEWAY_DEBUG"):
                raise
            return self.crashed(item, f"{type(fault).__name__}: {fault}")
