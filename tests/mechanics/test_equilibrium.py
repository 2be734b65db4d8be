"""The carriage solver on thousands of random bodies.

Most are planted: a displacement is chosen, and the load that causes it is summed cell by cell.
"""

import numpy as np
import pytest
from scipy.optimize import linprog

from verify.carriage.solver import Outcome, Problems, solve

ALONG, ACROSS = (each.ravel() / 50 - 0.49 for each in np.indices((50, 50)))
# Each face's y and z as shares of the span, and its normal.
SECTIONS = {
    "box": [
        (-0.5, 0, 0),
        (0.5, 0, 0),
        (-0.6, -0.1, -90),
        (0.6, -0.1, 90),
        (-0.55, -0.2, 180),
        (0.55, -0.2, 180),
    ],
    "dovetail": [(-0.5, 0, 0), (0.5, 0, 0), (-0.4, 0.1, -125), (0.4, 0.1, 125)],
    "vee and flat": [
        (-0.55, 0.04, -45),
        (-0.45, 0.04, 45),
        (0.5, 0, 0),
        (-0.6, -0.1, 180),
        (0.6, -0.1, 180),
    ],
}


def wild(pick, count, faces, friction):
    """Faces anywhere, at any angle, with and without clearances."""
    shape, slider = (count, faces), pick.uniform(50, 800, (count, 1))
    length = slider * np.where(pick.random(shape) < 0.7, 1, pick.uniform(0.1, 1, shape))
    usual = pick.choice([0, 0, 0, 180, 90, -90, 45, -45, 125, -125], shape)
    return Problems(
        x=(slider - length) * pick.uniform(-0.5, 0.5, shape),
        y=pick.uniform(-300, 300, shape),
        z=pick.uniform(-60, 60, shape),
        length=length,
        width=pick.uniform(5, 80, shape),
        normal=np.radians(
            np.where(pick.random(shape) < 0.7, usual, pick.uniform(-180, 180, shape))
        ),
        gap=np.where(pick.random(shape) < 0.6, 0, 10 ** pick.uniform(-1, 1.3, shape)),
        drag=pick.uniform(-friction, friction, count),
        drive=pick.uniform(-150, 150, (count, 2)),
        load=np.zeros((count, 6)),
    )


def machine(pick, count, section):
    y, z, normal = np.array(SECTIONS[section]).T
    span = pick.uniform(80, 400, (count, 1))
    body = wild(pick, count, len(y), 0.15)
    return body._replace(
        x=0 * body.x,
        y=span * y,
        z=span * z,
        length=span * pick.uniform(1.5, 3, (count, 1)) + 0 * y,
        normal=np.radians(normal) + 0 * span,
        drive=span * pick.uniform(-0.6, 0.6, (count, 2)),
    )


def planted(pick, body):
    count = len(body.drag)
    moves = pick.normal(size=(5, count, 1, 1)) * 10 ** pick.uniform(-2, 1, (count, 1, 1))
    sideways, up, roll, pitch, yaw = moves[0], moves[1], *moves[2:] / 200
    x = body.x[..., None] + body.length[..., None] * ALONG
    y, z, n_y, n_z = (
        a[..., None] for a in (body.y, body.z, np.sin(body.normal), np.cos(body.normal))
    )
    aside = body.width[..., None] * ACROSS
    y, z = y + aside * n_z, z - aside * n_y
    approach = -n_y * (sideways + yaw * x - roll * z) - n_z * (up + roll * y - pitch * x)
    push = (
        np.maximum(approach - body.gap[..., None], 0) * (body.width * body.length)[..., None] / 2500
    )
    # All the cells of a face push the same way.
    way = np.concatenate(np.broadcast_arrays(body.drag[:, None, None], n_y, n_z), axis=-1)
    forces = way * push.sum(2, keepdims=True)
    moments = np.cross(np.stack([(at * push).sum(2) for at in (x, y, z)], axis=-1), way)
    drive = pick.normal(size=count) * push.sum((1, 2))
    driving = np.stack(
        [drive, 0 * drive, 0 * drive, 0 * drive, *(body.drive[:, ::-1] * [1, -1]).T * drive], 1
    )
    load = -np.concatenate([forces.sum(1), moments.sum(1)], axis=1) - driving
    # A sliver of contact is narrower than the cells can measure.
    touching = (push > 0).sum(2)
    clear = (approach - body.gap[..., None]).max(2) < -0.03 * np.ptp(approach, axis=2)
    measurable = (touching >= 400) | clear
    kept = measurable.all(1)
    return Problems(*(each[kept] for each in body._replace(load=load))), push.sum(2)[kept]


def as_planted(solution, forces):
    return abs(solution.force - forces).max(1) <= 3e-3 * forces.sum(1)


@pytest.mark.parametrize("faces", [1, 2, 3, 4, 6, 9])
def test_without_friction_the_one_equilibrium_is_always_found(faces):
    pick = np.random.default_rng(faces)
    problems, forces = planted(pick, wild(pick, 200, faces, 0))
    assert as_planted(solve(problems), forces).all()


@pytest.mark.parametrize("section", SECTIONS)
def test_with_friction_a_machines_equilibrium_is_found(section):
    pick = np.random.default_rng(len(section))
    problems, forces = planted(pick, machine(pick, 300, section))
    solution = solve(problems)
    assert (solution.outcome == Outcome.STANDS).all()
    assert as_planted(solution, forces).mean() > 0.99  # with friction, a few have two


@pytest.mark.parametrize("faces", [5, 8])
def test_a_wild_body_is_missed_only_where_rising_friction_loses_it(faces):
    """Such a planted state is a wedge, which a carriage that starts from rest never reaches."""
    pick = np.random.default_rng(faces)
    problems, _forces = planted(pick, wild(pick, 300, faces, 0.3))
    there, back = solve(problems), solve(problems._replace(drag=-problems.drag))
    assert Outcome.UNSOLVED not in there.outcome
    missed = np.flatnonzero((there.outcome != Outcome.STANDS) & (back.outcome == Outcome.STANDS))
    assert len(missed) < 0.01 * len(problems.drag)
    nearly = Problems(*(each[missed] for each in problems._replace(drag=0.99 * problems.drag)))
    assert (solve(nearly).outcome != Outcome.STANDS).all()


def test_it_tips_exactly_where_no_forces_on_the_faces_could_hold_it():
    pick = np.random.default_rng(7)
    problems = wild(pick, 150, 7, 0)._replace(
        load=pick.normal(size=(150, 6)) * [0, 1, 1, 50, 50, 50]
    )
    can_be_held = []
    for x, y, z, l, b, normal, *_rest, load in zip(*problems, strict=True):
        n_y, n_z, ends = np.sin(normal), np.cos(normal), (-0.5, 0.5)
        at = np.vstack(
            [np.c_[x + u * l, y + v * b * n_z, z - v * b * n_y] for u in ends for v in ends]
        )
        push = np.tile(np.c_[0 * normal, n_y, n_z], (4, 1))
        wrenches = np.c_[push, np.cross(at, push)]
        can_be_held.append(linprog(np.zeros(28), A_eq=wrenches.T, b_eq=-load).success)
    assert 20 < sum(can_be_held) < 130
    assert list(solve(problems).outcome) == [
        Outcome.STANDS if can else Outcome.TIPS for can in can_be_held
    ]
