"""The wear of the base: under each face, and summed along each track."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from verify.analysis.wear import Wear
from verify.base import Text, _, joined, known, verbatim
from verify.formula import Curve, Evidence, Numbers, Procedure, Row, Step, Symbol
from verify.formula.units import MM, ONE, UM
from verify.language import Amount
from verify.loads import LoadCase
from verify.mechanics import life
from verify.mechanics.stroke import covered_share
from verify.mechanics.wear_curve import WearCurve
from verify.mechanics.wear_laws import WearLaw


class FaceOnBase:
    """The base's wear under one face, at a spot that the face never leaves."""

    def __init__(self, wear: Wear, law: WearLaw, mean: bool = False) -> None:
        """The face's peak pressure bounds the deepest spot, and its `mean` gives the shape."""
        self.wear, self.face, self.law, self.mean = wear, wear.face, law, mean

    @cached_property
    def curve(self) -> WearCurve:
        return self.wear.curve_of(self.law, self.mean)

    @cached_property
    def intensity(self) -> Symbol:
        title = _("Mean wear intensity of the base")
        return self.wear.duty.intensity(self.law, self.wear.new_pressures, title, "_b")

    def slider_wear(self, s: Symbol) -> Numbers:
        wear = self.wear
        if s is wear.distance:
            return wear.allowed.value
        return wear.at_target.value if s is wear.target else wear.curve.wear(s.value)

    def depth(self, s: Symbol, cases: Sequence[int]) -> Numbers:
        """Return the wear that the load cases with these indices cause over the distance s."""

        def rate(u: Numbers) -> Numbers:
            return self.curve.rates(u)[cases].sum(axis=0)

        if self.wear.steady:
            return rate(0.0) * s.value
        return self.wear.curve.accumulate(rate, s.value, self.slider_wear(s), self.curve.kinks)


class Pass(NamedTuple):
    """One pad, running over one span of the stroke."""

    label: Text
    depth: Numbers  # at a spot that is always covered
    span: tuple[Numbers, Numbers]
    pad: tuple[Numbers, Numbers]


