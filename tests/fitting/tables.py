"""Test tables made from known constants."""

import numpy as np

from verify.repairs.fitting.table import read_tests
from verify.repairs.fitting.tribokinetic import fit

MOGLICE = {"B": 1.1e9, "m": 1.9, "tau0": 0.05}
PRESSURES = (1, 1.5, 2.5, 5, 7.5, 10)
HEADER = "pressure (MPa),friction,distance (km),wear (um)\n"


def resistance(tau, B, m, tau0):
    return B * (tau0 / (tau - tau0)) ** m


def table_of(pressures, wear):
    rows = (f"{p},0.08,10,{u:.12e}\n" for p, u in zip(pressures, wear, strict=True))
    return HEADER + "".join(rows)


def table(pressures=PRESSURES, noise=0.0, seed=0, constants=MOGLICE):
    wear = 1e10 / resistance(0.08 * np.array(pressures), **constants)  # µm in 10 km
    return table_of(pressures, wear * np.random.default_rng(seed).lognormal(0, noise, len(wear)))


def fitted(text):
    return fit(read_tests(text.encode())[0])
