"""Arranges the charts of the working in rows, so that none stands beside empty space."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from verify.pdf.plot import Chart


class NumberedChart(NamedTuple):
    section: int  # of the working that it explains
    chart: Chart


def chart_rows(charts: Mapping[int, Sequence[Chart]]) -> dict[int, list[list[NumberedChart]]]:
    """Return the rows to print after each section, by its number.

    A small chart with no partner in its own section is printed beside the next such chart. If there
    is none, it is widened to fill its row.
    """
    rows: dict[int, list[list[NumberedChart]]] = {}
    unpaired: list[NumberedChart] = []
    for section in sorted(charts):
        numbered = [NumberedChart(section, each) for each in charts[section]]
        small = [each for each in numbered if not each.chart.is_wide]
        if len(small) % 2:
            unpaired.append(small.pop())
        rows[section] = [*([each] for each in numbered if each.chart.is_wide), *_pairs(small)]
    if len(unpaired) % 2:
        section, chart = unpaired.pop()
        rows[section].append([NumberedChart(section, chart.widened())])
    for pair in _pairs(unpaired):
        rows[pair[-1].section].append(pair)
    return rows


def _pairs(charts: list[NumberedChart]) -> list[list[NumberedChart]]:
    return [charts[n : n + 2] for n in range(0, len(charts), 2)]
