"""The closed form of a face's pressure, against a sum over cells."""

import numpy as np

from verify.carriage.face_pressure import respond

XI, ETA = (each.ravel() / 600 - 0.5 + 1 / 1200 for each in np.indices((600, 600)))
BASIS = np.stack([1 + 0 * XI, XI, ETA])


def test_forces_and_stiffness_are_those_of_the_part_that_bears():
    pick = np.random.default_rng(1)
    planes = pick.normal(size=(60, 3)) * [0.5, 1, 1] * (pick.random((60, 3)) < 0.8)
    forces, stiffness = respond(planes, np.full(60, 2.0))
    for plane, force, matrix in zip(planes, forces, stiffness, strict=True):
        pressure = np.maximum(plane @ BASIS, 0)
        np.testing.assert_allclose(force, 2 * (BASIS * pressure).mean(axis=1), atol=2e-6)
        np.testing.assert_allclose(
            matrix, 2 * (BASIS * (pressure > 0)) @ BASIS.T / XI.size, atol=4e-3
        )
