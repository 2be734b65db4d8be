"""A design's loads, pressures and wear. Inputs may be arrays, to analyse many variants."""

from collections.abc import Iterator
from functools import cached_property

from verify.analysis.base_wear import FaceOnBase, Track
from verify.analysis.duty import duty_of, target_distance
from verify.analysis.resin import resin_mass
from verify.analysis.survey import BedSurvey, Readings, Twist
from verify.analysis.wear import Wear
from verify.base import known
from verify.formula import Symbol
from verify.guides.contacts import Contact, Envelope, Face, LoadDistribution, worst_of
from verify.guides.grooves import groove_values
from verify.guides.guide import guide_of
from verify.loads import Loads, resolve_loads
from verify.mechanics.wear_laws import ArchardLaw
from verify.spec.design import Design
from verify.spec.rules import has_wear_inputs
from verify.spec.wear_laws import UnknownWear

FEW_SETS = 3  # per load case


class Analysis:
    def __init__(self, design: Design) -> None:
        self.design, self.guide = design, guide_of(design)

    @cached_property
    def loads(self) -> Loads:
        return resolve_loads(self.design)

    @cached_property
    def distribution(self) -> LoadDistribution:
        return self.guide.distribute(self.design, self.loads)

    def contacts(self) -> Iterator[tuple[Face, Contact]]:
        return ((face, contact) for face in self.distribution.faces for contact in face.contacts)

    @cached_property
    def wear(self) -> list[Wear]:
        """The wear of each face. Empty if the spec has no `life`."""
        if self.design.life is None:
            return []
        duty = duty_of(self.loads.cases)
        target = target_distance(self.design, duty)
        faces = [Wear(self.design, face, duty, target) for face in self.distribution.faces]
        if isinstance(self.design.materials.slider.wear, UnknownWear):
            rate = worst_of([face.required_rate for face in faces], least=True)
            for face in faces:  # later results assume that the slider just meets its target
                face.law = ArchardLaw(rate)
        return faces

    @property
    def required_rate(self) -> Symbol | None:
        """The highest wear rate that meets the target, if the slider's own is unknown."""
        if not (self.wear and isinstance(self.design.materials.slider.wear, UnknownWear)):
            return None
        return worst_of([face.required_rate for face in self.wear], least=True)

    @property
    def has_many_sets(self) -> bool:
        return len(self.loads.sets) > FEW_SETS * len(self.loads.cases)

    def governing_sets(self) -> frozenset[object]:
        """The keys of the load sets that decide the pressures and the wear, if they are known."""
        keys = self.distribution.governing_sets() or frozenset()
        # The bed's shape follows from each face's greatest force, which another set may give.
        return keys | self.distribution.greatest_force_sets() if self.design.accuracy else keys

    @cached_property
    def focused(self) -> Design:
        """The design with only its governing load sets, which is enough for small changes."""
        deflects = self.design.accuracy and self.design.accuracy.allowable_deflection
        if deflects or not self.has_many_sets:  # any set may govern the deflection
            return self.design
        return self.design.changed({"focus": self.governing_sets() or None})

    @cached_property
    def tracks(self) -> list[Track]:
        """The track of each face. Empty if the spec lacks an input for the base's wear."""
        return self._tracks(mean=False)

    @cached_property
    def mean_tracks(self) -> list[Track]:
        """The tracks under each face's mean pressure, which give the bed's shape."""
        return self._tracks(mean=True) if self.guide.stroke else []

    @cached_property
    def survey(self) -> BedSurvey:
        return BedSurvey.of([Readings.of(way) for way in self.design.survey])

    def _tracks(self, mean: bool) -> list[Track]:
        design, distribution = self.design, self.distribution
        known_law = design.life and has_wear_inputs(design, design.materials.base)
        if not (known_law and self.guide.given("base_length", "stroke")):
            return []
        faces = [FaceOnBase(each, mean) for each in self.wear]
        tracks = []
        for number, own in enumerate(faces):
            shares = ((face, distribution.share_a_track(number, n)) for n, face in enumerate(faces))
            tracks.append(Track(own, [each for each in shares if each[1].any()], self.loads.cases))
        return tracks

    @cached_property
    def worn_open(self) -> LoadDistribution | None:
        """The load distribution with the allowable wear added to each clearance, if any."""
        if not (life := self.design.life):
            return None
        return self.guide.worn_open(self.design, self.loads, life.allowable_wear)

    @cached_property
    def twist(self) -> Twist | None:
        return self.survey.worst_twist(self.guide.are_parallel)

    def with_life(self, **changes: object) -> "Analysis":
        """The same loads and pressures, with other choices in `life`."""
        other = Analysis(self.design.changed({"life": known(self.design.life).changed(changes)}))
        other.loads, other.distribution = self.loads, self.distribution
        return other

    def geometry_values(self) -> dict[str, Envelope]:
        """Results that do not depend on the loads."""
        faces = [groove_values(x.grooves, x.length) for x in self.distribution.faces if x.grooves]
        names = faces[0] if faces else ()
        values = {name: Envelope([face[name] for face in faces]) for name in names}
        for way in self.survey.ways:
            values |= {f"survey.{way.name}.{k}": Envelope([x]) for k, x in way.figures().items()}
        if twist := self.twist:
            values["survey.twist"] = Envelope([twist.size])
        if mass := resin_mass(self.design):
            values["repair.mass"] = Envelope([mass])
        return values

    def load_values(self) -> dict[str, Envelope]:
        """Results that are valid only if the guide is in equilibrium."""
        peaks = [contact.pressure for _face, contact in self.contacts()]
        values = {"pressure.peak": Envelope(peaks), **self.distribution.values}
        if cuts := [case.cut.force for case in self.loads.cases if case.cut]:
            values["cut.force"] = Envelope(cuts)
        if self.tracks:
            values["wear.base_at_target"] = Envelope([each.at_target for each in self.tracks])
        if rate := self.required_rate:
            return values | {"life.required_rate": Envelope([rate])}
        if wear := self.wear:
            values["life.distance"] = Envelope([each.distance for each in wear], True)
            values["life.hours"] = Envelope([each.hours for each in wear], True)
            values["wear.at_target"] = Envelope([each.at_target for each in wear])
        for each in wear:
            if each.face.name is not None:
                values[f"face.{each.face.name}.life"] = Envelope([each.distance])
        if tracks := self.tracks:
            life = values["life.distance"].worst()
            values["wear.base_at_life"] = Envelope([each.at_life(life) for each in tracks])
        return values
