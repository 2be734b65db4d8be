"""The whole comparison, which follows from the two stored revisions and nothing else."""

from dataclasses import dataclass

from verify.comparison.changes import Change, changes_between
from verify.comparison.effects import CAUTION, Effect, effects_of
from verify.comparison.shifts import CheckChange, check_changes
from verify.engine import AnyCalculation, StoredDesign
from verify.spec.library import Library
from verify.spec.library_file import read_library


@dataclass(frozen=True)
class RevisionDiff:
    old: AnyCalculation
    new: AnyCalculation
    inputs: list[Effect]
    descriptions: list[Change]  # titles, names and the like
    checks: list[CheckChange]
    caution = CAUTION


def compare(before: StoredDesign, after: StoredDesign) -> RevisionDiff:
    old, new = before.recalculated(), after.recalculated()
    changes = changes_between(old.design, new.design)
    inputs = [change for change in changes if not change.descriptive]
    library = _merged(read_library(before.library), read_library(after.library))
    return RevisionDiff(
        old,
        new,
        effects_of(inputs, old, library),
        [change for change in changes if change.descriptive],
        check_changes(old, new),
    )


def _merged(old: Library, new: Library) -> Library:
    """Return both libraries as one. Where both have an entry, the old one serves."""
    return Library(
        new.materials + old.materials,
        new.pairs + old.pairs,
        new.oils + old.oils,
        new.work_materials + old.work_materials,
    )
