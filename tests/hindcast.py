"""Sets the forecast of remaining life against measured series, for `docs/methods/validation.md`.

Each forecast is from a series' first readings to the wear of its last. In the CSV, the columns
that are named after those of the distance and the wear tell one series from another.

python -m tests.hindcast FILE.csv DISTANCE WEAR SERIES...
"""

import csv
import sys
from collections import defaultdict
from pathlib import Path

import numpy as np

from verify.mechanics.remaining import distance_left, wear_rates


def ratios(s, u):
    """Each forecast over the truth: by the trend alone, and by the rule."""
    for n in range(1, len(s)):
        rates, left = wear_rates(s[:n], u[:n]), u[-1] - u[:n].max()
        yield [distance_left(left, x) / (s[-1] - s[n - 1]) for x in (rates.trend, rates.greatest)]


def main(path, distance, wear, *keys):
    series = defaultdict(list)
    for row in csv.DictReader(Path(path).read_text(encoding="utf-8").splitlines()):
        series[tuple(map(row.get, keys))].append((float(row[distance]), float(row[wear])))
    found = np.array([x for points in series.values() for x in ratios(*np.array(sorted(points)).T)])
    for name, each in zip(("trend alone", "rule"), found.T, strict=True):
        print(
            f"{name}: too hopeful in {(each > 1 + 1e-9).sum()} of {len(each)}, by up to "
            f"{each.max():.2f} times; median {np.median(each):.2f}"
        )


if __name__ == "__main__":
    main(*sys.argv[1:])
