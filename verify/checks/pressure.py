"""The peak pressure against the least of the limits that apply."""

from collections.abc import Iterator

from verify.analysis import Analysis
from verify.base import Text, _
from verify.checks.check import STABILITY_CHECKS, Basis, Check, Note, NotRun, Remark
from verify.checks.criteria import Criterion
from verify.formula import Citation, Method, Step, Symbol
from verify.formula.functions import least
from verify.formula.units import MPA
from verify.language import LibraryText
from verify.loads import LoadCase
from verify.mechanics.flat import pressure_allowed_at
from verify.spec.design import Design

BY_AUTHOR = Method(
    assumes=(
        _(
            "The author of this design set the pressure limit, in place of the rule of {source}.",
            source=Citation("A"),
        ),
    )
)


def authors_limit(design: Design) -> Symbol | None:
    return design.limits.pressure if design.limits else None


def allowable_pressure(design: Design, case: LoadCase) -> Symbol:
    by_author = authors_limit(design)
    own = [x.allowable_pressure for x in design.materials.both if x.allowable_pressure]
    limit = least(by_author or pressure_allowed_at(case.speed), *own)
    return Step("[p]", _("Allowable pressure"), limit, MPA, BY_AUTHOR if by_author else None)


class Pressure(Check):
    id, title = "pressure", _("Pressure")
    rests_on = STABILITY_CHECKS

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        return cls(analysis)

    def criteria(self) -> Iterator[Criterion]:
        for contact in self.solved.contacts:
            allowed = allowable_pressure(self.design, contact.load.case)
            yield Criterion.on(contact, contact.pressure <= allowed)

    def notes(self) -> Iterator[Note]:
        if limit := authors_limit(self.design):
            yield Remark(_("The author set a limit of {limit}.", limit=limit))
        yield from map(Basis, self._basis())

    def _basis(self) -> Iterator[Text]:
        if limit := authors_limit(self.design):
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
