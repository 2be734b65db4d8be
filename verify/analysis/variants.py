"""The same design with other values for some of its inputs."""

from collections.abc import Mapping, Sequence

import numpy as np

from verify.formula import Numbers
from verify.formula.units import KG, N_M, NEWTON
from verify.guides.guide import guide_of
from verify.reading.inputs import Input
from verify.reading.traversal import inputs_of
from verify.spec.design import Design
from verify.spec.machine import S, with_all_inputs

PERTURBATION = 1e-4


def varied(design: S, values: Mapping[str, Numbers]) -> S:
    """Return the design with `values`, by key and in N, mm and s. Arrays give many variants."""

    def change(given: Input) -> Input:
        if given.key not in values:
            return given
        return given.but(value=np.asarray(values[given.key], dtype=float)[()])

    return with_all_inputs(design, change)


def scaled_loads(design: Design, scales: Numbers) -> dict[str, Numbers]:
    """Return values in which every force, moment and mass is multiplied by the `scales`."""
    loads = [x for x in inputs_of((design.masses, design.loads)) if x.unit in (NEWTON, N_M, KG)]
    loads += (load.cut.factor for load in design.loads if load.cut)
    return {given.key: given.value * scales for given in loads}


def perturbations(design: Design, inputs: Sequence[Input]) -> dict[str, Numbers]:
    """Return values in which variant 0 is the design, and in variant n input n is a bit larger."""
    factors = 1 + PERTURBATION * np.eye(len(inputs), len(inputs) + 1, k=1)
    values = {x.key: x.value * row for x, row in zip(inputs, factors, strict=True)}
    for given in guide_of(design).tabulated_inputs():
        if given.key in values:  # a round size ends its row of the table, so step up to it
            values[given.key] /= 1 + PERTURBATION
    return values


@np.errstate(all="ignore")
def elasticities(results: Numbers, count: int) -> Numbers:
    """Return the per cent change in a result for one per cent of each of `perturbations`."""
    results = np.broadcast_to(results, count + 1)
    return np.log(results[1:] / results[0]) / np.log1p(PERTURBATION)
