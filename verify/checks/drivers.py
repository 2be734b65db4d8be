"""Which inputs drive a failure."""

from functools import reduce

import numpy as np

from verify.analysis.variants import elasticities, perturbations
from verify.base import Text, _
from verify.checks.check import Check, NotRun
from verify.checks.criteria import Criterion
from verify.formula import Term, symbols_under
from verify.reading.inputs import Input, Role
from verify.spec.design import Design
from verify.spec.naming import names_of

MOST_DRIVERS, MOST_TRIED = 3, 150


def is_a_choice(given: Input, design: Design) -> bool:
    """Return whether a designer may change an input. Facts and limits are not choices."""
    if given.key == "guide.base_length" and not design.guide.may_overhang:
        return False  # a longer base lowers only the mean wear, not the worst
    # A machine that has been surveyed is built, and only its settings can still be changed.
    if design.survey and given.key.startswith("guide.") and given.definition.may_be_raised:
        return False
    return given.definition.role in (Role.GEOMETRY, Role.LOAD)


def drivers(check: Check, governing: Criterion) -> Text | None:
    """Return a sentence on the inputs that move the utilisation most, and which way helps."""
    if check.is_costly:
        return None
    ends: list[Term] = [governing.value, governing.limit]
    if callable(governing.hopeful):
        ends.append(governing.hopeful().left)
    inputs = [
        symbol
        for symbol in symbols_under(ends)
        if isinstance(symbol, Input)
        and symbol.origin == "spec"
        and is_a_choice(symbol, check.design)
    ]
    if not 0 < len(inputs) <= MOST_TRIED:
        return None
    nearby = check.of(check.analysis.focused.varied(perturbations(check.design, inputs)))
    if isinstance(nearby, NotRun):
        return None
    variants = nearby.criteria()
    utilisation = reduce(np.maximum, (each.strain for each in variants))
    effects = elasticities(utilisation, len(inputs))
    if not np.all(np.isfinite(effects)):  # the utilisation is unbounded, as when lifted off
        return None
    ranked = sorted(zip(inputs, effects, strict=True), key=lambda pair: -round(abs(pair[1]), 2))
    names = names_of(check.design)
    changes = [
        _("reducing the {input}", input=names[given.key])
        if effect > 0
        else _("increasing the {input}", input=names[given.key])
        for given, effect in ranked
        if effect >= 0.01 or (effect <= -0.01 and given.definition.may_be_raised)
    ]
    return _("What helps most: {changes}.", changes=changes[:MOST_DRIVERS]) if changes else None
