"""A sweep as CSV: one row to a variant."""

import csv
import io
from collections.abc import Iterable, Sequence

import numpy as np

from verify.engine import result_unit
from verify.formula import Numbers
from verify.sizing.sweep import Variants
from verify.sizing.sweep_range import SweepRange


def render(ranges: Sequence[SweepRange], chunks: Iterable[Variants]) -> bytes:
    blocks = []
    for variants in chunks:
        own, columns = zip(*_columns(ranges, variants), strict=True)
        # No cell below the header is a user's text, so none needs quoting.
        rows = map(",".join, zip(*columns, strict=True))
        blocks.append((own, "\r\n".join([*rows, ""]).encode()))
    # A chunk has no column for a figure that none of its variants has.
    headings = (*dict.fromkeys(x for own, _rows in blocks for x in own[:-1]), "conditions")
    return b"".join([_header(headings), *(_under(headings, *block) for block in blocks)])


def _under(headings: Sequence[str], own: Sequence[str], rows: bytes) -> bytes:
    """Move the cells of rows that have their `own` headings to their places under `headings`."""
    if own == headings:
        return rows
    cells = (dict(zip(own, row.split(b","), strict=True)) for row in rows.splitlines())
    return b"".join(b",".join(row.get(x, b"") for x in headings) + b"\r\n" for row in cells)


def _columns(ranges: Sequence[SweepRange], variants: Variants) -> Iterable[tuple[str, list[str]]]:
    for sweep_range, steps in zip(ranges, variants.steps, strict=True):
        yield _heading(sweep_range.given.key, sweep_range.unit), _cells(sweep_range.shown[steps])
    yield "verdict", variants.verdicts().tolist()
    yield "governing", variants.governing().tolist()
    for id, utilisation in variants.judged.utilisation.items():
        yield f"utilisation.{id}", _cells(utilisation)
    for name, figure in variants.values().items():
        unit = result_unit(figure)
        yield _heading(name, unit.name), _cells(figure.value / unit.size)
    yield "conditions", variants.conditions()


def _heading(name: str, unit: str) -> str:
    """Return a column's heading.

    A user's text never starts one, so a spreadsheet cannot take it for a formula.
    """
    return name if unit in ("", "1") else f"{name} ({unit})"


def _header(headings: Sequence[str]) -> bytes:
    """Return the header row, with a byte order mark if a spreadsheet needs one to see UTF-8.

    Names are quoted, for a spreadsheet that splits at `;`.
    """
    line = io.StringIO()
    csv.writer(line, quoting=csv.QUOTE_ALL).writerow(headings)
    text = line.getvalue()
    return text.encode("ascii" if text.isascii() else "utf-8-sig")


def _cells(numbers: Numbers) -> list[str]:
    """Return a column's cells, formatting each distinct number once: most columns repeat."""
    distinct, places = np.unique(numbers + 0.0, return_inverse=True)
    texts = [f"{number:.12g}" if number == number else "" for number in distinct.tolist()]
    return [texts[place] for place in places.tolist()]
