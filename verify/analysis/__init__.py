"""A design's loads, pressures and wear. Inputs may be arrays, to analyse many variants."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from verify.analysis.base_wear import FaceOnBase, Track
from verify.analysis.drive import DriveDemand
from verify.analysis.duty import Service
from verify.analysis.oil import OilDemand, oil_demand
from verify.analysis.ranges import BaseTracks, SliderLife
from verify.analysis.rebuild import WayPlan, rebuild_plan
from verify.analysis.resin import resin_mass
from verify.analysis.rod_bending import RodBending
from verify.analysis.stepwise.members import SimulatedBase, SimulatedSlider
from verify.analysis.stepwise.simulations import Simulations
from verify.analysis.survey import BedSurvey, Readings
from verify.analysis.tool import CarriedTool
from verify.analysis.variants import varied
from verify.analysis.wear import Wear
from verify.base import known
from verify.formula import Envelope, Numbers, Symbol, worst_of
from verify.guides.carriage import Carriage
from verify.guides.contacts import ArcContact, CarriageContact, HeldContact
from verify.guides.guide import Guide, guide_of
from verify.guides.rods import Rods
from verify.guides.solved import SolvedGuide
from verify.guides.ways import WayCarriage
from verify.loads import Focus, Loads, resolve_loads
from verify.mechanics.wear_laws import ArchardLaw
from verify.spec.accuracy import Accuracy
from verify.spec.design import Design
from verify.spec.life import Life
from verify.spec.materials import POISSON_ENDS
from verify.spec.rules.wear import has_wear_inputs
from verify.spec.wear_laws import UnknownWear

FEW_SETS = 3  # per load case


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
    def on_ways(self) -> WayCarriage | None:
        return self.guide if isinstance(self.guide, WayCarriage) else None

    @property
    def on_rods(self) -> Rods | None:
        return self.guide if isinstance(self.guide, Rods) else None

    @property
    def tools(self) -> list[CarriedTool]:
        """The tool, once for each direction in which its movement is limited."""
        if not ((accuracy := self.design.accuracy) and (carriage := self.carriage)):
            return []
        return [CarriedTool(accuracy, carriage, axis) for axis in accuracy.direction or "yz"]

    @cached_property
    def loads(self) -> Loads:
        return resolve_loads(self.design, self.focus)

    @cached_property
    def solved(self) -> SolvedGuide:
        return self.guide.solve(self.design, self.loads)

    @cached_property
    def other_ends(self) -> list["Analysis"]:
        """The design at each end of a Poisson's ratio that its contact needs and lacks."""
        materials = self.design.materials
        if not (self.solved.contacts_of(ArcContact) and materials.without_poisson):
            return []
        ends = (materials.with_poisson(repr(float(end.value))) for end in POISSON_ENDS)
        return [replace(self, design=self.design.changed({"materials": x})) for x in ends]

    @property
    def is_stepwise(self) -> bool:
        return bool(self.design.life and self.design.life.is_stepwise)

    @cached_property
    def runs(self) -> Simulations | None:
        """The runs of the stepwise method, if the spec asks for it."""
        return Simulations(self.design, self.solved, self.survey) if self.is_stepwise else None

    @cached_property
    def by_peak(self) -> SliderLife | None:
        """The slider's wear by the papers' method, if the spec has a `life`."""
        if not (life := self.design.life):
            return None
        return SliderLife(Service.of(self.design, life, self.loads.cases), self.solved)

    @cached_property
    def slider(self) -> SliderLife | None:
        """The slider's wear by the spec's method."""
        if self.by_peak and self.runs:
            return SimulatedSlider(self.by_peak.service, self.solved, self.runs)
        return self.by_peak

    @cached_property
    def base(self) -> BaseTracks | None:
        """The base's wear at its deepest, if the spec has a `life`."""
        if self.by_peak and self.runs:
            return SimulatedBase(self.by_peak, self.loads.cases, True, self.runs)
        return BaseTracks(self.by_peak, self.loads.cases, mean=False) if self.by_peak else None

    @cached_property
    def bed(self) -> BaseTracks | None:
        """The base's worn shape by the mean pressure, if the spec has a `life` and a `stroke`."""
        if not (self.by_peak and self.guide.stroke):
            return None
        return BaseTracks(self.by_peak, self.loads.cases, mean=True)

    @property
    def wear(self) -> list[Wear]:
        """The wear of each of the slider's faces."""
        return self.slider.faces if self.slider else []

    @property
    def tracks(self) -> list[Track]:
        """The track of each face, by the base's own law."""
        return self.base.reported if self.base else []

    @property
    def life_check(self) -> str:
        """The check of the member that sets the life: the slider, unless the base is coated."""
        design = self.design
        is_base = design.only_the_base_wears or design.coated_member == "base"
        return "base_wear" if design.life and is_base else "wear_life"

    @cached_property
    def wearing(self) -> list[Wear]:
        """The wear that sets the life: of the slider's faces, or of the base's deepest spot."""
        if self.life_check == "wear_life":
            return self.wear
        return [known(self.base).deepest_spot(known(self.design.allowable_base_wear))]

    @cached_property
    def at_required_rate(self) -> Wear | None:
        """The wear that sets the life, at the rate that just meets the target."""
        if self.life_check == "wear_life":
            return self.slider.at_required_rate if self.slider else None
        allowed = known(self.design.allowable_base_wear)
        return known(self.base).deepest_spot(allowed, at_required_rate=True)

    @property
    def has_wear_law(self) -> bool:
        """Whether a law gives `wearing`. Otherwise it just meets the target."""
        if self.life_check == "wear_life":
            return bool(self.slider and self.slider.has_law)
        return bool(self.tracks)

    @property
    def has_many_sets(self) -> bool:
        return len(self.loads.sets) > FEW_SETS * len(self.loads.cases)

    def governing_sets(self) -> Focus:
        """Return the keys of the load sets that decide the pressures and the wear."""
        contacts, equilibria = self.solved.contacts_of(HeldContact), self.solved.equilibria
        keys = [each.state.governing_sets() for each in contacts]
        keys += (each.unbalanced_sets() for each in equilibria)
        if (
            self.design.accuracy or self.on_rods
        ):  # the bed's shape and a rod's sag follow the forces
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
    def drive(self) -> DriveDemand | None:
        if not self.carriage:
            return None
        return DriveDemand(self.design, self.carriage.drive, self.solved.equilibria)

    @cached_property
    def bending(self) -> RodBending | None:
        """How the rods bend, if they span a known length."""
        rods = self.on_rods
        if not (rods and rods.base_length and rods.supports != "continuous"):
            return None
        return RodBending(self.design, rods, self.solved.equilibria)

    @cached_property
    def oil(self) -> OilDemand | None:
        return oil_demand(self.design)

    @cached_property
    def survey(self) -> BedSurvey:
        return BedSurvey.of([Readings.of(way) for way in self.design.survey], self.guide)

    @cached_property
    def rebuild(self) -> list[WayPlan]:
        return rebuild_plan(self.design, self.survey)

    @property
    def layers(self) -> list[Symbol]:
        """The thickness of the repair's layer: as given, or else on each way that is rebuilt."""
        if self.design.repair and self.design.repair.thickness:
            return [self.design.repair.thickness]
        return [each.layer for each in self.rebuild if each.layer]

    @cached_property
    def worn_open(self) -> SolvedGuide | None:
        """The guide solved with the allowable wear added to each clearance, if it has any."""
        if not (life := self.design.life):
            return None
        return self.guide.solve_worn(self.design, self.loads, life.allowable_wear)

    def geometry_values(self) -> dict[str, Envelope]:
        """Return the results that do not depend on the loads."""
        faces = [x.values(face.length) for face, x in self.solved.grooves.items()]
        names = faces[0] if faces else ()
        values = {name: Envelope([face[name] for face in faces]) for name in names}
        for way in self.survey.ways:
            values |= {f"survey.{way.name}.{k}": Envelope([x]) for k, x in way.figures().items()}
        if twist := self.survey.worst_twist():
            values["survey.twist"] = Envelope([twist.size])
        if mass := resin_mass(self.design, self.layers):
            values["repair.mass"] = Envelope([mass])
        return values | (self.oil.values() if self.oil else {})

    def load_values(self) -> dict[str, Envelope]:
        """Return the results that are valid only if the guide is in equilibrium."""
        peaks = [contact.pressure for contact in self.solved.contacts]
        values = {"pressure.peak": Envelope(peaks), **self.solved.values}
        values |= self.drive.values if self.drive else {}
        values |= self.bending.values if self.bending else {}
        if cuts := [case.cut.force for case in self.loads.cases if case.cut]:
            values["cut.force"] = Envelope(cuts)
        if tracks := self.tracks:
            values["wear.base_at_target"] = Envelope([each.at_target for each in tracks])
        if not self.has_wear_law:
            return values
        values["life.distance"] = Envelope([each.distance for each in self.wearing], True)
        values["life.hours"] = Envelope([each.hours for each in self.wearing], True)
        if self.life_check == "base_wear":
            return values
        values["wear.at_target"] = Envelope([each.at_target for each in self.wear])
        for each in self.wear:
            if each.face.name is not None:
                values[f"face.{each.face.name}.life"] = Envelope([each.distance])
        if tracks:
            life = values["life.distance"].worst()
            values["wear.base_at_life"] = Envelope([each.at_life(life) for each in tracks])
        return values
