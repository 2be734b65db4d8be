"""The whole comparison, which follows from the two stored revisions and nothing else."""

import hashlib
from dataclasses import dataclass

from verify.calculation import Calculation
from verify.comparison.changes import Change, changes_between
from verify.comparison.effects import Effect, effects_of
from verify.comparison.shifts import Shift, shifts_between
from verify.spec.library import Library, read_library
from verify.stored import Stored


@dataclass(frozen=True)
class Comparison:
    old: Calculation
    new: Calculation
    inputs: list[Effect]
    descriptions: list[Change]  # titles, names and the like
    checks: list[Shift]


def compare(before: Stored, after: Stored) -> Comparison:
    old, new = before.recalculated(), after.recalculated()
    changes = changes_between(old.design, new.design)
    inputs = [change for change in changes if not change.descriptive]
    library = _merged(read_library(before.library), read_library(after.library))
    return Comparison(
        old,
        new,
        effects_of(inputs, old, library),
        [change for change in changes if change.descriptive],
        shifts_between(old, new),
    )


def spec_hash(calculation: Calculation) -> str:
    return hashlib.sha256(calculation.spec).hexdigest()


def _merged(old: Library, new: Library) -> Library:
    """Where both have an entry, the old one serves."""
    return Library(new.materials + old.materials, new.pairs + old.pairs, new.oils + old.oils)
