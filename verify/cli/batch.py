"""Runs one job on many files, in parallel where that is faster. A crash affects only its file."""

import os
from collections.abc import Callable, Generator, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from verify.base import fault_of_the_machine

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")


@dataclass(frozen=True)
class Batch(Generic[Item, Outcome]):
    work: Callable[[Item], Outcome]  # must pickle, and write no file: its worker may be killed
    crashed: Callable[[Item, str], Outcome]  # gives the outcome of an item that crashed
    chunk: int  # the number of items that makes starting a worker worthwhile

    def run(self, items: Sequence[Item], jobs: int | None = None) -> Generator[Outcome]:
        """Yield the outcomes in the items' order, from `jobs` processes or else one per core."""
        if len(items) < 2:
            yield from map(self.attempt, items)
            return
        from verify.cli import parallel  # multiprocessing is slow to load

        yield from parallel.run(self, items, jobs)

    def attempt(self, item: Item) -> Outcome:
        try:
            return self.work(item)
        except (OSError, MemoryError) as fault:
            raise fault_of_the_machine(fault) from None
        except Exception as fault:
            if os.environ.get("SLIDEWAY_DEBUG"):
                raise
            return self.crashed(item, f"{type(fault).__name__}: {fault}")
