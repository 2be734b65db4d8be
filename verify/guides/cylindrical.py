"""A rod in a bush, or in two."""

from collections.abc import Callable
from functools import partial

from verify.base import Key, Text, _, known
from verify.formula import Envelope, Symbol, Term
from verify.formula.units import NEWTON
from verify.guides.bushed import Bushed, RodInBush, contact_model_field
from verify.guides.contacts import ArcContact, LoneBushContact
from verify.guides.solved import SolvedGuide
from verify.loads import Loads, PlaneLoads
from verify.mechanics import binding, bush_pair, conforming, flat, hertz
from verify.mechanics.faces import Bore
from verify.reading.fields import kind, optional
from verify.reading.inputs import size
from verify.spec.design import Design
from verify.spec.guide import COUNT
from verify.spec.labels import key_name


class Cylindrical(Bushed):
    takes = frozenset({"force", "moment", "thrust", "wear_in", "contact_stress"})
    sketch = "cylindrical.svg"

    count = COUNT
    type = kind("cylindrical", _("Cylindrical"))
    drive_offset = optional(
        size("a", _("Offset of the drive from the rods"), 0, may_be_raised=False)
    )
    contact_model = contact_model_field("hertz")

    @property
    def friction_user(self) -> Key | None:
        return Key("drive_offset") if self.drive_offset else None

    def basis(self) -> list[Text]:
        text = _(
            "The rods are taken to share the load equally, which needs it midway between them. "
            "For any other load, describe the guide with {rods}.",
            rods=key_name("type", "rods", quoted=True),
        )
        return [text] if self.count.value > 1 else []

    def geometry(self) -> list[Bore]:
        count = 2 * self.count if self.spacing else self.count
        return [Bore(count=count, length=self.length, width=self.diameter, spacing=self.spacing)]

    def solve(self, design: Design, loads: Loads) -> SolvedGuide:
        bush = _Bush(design, self)
        contacts, results = zip(*map(bush.under, loads.in_plane), strict=True)
        values = bush.pair.limits | {
            name: Envelope([each[name] for each in results], name == "contact.length")
            for name in results[0]
        }
        return SolvedGuide(
            faces=[bush.face], contacts=contacts, values=values, binding=bush.binding
        )


class _Bush:
    """The values that all load sets share."""

    def __init__(self, design: Design, guide: Cylindrical) -> None:
        self.guide, self.friction, self.pair = guide, design.friction, RodInBush(design, guide)
        [self.face] = guide.geometry()
        self.bedded = self.binding = None
        if guide.drive_offset:
            self.bedded = binding.bedded_friction(known(self.friction))
            if guide.spacing:
                self.binding = binding.binding(self.bedded, guide.drive_offset, guide.spacing)

    def under(self, load: PlaneLoads) -> tuple[ArcContact, dict[str, Symbol]]:
        """Return the contact under one load set, and its results by their names."""
        guide, results = self.guide, dict[str, Symbol]()
        moment = load.moment
        if guide.drive_offset and self.bedded:
            results["drive.force"] = self._drive(load, self.bedded)
            moment = binding.moment_with_drive(moment, results["drive.force"], guide.drive_offset)
        F, M = flat.share(abs(load.force), moment, guide.count)
        make: Callable[..., ArcContact]
        if guide.spacing:
            q = bush_pair.line_load(F, M, guide.length, guide.spacing)
            carried: Term = bush_pair.total_load(load.force, moment, guide.spacing)
            make = partial(ArcContact, on_rod=guide.stays_on_rod(load.position))
        else:
            seating = flat.seating(F, M, guide.length, guide.part_on_base(load))
            q, carried = flat.line_load(seating), abs(load.force)
            make = partial(LoneBushContact, seating=seating)
            results["contact.length"] = seating.contact_length
        bearing = self.pair.under(q)
        factor = bearing.tight.friction_factor
        results |= bearing.results() | {"friction.factor": factor}
        if self.friction:
            method = conforming.CONFORMING if self.pair.conforms else hertz.HERTZ.at(9)
            results["friction.force"] = hertz.friction_force(self.friction, factor, carried, method)
        return make(face=self.face, load=load, **bearing.fields()), results

    def _drive(self, load: PlaneLoads, f: Term) -> Symbol:
        T = load.thrust or Symbol("T", _("Thrust along the rods"), 0, NEWTON)
        if self.guide.spacing and self.binding:
            L = self.guide.spacing
            return binding.drive_on_two_bushes(T, load.force, load.moment, f, L, self.binding.ratio)
        return binding.drive_on_one_bush(T, load.force, f)
