"""Integration and root finding that work on whole arrays of problems at once.

SciPy's equivalents take longer to import than a check takes to run.
"""

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from verify.formula import Numbers
from verify.formula.terms import pick


def _tanh_sinh(step: float, count: int) -> tuple[Numbers, Numbers]:
    """Return nodes and weights on [0, 1]. They are densest at the ends, where wear rates bend."""
    t = step * np.arange(-count, count + 1)
    stretched = np.pi / 2 * np.sinh(t)
    weights = np.cosh(t) / np.cosh(stretched) ** 2
    return (1 + np.tanh(stretched)) / 2, weights / weights.sum()


NODES, WEIGHTS = _tanh_sinh(step=1 / 7, count=19)


def integrate(
    function: Callable[[Numbers], Numbers], upper: Numbers, kinks: Sequence[Numbers]
) -> Numbers:
    """Return the integral from 0 to `upper`, in pieces that end at the ascending `kinks`.

    `upper` has the shape of the problems; the nodes come to `function` on a new first axis.
    """
    total = 0 * upper
    nodes = NODES.reshape(-1, *[1] * np.ndim(upper))
    for low, high in pairwise([0.0, *(np.minimum(kink, upper) for kink in kinks), upper]):
        span = high - low
        if np.count_nonzero(span):
            mean = (function(low + span * nodes).T @ WEIGHTS).T
            total = total + pick(span == 0, 0, span * mean)
    return total


def bisect(holds: Callable[[Numbers], Numbers], low: Numbers, high: Numbers) -> Numbers:
    """Return the last point at which a condition `holds`: it does at `low`, and not at `high`."""
    for _ in range(44):
        middle = (low + high) / 2
        inside = holds(middle)
        low, high = pick(inside, middle, low), pick(inside, high, middle)
    return low


def distinct(values: Numbers | Sequence[Numbers]) -> Numbers:
    """Return the distinct `values` in ascending order. `np.unique` would import `numpy.ma`."""
    ordered = np.sort(values, axis=None)
    is_new = np.ones(len(ordered), dtype=bool)
    is_new[1:] = ordered[1:] != ordered[:-1]
    return ordered[is_new]
