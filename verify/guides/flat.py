"""Flat guides."""

from verify.base import _
from verify.formula import Envelope, Step, Term
from verify.guides.contacts import FlatContact
from verify.guides.guide import Guide, grooves_on
from verify.guides.solved import SolvedGuide
from verify.loads import Loads, PlaneLoads
from verify.mechanics import flat
from verify.mechanics.bending import Beam
from verify.mechanics.carriage import usual_compliance
from verify.mechanics.faces import FlatFace
from verify.reading.fields import kind
from verify.spec.design import Design
from verify.spec.guide import COUNT, SECOND_MOMENT, WIDTH


class Flat(Guide):
    takes, sketch = frozenset({"force", "moment", "grooves"}), "flat.svg"

    count = COUNT
    type = kind("flat", _("Flat"))
    width = WIDTH
    second_moment = SECOND_MOMENT

    def geometry(self) -> list[FlatFace]:
        return [FlatFace(count=self.count, length=self.length, width=self.width)]

    @property
    def has_only_top_faces(self) -> bool:
        return True

    def beam(self) -> Beam:
        [face] = self.geometry()
        compliance = usual_compliance([face.width])
        return Beam(self.supported_length, face.count * face.width, compliance, self.second_moment)

    def on_one_face(self, load: PlaneLoads) -> tuple[Step, Step]:
        """Return one face's share of the force and of the moment."""
        return flat.share(load.force, load.moment, self.count)

    def friction_force(self, f: Term, load: PlaneLoads) -> Step:
        return flat.friction_force(f, load.force)

    def solve(self, design: Design, loads: Loads) -> SolvedGuide:
        [face] = faces = self.geometry()
        grooves, contacts = grooves_on(faces, design), []
        for load in loads.in_plane:
            seating = flat.seating(*self.on_one_face(load), self.length, self.part_on_base(load))
            peak = flat.peak_pressure(seating, self.width)
            pressure = grooves[face].pressure(peak) if grooves else peak
            mean = seating.F.value / (self.width.value * self.length.value)
            contacts.append(
                FlatContact(
                    face=face, load=load, pressure=pressure, peak=peak, mean=mean, seating=seating
                )
            )
        lengths = [each.seating.contact_length for each in contacts]
        values = {"contact.length": Envelope(lengths, least_is_worst=True)}
        if f := design.friction:
            values["friction.force"] = Envelope([self.friction_force(f, x) for x in loads.in_plane])
        return SolvedGuide(faces=faces, contacts=contacts, grooves=grooves, values=values)
