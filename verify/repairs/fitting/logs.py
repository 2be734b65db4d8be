"""Recognises the log of one test, whose rows are readings and must not count as tests."""

from collections.abc import Iterator, Sequence

import numpy as np

from verify.formula import Numbers

LEAST_READINGS = 4  # fewer rows under the same conditions are taken as separate tests
SAME_CONDITIONS = 0.05  # how far a logged load or speed may drift, as a share
LARGEST_FALL = 0.2  # of the wear from one reading to the next, as a share of its whole rise


def series_in(conditions: Numbers, names: Sequence[str], distance: Numbers) -> list[list[int]]:
    """Return the rows of each test, in order of distance.

    A log is a series of rows with one name and the same conditions, whose distance keeps rising.
    """
    tests: list[list[int]] = []
    for group in _alike(conditions, names):
        if (np.diff(distance[group]) < 0).all():  # the latest reading is first
            group = group[::-1]
        for rows in np.split(group, np.flatnonzero(np.diff(distance[group]) <= 0) + 1):
            tests += [rows.tolist()] if len(rows) >= LEAST_READINGS else rows[:, None].tolist()
    return sorted(tests, key=min)


def _alike(conditions: Numbers, names: Sequence[str]) -> Iterator[Numbers]:
    by_name: dict[str, list[int]] = {}
    for row, name in enumerate(names):
        by_name.setdefault(name, []).append(row)
    for left in map(np.array, by_name.values()):
        while len(left):
            ours, first = conditions[left], conditions[left[0]]
            is_alike = np.isclose(ours, first, SAME_CONDITIONS, 0, equal_nan=True).all(axis=1)
            yield left[is_alike]
            left = left[~is_alike]


def steady_rows(rows: Sequence[int], distance: Numbers) -> list[int]:
    """Return the readings after running-in: those from the last one in the test's first half."""
    first_half = int(np.sum(distance[list(rows)] <= distance[rows[-1]] / 2 * (1 + 1e-9)))
    return list(rows[max(first_half - 1, 0) :])


def accumulates(wear: Numbers) -> bool:
    """Return whether the readings can be the wear so far, allowing for scatter."""
    rise = wear[-1] - wear[0]
    return bool(rise > 0 and np.diff(wear).min() >= -LARGEST_FALL * rise)


def slope_of(wear: Numbers, distance: Numbers) -> float:
    """Return the wear per unit of distance, by least squares."""
    x = distance - distance.mean()
    return float(x @ (wear - wear[0]) / (x @ x))
