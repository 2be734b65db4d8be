"""The tables with which a second engineer can confirm a run."""

import numpy as np

from verify.analysis.stepwise.history import WearHistory
from verify.analysis.stepwise.simulation import BASE, MEMBERS, SLIDER, Simulation
from verify.base import _
from verify.formula import Numbers, Row, Symbol
from verify.formula.units import KM, MM2, MM3, NEWTON, UM, Unit
from verify.stepwise.run import Worn

SHARES_OF_THE_LIFE = (0.1, 0.25, 0.5, 0.75, 1)
NOISE = 1e-6  # of the greatest in its column


def _rows(labels: list[str] | list[None], columns: list[tuple[str, Numbers, Unit]]) -> list[Row]:
    cleaned = [(name, x * (abs(x) > NOISE * abs(x).max()), unit) for name, x, unit in columns]
    return [
        Row(label, [Symbol(name, _("Wear"), x[n], unit) for name, x, unit in cleaned])
        for n, label in enumerate(labels)
    ]


def progress(simulation: Simulation, history: WearHistory, life: float) -> list[Row]:
    """Return the deepest wear of each member that wears, at points along the life."""
    distances = np.array(SHARES_OF_THE_LIFE) * (life if np.isfinite(life) else simulation.target)
    worn, columns = list(map(history.at, distances)), [("S", distances, KM)]
    for member, name in zip(MEMBERS, ("u", "u_b"), strict=True):
        if history.laws[member]:
            columns.append((name, np.array(list(map(simulation.deepest(member), worn))), UM))
    return _rows([None] * len(distances), columns)


def volumes(simulation: Simulation, worn: Worn, member: int) -> Numbers:
    """Return what each face, or its track, has lost. It is summed from the worn shape alone."""
    mesh = simulation.mesh
    if member == BASE:
        mean_depths = (worn.base @ (mesh.area[0] / mesh.area[0].sum())).mean(axis=1)
        return mean_depths[mesh.track] * _areas(simulation, BASE)
    points, weights = np.polynomial.legendre.leggauss(8)  # grooves narrow as the face wears
    lands = sum(
        w / 2 * simulation.ways.lands(worn.slider * (1 + x) / 2)
        for x, w in zip(points, weights, strict=True)
    )
    return np.bincount(mesh.face, (worn.slider * lands * mesh.area).sum(axis=1))


def mean_forces(simulation: Simulation, worn: Worn, member: int) -> Numbers:
    """Return the mean force on each face, or on its track."""
    forces, track = worn.work / worn.distance, simulation.mesh.track
    return forces if member == SLIDER else np.bincount(track, forces)[track]


def _areas(simulation: Simulation, member: int) -> Numbers:
    mesh = simulation.mesh
    if member == SLIDER:
        return np.array([face.area.value for face in mesh.faces])
    return np.array([face.width.value * mesh.base_length for face in mesh.faces])


def balance(simulation: Simulation, history: WearHistory, member: int) -> list[Row]:
    """Return each face's wear at the target, with both sides of the balance of its volume."""
    worn, areas = history.at(simulation.target), _areas(simulation, member)
    lost, forces = volumes(simulation, worn, member), mean_forces(simulation, worn, member)
    columns = [("u_max", simulation.depths(member, worn), UM), ("ū", lost / areas, UM)]
    columns += [("A", areas, MM2), ("A·ū", lost, MM3), ("N̄", forces, NEWTON)]
    if rate := history.archard_rate(member):
        columns.append(("K·N̄·[S]", rate * forces * simulation.target, MM3))
    return _rows([face.name for face in simulation.mesh.faces], columns)
