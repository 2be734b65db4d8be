"""Averages the runs along one way, where their mean keeps the way's shape."""

import numpy as np

from verify.formula import Numbers

CANCELLED = 0.5  # the mean varies by less than this share of what the steadiest run does
LARGEST_JUMP = 0.25  # that a missing reading may cause, as a share of how the mean varies


def mean_of(runs: Numbers) -> Numbers:
    """Return the mean at each point. A run is a row, with NaN where it has no reading."""
    counts = np.isfinite(runs).sum(axis=0)
    return np.where(counts, np.nansum(runs, axis=0) / np.maximum(counts, 1), np.nan)


def _complete(runs: Numbers) -> Numbers:
    return runs[:, np.isfinite(runs).all(axis=0)]


def cancel_out(runs: Numbers) -> bool:
    """Return whether the runs mirror each other, as when a level is turned round for the return."""
    if not (whole := _complete(runs)).size:
        return False
    return bool(np.ptp(whole.mean(axis=0)) < CANCELLED * np.ptp(whole, axis=1).min())


def gaps_in(runs: Numbers) -> list[int]:
    """Return the points at which only some of the runs have a reading."""
    is_read = np.isfinite(runs)
    return list(np.flatnonzero(is_read.any(axis=0) & ~is_read.all(axis=0)))


def jumps_at(runs: Numbers, gap: int) -> bool:
    """Return whether the runs' zeros differ so much that the mean would jump at a gap."""
    if not (whole := _complete(runs)).size:
        return True
    jump = whole[np.isfinite(runs[:, gap])].mean() - whole.mean()
    return bool(abs(jump) > LARGEST_JUMP * np.ptp(whole.mean(axis=0)) + 1e-15)