class Track:
    """The strip of the base that a face runs on. Every face that runs on it adds its wear."""

    def __init__(
        self,
        own: FaceOnBase,
        sharing: Sequence[tuple[FaceOnBase, Numbers]],
        cases: Sequence[LoadCase],
    ) -> None:
        """`sharing` pairs each face with a mask of the variants in which it is on this track."""
        self.own, self.sharing, self.cases = own, sharing, cases
        self.face, self.guide = own.face, own.wear.design.guide

    @cached_property
    def at_target(self) -> Symbol:
        return self._deepest("u_b,t", _("Wear of the base at the target"), self.own.wear.target)

    @cached_property
    def if_always_covered(self) -> Symbol:
        """The wear at the target of a spot that this face never leaves, which bounds any other."""
        title = _("Wear of the base at the target")
        return self._under_one_pad("u_b,t", title, self.own.wear.target, life.ALWAYS_COVERED)

    @np.errstate(all="ignore")
    def shape(self) -> Curve:
        """Return the wear at the target against position from the base's middle (first axis)."""
        places = np.sort(self._places(self.passes), axis=0)
        return Curve(places, _depths(places, self.passes))

    @cached_property
    def passes(self) -> list[Pass]:
        """The passes over the target distance."""
        return list(self._passes(self.own.wear.target))

    def at_life(self, life: Symbol) -> Symbol:
        return self._deepest("u_b", _("Wear of the base at the end of the slider's life"), life)

    @np.errstate(all="ignore")
    def _deepest(self, name: str, title: Text, s: Symbol) -> Symbol:
        alone = len(self.sharing) == 1 == len(self.face.centres)
        if not self.guide.given("base_length", "stroke"):
            return self._under_one_pad(name, title, s, life.ALWAYS_COVERED)
        if alone and not any(case.travel for case in self.cases):
            return self._under_one_pad(name, title, s, self._overlap())
        passes = list(self._passes(s))
        if self.guide.stroke:
            places = self._places(passes)
            depths = _depths(places, passes)
            deepest = np.max(depths, axis=0)
        else:
            deepest = sum(x.depth * self._mean_share(x) for x in passes)

        def evidence() -> Evidence:
            how = _(
                "Each row has the wear of a spot that is always covered, and the share of the "
                "time that this one is."
            )
            shares = list(map(self._mean_share, passes)) if self.guide.base_length else []
            if self.guide.stroke:
                X = places[np.argmax(depths)]
                shares = [covered_share(X, x.span, x.pad) for x in passes]
                spot = _("The deepest spot is {place} from the base's middle.", place=Amount(X, MM))
                how = joined(spot, how)
            rests_on = [s, *(face.intensity for face, _shares in self.sharing)]
            return Evidence("Σ K_{t}·u_{c}", how, rests_on, list(map(_row, passes, shares)))

        method = life.STROKE if self.guide.stroke else life.EVEN_BASE
        return Procedure(name, title, deepest, UM, method, evidence)

    def _overlap(self) -> Symbol:
        if self.guide.stroke:
            return life.overlap_of_stroke(self.face.length, self.guide.stroke)
        return life.overlap_of_base(self.face.length, known(self.guide.base_length))

    def _under_one_pad(self, name: str, title: Text, s: Symbol, K_t: Symbol) -> Symbol:
        own, wear = self.own, self.own.wear
        if wear.steady:
            return Step(name, title, K_t * own.intensity * s, UM, wear.method)

        def evidence() -> Evidence:
            how = _("Integrated numerically over the distance, as the slider wears.")
            table = wear.table(own.slider_wear(s), own.curve)
            equation = f"K_{{t}} · ∫_{{0}}^{{{s.name}}} Ī_{{b}} ds"
            return Evidence(equation, how, (K_t, own.intensity, s), table)

        depth = K_t.value * own.depth(s, list(range(len(self.cases))))
        return Procedure(name, title, depth, UM, wear.method, evidence)

    def _passes(self, s: Symbol) -> Iterator[Pass]:
        start, end = (each.value for each in self.guide.travel)
        whole = [n for n, case in enumerate(self.cases) if not case.travel]
        runs = [(_("the whole stroke"), whole, (start, end))] * bool(whole)
        runs += [
            (verbatim(case.name), [n], (case.travel[0].value, case.travel[1].value))
            for n, case in enumerate(self.cases)
            if case.travel
        ]
        for under, shares in self.sharing:
            face, reach = under.face, under.face.length.value / 2
            for run, cases, span in runs:
                label = _("{first}, {other}", first=face.name, other=run) if face.name else run
                depth = np.where(shares, under.depth(s, cases), 0)
                for x in face.centres:
                    yield Pass(label, depth, span, (x.value - reach, x.value + reach))

    def _places(self, passes: Sequence[Pass]) -> Numbers:
        """Return the corners of the wear profile (first axis). The deepest spot is one of them."""
        places = [end + edge for each in passes for end in each.span for edge in each.pad]
        half = self.guide.base_length.value / 2 if self.guide.base_length else np.inf
        shape = np.broadcast_shapes(*map(np.shape, (half, *places, *(x.depth for x in passes))))
        return np.clip([np.broadcast_to(place, shape) for place in places], -half, half)

    def _mean_share(self, each: Pass) -> Numbers:
        return np.minimum((each.pad[1] - each.pad[0]) / known(self.guide.base_length).value, 1)


def _depths(places: Numbers, passes: Sequence[Pass]) -> Numbers:
    return sum(each.depth * covered_share(places, each.span, each.pad) for each in passes)


def _row(each: Pass, share: Numbers) -> Row:
    cells = (("u_c", each.depth, UM), ("K_t", share, ONE), ("K_t·u_c", share * each.depth, UM))
    return Row(each.label, [Symbol(name, _("Wear"), x, unit) for name, x, unit in cells])
