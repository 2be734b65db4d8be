"""The peak pressures on the faces as they are worn at the target."""

from collections.abc import Sequence

import numpy as np

from verify.analysis.stepwise.cycle import load_of
from verify.analysis.stepwise.rates import WornContact
from verify.analysis.stepwise.simulation import Simulation
from verify.base import known
from verify.formula import Numbers
from verify.loads import PointLoads
from verify.stepwise.contact import States
from verify.stepwise.mesh import CELLS, to_the_ends
from verify.stepwise.run import Worn

POSITIONS = 5  # along the travel, for loads that are the same all along it


def worn_peaks(simulation: Simulation, worn: Worn) -> Numbers:
    """Return the peak pressure on the lands, as [load case, face], over all the load sets."""
    loads, mesh, lands = simulation.loads, simulation.mesh, simulation.ways.lands(worn.slider)
    peaks = []
    for case in loads.cases:
        states = _states(simulation, [each for each in loads.at_points if each.case is case])
        contact = WornContact(simulation.ways, states)
        # A sliver of a cell on the base's edge counts as spread over the cell.
        p = np.maximum(contact.pressures(worn), 0) * contact.placement.covered[..., None] / lands
        by_cell = np.moveaxis(p, 1, 0)
        peaks.append([to_the_ends(by_cell[cells]).max() for cells in mesh.spans])
    return np.array(peaks)


def _states(simulation: Simulation, sets: Sequence[PointLoads]) -> States:
    case, friction = sets[0].case, known(simulation.design.friction).value
    start, end = (each.value for each in case.travel or simulation.guide.travel)
    # Where wear ends it leaves a ridge, which no mesh resolves and a real stroke's scatter rounds.
    inset = min(simulation.guide.supported_length.value / CELLS, abs(end - start) / 4)
    along = np.linspace(start + inset, end - inset, POSITIONS)
    rows = [
        (s, load, -sense * friction)
        for each in sets
        for load in load_of(simulation.guide, each.forces, 1)
        for s in (np.clip([each.position.value], along[0], along[-1]) if each.position else along)
        for sense in dict.fromkeys(case.senses)
    ]
    return States(*map(np.array, zip(*rows, strict=True)))
