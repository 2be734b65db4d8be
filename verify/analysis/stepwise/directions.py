"""Finds the one way in which each cut wears the slider most."""

from collections.abc import Sequence

import numpy as np

from verify.analysis.stepwise.cycle import CaseCycle, WayToRun
from verify.analysis.stepwise.rates import Rates, Ways
from verify.formula import Numbers
from verify.mechanics.wear_laws import WearLaw
from verify.stepwise.mesh import ACROSS, Mesh

POSITIONS = 5  # along a case's travel, which are enough to rank its ways


def worst_ways(
    ways: Ways, cases: Sequence[CaseCycle], shares: Numbers, speeds: Numbers, law: WearLaw
) -> list[WayToRun]:
    """Return the way of each case with which some corner of the new faces wears fastest."""
    straight, corners, by_case = ways._replace(surveyed={}), _corners(ways.mesh), []
    for case, share in zip(cases, shares, strict=True):
        cycle = case.cycle(case.ways, share * len(case.ways), max(len(case.s) // POSITIONS, 1))
        rates = Rates(straight, cycle, speeds, (law, None)).by_state(straight.new, law)
        by_case.append(rates.reshape(len(case.ways), -1, len(corners)).sum(axis=1) @ corners)
    corner = _first_greatest(sum(each.max(axis=0) for each in by_case))
    return [
        x.ways[_first_greatest(rates[:, corner])] for x, rates in zip(cases, by_case, strict=True)
    ]


def _first_greatest(values: Numbers) -> int:
    return int((values >= values.max() - 1e-6 * abs(values).max()).argmax())


def _corners(mesh: Mesh) -> Numbers:
    """Return the matrix from the points' rates to those of the faces' corners, once run in.

    By then each face wears as a plane, of the same volume and moments.
    """
    corners = np.zeros((*mesh.area.shape, len(mesh.spans), 4))
    for number, cells in enumerate(mesh.spans):
        area, along = mesh.area[cells], np.linspace(-1, 1, 2 * len(mesh.x[cells]) + 1)[1::2, None]
        for corner, (end, side) in enumerate(((-1, -1), (-1, 1), (1, -1), (1, 1))):
            tilt = 1 + 3 * end * along + 6 * side * ACROSS
            corners[cells, :, number, corner] = area / area.sum() * tilt
    return corners.reshape(mesh.area.size, -1)
