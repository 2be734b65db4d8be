"""A design's loads, pressures and wear. Inputs may be arrays, to analyse many variants."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from verify.analysis.base_wear import FaceOnBase, Track
from verify.analysis.duty import Service
from verify.analysis.resin import resin_mass
from verify.analysis.survey import BedSurvey, Readings, Twist
from verify.analysis.variants import varied
from verify.analysis.wear import Wear
from verify.formula import Envelope, Numbers, Symbol, worst_of
from verify.guides.carriage import Carriage
from verify.guides.contacts import CarriageContact
from verify.guides.guide import Guide, guide_of
from verify.guides.solved import SolvedGuide
from verify.loads import Focus, Loads, resolve_loads
from verify.mechanics.wear_laws import ArchardLaw
from verify.spec.accuracy import Accuracy
from verify.spec.design import Design
from verify.spec.life import Life
from verify.spec.rules.wear import has_wear_inputs
from verify.spec.wear_laws import UnknownWear

FEW_SETS = 3  # per load case


class CarriedTool(NamedTuple):
    """The point whose movement is limited, and the carriage that moves it."""

    accuracy: Accuracy
    carriage: Carriage


@dataclass(frozen=True)
class Analysis:
    """Each result is worked out when it is first asked for."""

    design: Design
    focus: Focus | None = None  # in a search, the only load sets to solve

    @property
    def guide(self) -> Guide:
        return guide_of(self.design)

    @property
    def carriage(self) -> Carriage | None:
        """The guide, if its faces have places in three dimensions."""
        return self.guide if isinstance(self.guide, Carriage) else None

    @property
    def tool(self) -> CarriedTool | None:
        accuracy, carriage = self.design.accuracy, self.carriage
        return CarriedTool(accuracy, carriage) if accuracy and carriage else None

    @cached_property
    def loads(self) -> Loads:
        return resolve_loads(self.design, self.focus)

    @cached_property
    def solved(self) -> SolvedGuide:
        return self.guide.solve(self.design, self.loads)

    @cached_property
    def wear(self) -> list[Wear]:
        """The wear of each face. It is empty if the spec has no `life`."""
        if self.design.life is None:
            return []
        service = Service.of(self.design, self.design.life, self.loads.cases)
        faces = [Wear(service, self.solved, face) for face in self.solved.faces]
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

    def governing_sets(self) -> Focus:
        """Return the keys of the load sets that decide the pressures and the wear."""
        contacts, equilibria = self.solved.contacts_of(CarriageContact), self.solved.equilibria
        keys = [each.state.governing_sets() for each in contacts]
        keys += (each.unbalanced_sets() for each in equilibria)
        if self.design.accuracy:  # the bed's shape follows from each face's greatest force
            keys += (each.greatest_force_sets() for each in equilibria)
        return frozenset().union(*keys)

    @cached_property
    def focused(self) -> "Analysis":
        """This design with only its governing load sets, which is enough for small changes."""
        deflects = self.design.accuracy and self.design.accuracy.allowable_deflection
        if deflects or not self.has_many_sets:  # any set may govern the deflection
            return self
        return replace(self, focus=self.governing_sets())

    def varied(self, values: Mapping[str, Numbers]) -> "Analysis":
        """Return the analysis of variants with other values, by key and in N, mm and s."""
        return replace(self, design=varied(self.design, values))

    def with_life(self, life: Life) -> "Analysis":
        """Return the analysis with another `life`, which shares these loads and pressures."""
        other = replace(self, design=self.design.changed({"life": life}))
        vars(other).update(loads=self.loads, solved=self.solved)
        return other

    @cached_property
    def tracks(self) -> list[Track]:
        """The track of each face. It is empty if the spec lacks an input for the base's wear."""
        return self._tracks(mean=False)

    @cached_property
    def mean_tracks(self) -> list[Track]:
        """The tracks under each face's mean pressure, which give the bed's shape."""
        return self._tracks(mean=True) if self.guide.stroke else []

    @cached_property
    def survey(self) -> BedSurvey:
        return BedSurvey.of([Readings.of(way) for way in self.design.survey])

    def _tracks(self, mean: bool) -> list[Track]:
        has_law = self.design.life and has_wear_inputs(self.design, self.design.materials.base)
        if not (has_law and self.guide.given("base_length", "stroke")):
            return []
        faces = [FaceOnBase(each, mean) for each in self.wear]
        tracks = []
        for own in faces:
            shares = ((other, own.face.shares_track_with(other.face)) for other in faces)
            tracks.append(Track(own, [each for each in shares if each[1].any()], self.loads.cases))
        return tracks

    @cached_property
    def worn_open(self) -> SolvedGuide | None:
        """The guide solved with the allowable wear added to each clearance, if it has any."""
        if not (life := self.design.life):
            return None
        return self.guide.solve_worn(self.design, self.loads, life.allowable_wear)

    @cached_property
    def twist(self) -> Twist | None:
        return self.survey.worst_twist(self.guide.are_parallel)

    def geometry_values(self) -> dict[str, Envelope]:
        """Return the results that do not depend on the loads."""
        faces = [x.values(face.length) for face, x in self.solved.grooves.items()]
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
        """Return the results that are valid only if the guide is in equilibrium."""
        peaks = [contact.pressure for contact in self.solved.contacts]
        values = {"pressure.peak": Envelope(peaks), **self.solved.values}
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
