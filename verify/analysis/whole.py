"""Everything that follows from one design, worked out when first asked for."""

from collections.abc import Iterator
from functools import cached_property

from verify.analysis.bushes import bush_bearing
from verify.analysis.carriages import carriage_bearing
from verify.analysis.duty import duty_of, target_distance
from verify.analysis.faces import Bearing, Contact, Face, Figure, sole
from verify.analysis.relief import groove_figures
from verify.analysis.strips import strip_bearing
from verify.analysis.wear import Wear
from verify.spec.carriages import Carriage, Dovetail
from verify.spec.cylinders import Cylindrical
from verify.spec.design import Design


class Analysis:
    def __init__(self, design: Design) -> None:
        self.design = design

    @cached_property
    def bearing(self) -> Bearing:
        guide = self.design.guide
        if isinstance(guide, Cylindrical):
            return bush_bearing(self.design, guide)
        if isinstance(guide, Carriage | Dovetail):
            return carriage_bearing(self.design, guide)
        return strip_bearing(self.design, guide)

    def contacts(self) -> Iterator[tuple[Face, Contact]]:
        return ((face, contact) for face in self.bearing.faces for contact in face.contacts)

    @cached_property
    def wear(self) -> list[Wear]:
        """Of each face; none where no life is asked for."""
        if self.design.life is None:
            return []
        duty = duty_of(self.design)
        target = target_distance(self.design, duty)
        return [Wear(self.design, face, duty, target) for face in self.bearing.faces]

    def geometry_figures(self) -> dict[str, Figure]:
        """Results that hold whatever the loads do."""
        faces = [
            groove_figures(face.relief, face.length) for face in self.bearing.faces if face.relief
        ]
        return {
            name: Figure([found for face in faces for found in face[name].candidates])
            for name in (faces[0] if faces else ())
        }

    def load_figures(self) -> dict[str, Figure]:
        """Results that hold only while the guide carries its loads."""
        peaks = [(contact.load.label, contact.pressure) for _face, contact in self.contacts()]
        figures = {"pressure.peak": Figure(peaks), **self.bearing.figures}
        if wear := self.wear:
            figures["life.distance"] = Figure([(None, each.distance) for each in wear], True)
            figures["life.hours"] = Figure([(None, each.hours) for each in wear], True)
            figures["wear.at_target"] = Figure([(None, each.at_target) for each in wear])
        for each in wear:
            if each.face.name is not None:
                figures[f"face.{each.face.name}.life"] = sole(each.distance)
        if wear and wear[0].base_law:
            figures["wear.base_at_target"] = Figure([(None, each.base_at_target) for each in wear])
            figures["wear.base_at_life"] = Figure([(None, each.base_at_life) for each in wear])
        return figures
