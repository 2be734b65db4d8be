"""A repair's layer must outlast its wear, and keep to its data sheet."""

from collections.abc import Iterator

from verify.analysis.resin import resin_mass
from verify.base import Text, _
from verify.checks.check import Check, Criterion, not_given, worst
from verify.formula import Symbol


class Layer(Check):
    id, title, key = "layer", _("Thickness of the layer"), "repair"

    @property
    def thickness(self) -> Symbol | None:
        """The designed thickness, or else the data sheet's maximum."""
        repair = self.design.repair
        return (repair.thickness or repair.max_thickness) if repair else None

    def missing(self) -> Text | None:
        if not self.design.repair or any(self.criteria()) or any(self.advice()):
            return None
        if self.thickness:
            return _("The spec has no allowable wear or data sheet limits to compare it with.")
        return self.why_absent()

    def why_absent(self) -> Text:
        return not_given("repair.thickness")

    def criteria(self) -> Iterator[Criterion]:
        repair, life = self.design.repair, self.design.life
        if self.thickness and life:
            yield Criterion(life.allowable_wear < self.thickness)
        if repair and repair.thickness and repair.min_thickness:
            yield Criterion(repair.thickness >= repair.min_thickness)
        if repair and repair.thickness and repair.max_thickness:
            yield Criterion(repair.thickness <= repair.max_thickness)

    def advice(self) -> Iterator[Criterion]:
        if self.thickness and self.design.grooves:
            yield Criterion(self.design.grooves.depth < self.thickness)

    def sentence(self, governing: Criterion) -> Text:
        life, holds = self.design.life, governing.holds
        if governing.value is self.thickness:
            if holds:
                return _("The layer of {value} is within the data sheet's limit of {limit}.")
            return _("The layer of {value} is beyond the data sheet's limit of {limit}.")
        if life and governing.value is life.allowable_wear:
            if holds:
                return _(
                    "The allowable wear of {value} is less than the layer's thickness of {limit}."
                )
            return _(
                "The allowable wear of {value} would go through the layer, which is {limit} thick."
            )
        if holds:
            return _(
                "The grooves, {value} deep, are shallower than the layer, which is {limit} thick."
            )
        return _("The grooves, {value} deep, cut through the layer, which is {limit} thick.")

    def shown(self, criteria: list[Criterion]) -> list[Criterion]:
        """Only the worst, because the criteria compare different quantities."""
        return [worst(criteria)] if criteria else []


class Resin(Check):
    id, title, key = "resin", _("Resin to order"), "repair"

    def missing(self) -> Text | None:
        repair = self.design.repair
        if repair and (repair.faces or repair.states("waste")) and not self.figure():
            return self.why_absent()
        return None

    def why_absent(self) -> Text:
        return _("It needs repair.thickness, and the density of the slider's material.")

    def figure(self) -> Symbol | None:
        return resin_mass(self.design)

    def remarks(self) -> Iterator[Text]:
        if (mass := self.figure()) and (repair := self.design.repair):
            yield _(
                "Order {mass}, which includes {waste} extra for waste.",
                mass=mass,
                waste=repair.waste,
            )
