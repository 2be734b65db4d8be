"""Queries figures that are possible, but unlikely. The bounds are judgement, and from no source."""

from collections.abc import Iterator
from functools import cached_property
from itertools import islice

from verify.base import Text, _
from verify.checks.check import Check
from verify.formula import TOLERANCE
from verify.formula.units import MPA
from verify.language import Amount
from verify.reading.inputs import Input, Role
from verify.reading.traversal import inputs_of
from verify.spec.materials import Material
from verify.spec.naming import names_of

MOST_QUERIES = 5
LEAST_PEAK = 0.002  # MPa: the weight of a steel slider 25 mm thick
FAR_FROM_LIBRARY = 2  # times

Query = tuple[str, Text]  # with the key that it is about


class Plausibility(Check):
    id, title = "plausibility", _("Unlikely values")

    @cached_property
    def names(self) -> dict[str, Text]:
        return names_of(self.design)

    def cautions(self) -> list[Text]:
        if not (queries := list(islice(self._queries(), MOST_QUERIES))):
            return []
        self.key = queries[0][0]
        return [*(text for _key, text in queries), _("Check these values and their units.")]

    def _queries(self) -> Iterator[Query]:
        for given in inputs_of(self.design):
            if given.origin == "spec" and not _is_likely(given):
                yield (
                    given.key,
                    _(
                        "{value} is unlikely for the {input}.",
                        value=given.typed,
                        input=self.names[given.key],
                    ),
                )
        yield from (("guide", text) for text in self.analysis.guide.queries())
        for material in self.design.materials.both:
            yield from self._beside_the_library(material)
        for pair in self.design.pairs[:1]:
            own, known = self.design.friction, pair.friction
            if own and known and FAR_FROM_LIBRARY * own.value < known.value:
                yield self._unlike(own, known)
        yield from self._of_loads()

    def _unlike(self, own: Input, known: Input) -> Query:
        gaps = {"value": own, "input": self.names[own.key], "known": known}
        return own.key, _("The {input} is {value}, but the library has {known}.", **gaps)

    def _beside_the_library(self, material: Material) -> Iterator[Query]:
        if not (entry := material.entry):
            return
        for name, known in entry.inputs.items():
            own = getattr(material, name)
            ratio = own.value / known.value if known.value else 1
            if own.definition.role is Role.LIMIT:
                is_far = ratio > 1 + TOLERANCE
            else:
                is_far = not 1 / FAR_FROM_LIBRARY <= ratio <= FAR_FROM_LIBRARY
            if is_far:
                yield self._unlike(own, known)
        if material.metal and entry.metal is False:
            yield (
                material.node.key,
                _("“{material}” is marked as a metal, but is not one.", material=material.label),
            )

    def _of_loads(self) -> Iterator[Query]:
        peak = max(contact.pressure.value for _face, contact in self.analysis.contacts())
        if 0 < peak < LEAST_PEAK:
            text = _(
                "The loads give a peak pressure of only {peak}, less than a slider's own weight "
                "would.",
                peak=Amount(peak, MPA),
            )
            yield "loads", text
        if not self.design.masses and (
            cuts := [x for x in self.design.loads if x.cut and not x.forces]
        ):
            yield (
                cuts[0].node.key,
                _("The carriage has cutting forces but no weight. Give its masses."),
            )
        for number, case in enumerate(self.analysis.loads.cases if self.design.life else ()):
            if case.speed.value and case.time_share and not case.time_share.value:
                text = _(
                    "Load case “{case}” has a time share of zero, so it adds no wear.",
                    case=case.name,
                )
                yield f"loads.{number}", text


def _is_likely(given: Input) -> bool:
    if not (likely := given.definition.likely):
        return True
    low, high = (end * given.unit.size for end in likely)
    return bool(low * (1 - TOLERANCE) <= given.value <= high * (1 + TOLERANCE))
