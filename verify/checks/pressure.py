"""The peak pressure against the least of the limits that apply."""

from collections.abc import Iterator

from verify.base import Text, _
from verify.checks.check import STABILITY_CHECKS, Check, Criterion
from verify.formula import Citation, Method, Step, Symbol
from verify.formula.functions import least
from verify.formula.units import MPA
from verify.language import LibraryText
from verify.loads import LoadCase
from verify.mechanics.flat import pressure_allowed_at
from verify.reading.fields import optional
from verify.reading.inputs import Role, stress
from verify.spec.design import Limits

BY_AUTHOR = Method(
    assumes=(
        _(
            "The author of this design set the pressure limit, in place of the rule of {source}.",
            source=Citation("A"),
        ),
    )
)
authors_limit = Limits.add_field(
    "pressure",
    optional(
        stress("[p]_a", _("Pressure limit set by the author"), role=Role.LIMIT, likely=(0, 150))
    ),
)


class Pressure(Check):
    id, title = "pressure", _("Pressure")
    rests_on = STABILITY_CHECKS

    def allowable(self, case: LoadCase) -> Symbol:
        by_author = authors_limit(self.design.limits)
        own = [x.allowable_pressure for x in self.design.materials.both if x.allowable_pressure]
        limit = least(by_author or pressure_allowed_at(case.speed), *own)
        return Step("[p]", _("Allowable pressure"), limit, MPA, BY_AUTHOR if by_author else None)

    def criteria(self) -> Iterator[Criterion]:
        for face, contact in self.analysis.contacts():
            yield Criterion.on(face, contact, contact.pressure <= self.allowable(contact.load.case))

    def remarks(self) -> Iterator[Text]:
        if limit := authors_limit(self.design.limits):
            yield _("The author set a limit of {limit}.", limit=limit)

    def basis(self) -> Iterator[Text]:
        if limit := authors_limit(self.design.limits):
            yield _("The pressure limit of {limit} is the author's own.", limit=limit)
        if self.design.factors and (factor := self.design.factors.load):
            yield _("Every load is multiplied by a factor of {factor}.", factor=factor)
        if self.design.factors and self.design.life and (factor := self.design.factors.life):
            yield _("The target is multiplied by a factor of {factor}.", factor=factor)
        for material in self.design.materials.both:
            if material.entry and material.entry.caveat:
                yield Text(
                    "{name}: {caveat}",
                    {"name": material.label, "caveat": LibraryText(material.entry.caveat)},
                )
        if not (self.design.guide.stroke and self.design.guide.base_length):
            yield _("Overhang is not checked: that needs both guide.stroke and guide.base_length.")
