"""Which inputs drive a failure."""

from functools import reduce

import numpy as np

from verify.analysis import Analysis
from verify.analysis.variants import elasticities, perturbed
from verify.base import Text, _
from verify.checks.check import Check, Criterion
from verify.formula import symbols_under
from verify.reading.inputs import Input, Role

MOST_DRIVERS = 4


def drivers(check: Check, governing: Criterion) -> Text | None:
    """The author's inputs that move the utilisation most, and which way helps."""
    inputs = [
        symbol
        for symbol in symbols_under((governing.value, governing.limit))
        if isinstance(symbol, Input)
        and symbol.origin == "spec"
        and symbol.definition.role is not Role.LIMIT
    ]
    if not inputs:
        return None
    variants = type(check)(Analysis(perturbed(check.design, inputs))).criteria()
    utilisation = reduce(np.maximum, (each.comparison.utilisation for each in variants))
    effects = elasticities(utilisation, len(inputs))
    if not np.all(np.isfinite(effects)):  # it is past any measure, as when lifted off
        return _("It follows from {inputs}.", inputs=[given.key for given in inputs])
    ranked = sorted(zip(inputs, effects, strict=True), key=lambda pair: -round(abs(pair[1]), 2))
    changes = [
        _("less {input}", input=given.key) if effect > 0 else _("more {input}", input=given.key)
        for given, effect in ranked[:MOST_DRIVERS]
        if abs(effect) >= 0.01
    ]
    return _("What helps most: {changes}.", changes=changes) if changes else None
