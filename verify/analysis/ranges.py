"""The wear of each member at both ends of what is known of it: the hopeful and the cautious."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np

from verify.analysis.base_wear import FaceOnBase, Track
from verify.analysis.duty import Service
from verify.analysis.wear import HOLD_POINT, Wear
from verify.base import _
from verify.formula import Method, Numbers, Step, Symbol, Term, worst_of
from verify.formula.functions import greatest, least
from verify.formula.units import KM, UM, UM_PER_KM
from verify.guides.solved import SolvedGuide
from verify.loads import LoadCase
from verify.mechanics.life import scaled_rate
from verify.mechanics.wear_curve import WearCurve
from verify.mechanics.wear_laws import LEAST_RATE, LEAST_WEAR, ArchardLaw, WearLaw, WearRange

HOPEFUL = Method(
    assumes=(
        _(
            "What is known of the wear is a range. A design passes if its cautious end does, and "
            "fails only if its hopeful end does too."
        ),
    )
)


def is_bounded(wear_range: WearRange, unworn_shares: Sequence[Numbers]) -> Numbers:
    """Return whether a range has a cautious end: a law that wears in every loaded case."""
    return reduce(np.logical_and, (x <= 0 for x in unworn_shares), np.bool_(wear_range.is_bounded))


@dataclass(frozen=True)
class SliderLife:
    service: Service
    solved: SolvedGuide

    @cached_property
    def ranges(self) -> list[WearRange]:
        """What is known of each face's wear. They differ only by the face's width."""
        slider = self.service.design.materials.slider
        return [self.service.range_of(slider, face.width) for face in self.solved.faces]

    @property
    def has_law(self) -> bool:
        return self.ranges[0].law is not None

    @property
    def is_certain(self) -> bool:
        """Whether the hopeful end is the cautious one."""
        return self.ranges[0].is_one_law

    @cached_property
    def _by_law(self) -> list[Wear]:
        faces = zip(self.solved.faces, self.ranges, strict=True)
        return [Wear(self.service, self.solved, face, x.law or LEAST_WEAR) for face, x in faces]

    @cached_property
    def faces(self) -> list[Wear]:
        """The wear of each face. Without a law, a slider that wears just meets its target."""
        if self.has_law or self.service.design.only_the_base_wears:
            return self._by_law
        law = ArchardLaw(self.required_rate)
        return [each.under(law) for each in self._by_law]

    @cached_property
    def is_bounded(self) -> Numbers:
        return is_bounded(self.ranges[0], [x.unworn_share(x.law) for x in self._by_law])

    @cached_property
    def hopeful(self) -> Symbol:
        """The shortest life of any face at the hopeful end."""
        lives = []
        for wear, wear_range in zip(self._by_law, self.ranges, strict=True):
            life: Term = wear.under(wear_range.hopeful).distance
            if wear_range.has_a_floor:
                life = least(life, wear.under(LEAST_WEAR).distance)
            lives.append(Step("S_h", _("Life at the hopeful end"), life, KM, HOPEFUL))
        return worst_of(lives, least=True)

    @cached_property
    def required_rate(self) -> Symbol:
        return worst_of([each.required_rate for each in self._by_law], least=True)

    @cached_property
    def at_required_rate(self) -> Wear:
        """The wear of the face that just meets the target at the required rate, in one design."""
        return min(self._by_law, key=lambda x: x.required_rate.value).under(self._required_law)

    @cached_property
    def hold_point(self) -> Symbol:
        """The most wear that an inspection may find after a tenth of the target."""
        return worst_of([x.under(self._required_law).at_hold_point for x in self._by_law])

    @cached_property
    def _required_law(self) -> WearLaw:
        return ArchardLaw(self.required_rate)


@dataclass(frozen=True)
class BaseTracks:
    """The base's wear along each face's track: at the peak pressure, or else at the `mean`."""

    slider: SliderLife
    cases: Sequence[LoadCase]
    mean: bool

    @cached_property
    def ranges(self) -> list[WearRange]:
        service, faces = self.slider.service, self.slider.solved.faces
        return [service.range_of(service.design.materials.base, face.width) for face in faces]

    @property
    def is_certain(self) -> bool:
        return self.ranges[0].is_one_law

    @cached_property
    def reported(self) -> list[Track]:
        """The tracks by the base's law. It is empty if the base has none."""
        laws = [each.law for each in self.ranges if each.law]
        return self._under(laws) if laws else []

    @cached_property
    def hopeful(self) -> list[Track]:
        if self.ranges[0].law is self.ranges[0].hopeful:
            return self.reported
        return self._under([each.hopeful for each in self.ranges])

    @cached_property
    def at_least_rate(self) -> list[Track]:
        return self._under([LEAST_WEAR] * len(self.ranges))

    @cached_property
    def is_bounded(self) -> Numbers:
        shares = [x.own.wear.unworn_share(x.own.law, self.mean) for x in self.reported]
        return is_bounded(self.ranges[0], shares)

    @cached_property
    def least_wear(self) -> Symbol:
        """The deepest wear at the target, at the hopeful end."""
        deepest: Term = worst_of([each.at_target for each in self.hopeful])
        if self.ranges[0].has_a_floor:
            floor = worst_of([each.at_target for each in self.at_least_rate])
            deepest = greatest(deepest, floor)
        return Step("u_b,h", _("Wear of the base at the hopeful end"), deepest, UM, HOPEFUL)

    def required_rate(self, allowed: Symbol) -> Symbol:
        """Return the Archard rate at which the deepest spot wears by `allowed` at the target."""
        deepest = worst_of([each.at_target for each in self.at_least_rate])
        return scaled_rate(LEAST_RATE, allowed / deepest)

    def hold_point(self, allowed: Symbol) -> Symbol:
        """Return the most wear that an inspection may find after a tenth of the target."""
        return Step("u_h", _("Wear at the hold point"), HOLD_POINT * allowed, UM)

    def deepest_spot(self, allowed: Symbol, at_required_rate: bool = False) -> Wear:
        """Return the wear of the base's deepest spot, in the form of a face's wear."""
        tracks = self.at_least_rate if at_required_rate else self.reported or self.at_least_rate
        deepest = worst_of([each.at_target for each in tracks])
        is_by_law = self.reported and not at_required_rate
        return _BaseSpot(tracks[0].own.wear, deepest if is_by_law else allowed, allowed)

    def _under(self, laws: Sequence[WearLaw]) -> list[Track]:
        pairs = zip(self.slider.faces, laws, strict=True)
        faces = [FaceOnBase(wear, law, self.mean) for wear, law in pairs]
        tracks = []
        for own in faces:
            shares = ((other, own.face.shares_track_with(other.face)) for other in faces)
            tracks.append(Track(own, [each for each in shares if each[1].any()], self.cases))
        return tracks


class _BaseSpot(Wear):
    """A spot on the base that wears evenly with the distance, by `at_target` over the target."""

    def __init__(self, face: Wear, at_target: Symbol, allowed: Symbol) -> None:
        super().__init__(face.service, face.solved, face.face, LEAST_WEAR)
        self.allowed, self.steady = allowed, True
        self.intensity = Step(
            "Ī_b", _("Mean wear intensity of the base"), at_target / self.target, UM_PER_KM
        )
        self.curve = WearCurve(lambda u: (self.intensity.value + np.zeros_like(u))[None], 0.0)
