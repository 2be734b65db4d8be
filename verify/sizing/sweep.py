"""Judges a grid of variants, a chunk at a time so that memory stays small."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from math import prod

import numpy as np

from verify.analysis import Analysis
from verify.analysis.machine import analyses_in
from verify.base import Error
from verify.checks import STABILITY_CHECKS
from verify.checks.check import axis_and_id, value_of_axis
from verify.formula import Numbers, Symbol
from verify.sizing.sweep_range import SweepRange, read_range
from verify.sizing.variants import Subject, VariantResults, judge_variants
from verify.spec.machine import Machine, Spec, designs_of, is_costly

MOST_VARIANTS = 2**20 - 1  # the rows that a spreadsheet holds under a header
MOST_SIMULATED = 10_000  # about an hour of stepwise runs, or of machines
CONTACTS_PER_CHUNK = 9000  # measured: more fall out of the cache, fewer repeat the set-up
LEAST_CHUNK, MACHINES_PER_CHUNK = 64, 4


@dataclass(frozen=True)
class Variants:
    """One chunk. NaN stands where `check` would skip a check or leave a value out."""

    steps: Sequence[Numbers]  # each variant's index in each range
    judged: VariantResults

    def verdicts(self) -> Numbers:
        return np.select([self.judged.passes, self.judged.valid], ["pass", "fail"], "error")

    def conditions(self) -> list[str]:
        """Return the ids of each variant's conditional checks, with spaces between."""
        ids = np.full(self.judged.passes.shape, "", dtype=object)
        for id, mask in self.conditional_checks().items():
            ids[mask] += f" {id}"
        return [each.lstrip() for each in ids]

    def conditional_checks(self) -> dict[str, Numbers]:
        masks: dict[str, Numbers] = {}
        for key, mask in self.judged.conditions.items():
            masks[key.check] = masks.get(key.check, False) | mask
        return masks

    def governing(self) -> Numbers:
        """Return the id of the most utilised check, or of one that fails wherever any does."""
        ranks = [
            np.where(self.judged.passes | self.judged.fails[id], strain, np.nan)
            for id, strain in self.judged.strain.items()
        ]
        ids = np.array(["", *self.judged.utilisation])
        none = np.full_like(self.judged.passes, -np.finfo(float).max, dtype=float)
        return ids[np.where(np.isnan([none, *ranks]), -np.inf, [none, *ranks]).argmax(axis=0)]

    @np.errstate(all="ignore")
    def values(self) -> dict[str, Symbol]:
        """Return each result at its worst. They cost more than the verdicts, so come apart."""
        judged, groups = self.judged, []
        for axis, analysis in analyses_in(judged.analysis).items():
            groups.append((axis, analysis.load_values(), self._is_stable(axis)))
            groups.append((axis, analysis.geometry_values(), judged.valid))
        for name, judgement in judged.judgements.items():
            axis = axis_and_id(name)[0] or ""
            groups.append((axis, judgement.check.values(), self._is_stable(axis)))
        worst = [
            (value_of_axis(axis, name), x.worst(), mask)
            for axis, group, mask in groups
            for name, x in group.items()
        ]
        return {
            name: Symbol(x.name, x.title, np.where(mask, x.value, np.nan), x.unit)
            for name, x, mask in worst
        }

    def _is_stable(self, axis: str) -> Numbers:
        """Return where that axis stands, or with no name, where every guide does."""
        named = ((*axis_and_id(name), mask) for name, mask in self.judged.holds.items())
        masks = (mask for own, id, mask in named if id in STABILITY_CHECKS and axis in ("", own))
        return reduce(np.logical_and, masks, self.judged.valid)


@dataclass(frozen=True)
class Grid:
    """Every combination of the ranges' steps. The last range runs fastest."""

    design: Spec
    ranges: Sequence[SweepRange]

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(map(len, self.ranges))

    @property
    def size(self) -> int:
        return prod(self.shape)

    @cached_property
    def chunk(self) -> int:
        if any(each.life and each.life.is_stepwise for each in designs_of(self.design)):
            return 1  # each variant is a run of its own
        if isinstance(self.design, Machine):
            return MACHINES_PER_CHUNK
        analysis = Analysis(self.design)
        contacts = len(analysis.solved.faces) * len(analysis.loads.sets)
        return max(CONTACTS_PER_CHUNK // contacts, LEAST_CHUNK)

    def chunks(self) -> Iterator[Variants]:
        for start in range(0, self.size, self.chunk):
            numbers = np.arange(start, min(start + self.chunk, self.size))
            steps = np.unravel_index(numbers, self.shape)
            values = {x.given.key: x.values[at] for x, at in zip(self.ranges, steps, strict=True)}
            yield Variants(steps, judge_variants(Subject(self.design), values))


def read_grid(design: Spec, typed: Sequence[str]) -> Grid:
    """Return the grid of a `KEY=FROM:TO:N` for each input."""
    grid = Grid(design, [read_range(design, each) for each in typed])
    keys = [each.given.key for each in grid.ranges]
    if repeated := [key for key in keys if keys.count(key) > 1]:
        raise Error(f"`{repeated[0]}` is varied twice. Give each input one --vary.")
    if grid.size > (most := MOST_SIMULATED if is_costly(design) else MOST_VARIANTS):
        sizes = " × ".join(map(str, grid.shape))
        raise Error(
            f"A grid of {sizes} has {grid.size} variants, but the limit is {most}. Use fewer steps."
        )
    return grid
