"""A repair's layer must outlast its wear, and keep to its data sheet."""

from collections.abc import Iterator, Sequence

from verify.analysis import Analysis
from verify.analysis.resin import resin_mass
from verify.base import Text, _
from verify.checks.check import Check, Figure, Note, NotRun, Remark, not_asked, not_given, skipped
from verify.checks.criteria import Criterion
from verify.formula import Comparison, Symbol, worst_of
from verify.spec.labels import key_name


class Layer(Check):
    id, title, key = "layer", _("Thickness of the layer"), "repair"

    thickness: Symbol  # the least as designed, or else the data sheet's greatest

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        design, lacking = analysis.design, not_given("repair.thickness")
        if not (repair := design.repair):
            return not_asked(lacking)
        layers = analysis.layers
        if not (thickness := worst_of(layers, least=True) if layers else repair.max_thickness):
            return skipped(lacking)
        allowed = design.allowable_layer_wear
        limits: list[Comparison] = [allowed < thickness] if allowed else []
        if layers and repair.min_thickness:
            limits.append(thickness >= repair.min_thickness)
        if layers and repair.max_thickness:
            limits.append(worst_of(layers) <= repair.max_thickness)
        if limits:
            return LimitedLayer(analysis, thickness, limits)
        if design.grooves and repair.member == "slider":
            return cls(analysis, thickness)
        return skipped(_("The spec has no allowable wear or data sheet limits to compare it with."))

    def advice(self) -> Iterator[Criterion]:
        if self.design.grooves and self.design.coated_member == "slider":
            yield Criterion(self.design.grooves.depth < self.thickness)

    def sentence(self, governing: Criterion) -> Text:
        holds = governing.holds
        if governing.value in self.analysis.layers:
            if holds:
                return _("The layer of {value} is within the data sheet's limit of {limit}.")
            return _("The layer of {value} is beyond the data sheet's limit of {limit}.")
        if governing.value is self.design.allowable_layer_wear:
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


class LimitedLayer(Layer):
    limits: Sequence[Comparison]

    def criteria(self) -> Iterator[Criterion]:
        return map(Criterion, self.limits)


class Resin(Check):
    id, title, key = "resin", _("Resin to order"), "repair"

    mass: Symbol
    waste: Symbol

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        repair, mass = analysis.design.repair, resin_mass(analysis.design, analysis.layers)
        if repair and mass:
            return cls(analysis, mass, repair.waste)
        reason = _(
            "It needs {thickness}, and the density of the slider's material.",
            thickness=key_name("repair.thickness"),
        )
        if analysis.design.coated_member == "base":
            reason = _(
                "It needs {thickness}, {base_length} and the base's density.",
                thickness=key_name("repair.thickness"),
                base_length=key_name("guide.base_length"),
            )
        is_asked = repair and (repair.faces or repair.states("waste"))
        return skipped(reason) if is_asked else not_asked(reason)

    def notes(self) -> Iterator[Note]:
        gaps = {"mass": self.mass, "waste": self.waste}
        yield Figure(self.mass)
        yield Remark(_("Order {mass}, which includes {waste} extra for waste.", **gaps))
