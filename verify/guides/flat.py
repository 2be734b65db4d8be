"""Flat guides."""

from verify.base import _, known
from verify.formula import Step, Term
from verify.guides.contacts import Contact, Envelope, Face, LoadDistribution
from verify.guides.grooves import groove_pattern
from verify.guides.guide import COUNT, WIDTH, Guide
from verify.loads import Loads, LoadSet
from verify.mechanics import flat
from verify.reading.fields import kind
from verify.spec.design import Design


class Flat(Guide):
    curved, load_keys, sketch = False, ("force", "moment"), "flat.svg"

    count = COUNT
    type = kind("flat", _("Flat"))
    width = WIDTH

    def on_one_face(self, load: LoadSet) -> tuple[Step, Step]:
        """One face's share of the force and of the moment."""
        return flat.share(known(load.force), load.moment, self.count)

    def friction_force(self, f: Term, load: LoadSet) -> Step:
        return flat.friction_force(f, known(load.force))

    def flat_faces(self) -> list[tuple[Term, Term]]:
        return [(self.width, self.length)]

    def areas(self) -> dict[str | None, Term]:
        return {None: self.count * self.width * self.length}

    def distribute(self, design: Design, loads: Loads) -> LoadDistribution:
        grooves = groove_pattern(design.grooves, self.width) if design.grooves else None
        contacts = []
        for load in loads.sets:
            part = self.part_on_base(load)
            eccentric = flat.eccentric_contact(*self.on_one_face(load), self.length, part)
            peak = flat.peak_pressure(eccentric, self.width)
            pressure = grooves.pressure(peak) if grooves else peak
            mean = eccentric.F.value / (self.width.value * self.length.value)
            contacts.append(Contact(load, pressure, peak, eccentric, part=part, mean=mean))
        lengths = [known(each.eccentric).contact_length for each in contacts]
        values = {"contact.length": Envelope(lengths, least_is_worst=True)}
        if f := design.friction:
            values["friction.force"] = Envelope([self.friction_force(f, x) for x in loads.sets])
        return LoadDistribution([Face(None, self.width, self.length, contacts, grooves)], values)
