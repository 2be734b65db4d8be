"""The inputs that are not numbers: kinds, laws, models and switches."""

from collections.abc import Sequence
from typing import NamedTuple

from verify.messages import Place
from verify.spec.cylinders import Cylindrical
from verify.spec.design import Design
from verify.spec.materials import Material
from verify.spec.model import Model, scalar_of
from verify.spec.quantities import Input
from verify.text import Text, _

GROOVES = {"triangular": _("triangular"), "ball": _("cut by a ball"), "cone": _("cut by a cone")}
WEAR_LAWS = {
    "archard": _("Archard's"),
    "dimensionless": _("dimensionless"),
    "tribokinetic": _("tribokinetic"),
}
CONTACT_MODELS = {"hertz": _("Hertz"), "conforming": _("conforming")}
SWITCH = {True: _("yes"), False: _("no")}


class Setting(NamedTuple):
    """It tells its origin as an `Input` does."""

    title: Text
    used: Text | str
    typed: str = ""
    origin: str = "default"
    place: Place | None = None
    source: str | None = None


def of_guide(design: Design) -> list[Setting]:
    if not isinstance(guide := design.guide, Cylindrical):
        return []
    fit = [_setting(_("Fit"), str(guide.fit), guide, "fit")] if guide.fit else []
    model = CONTACT_MODELS[guide.contact_model]
    return [*fit, _setting(_("Contact model"), model, guide, "contact_model")]


def of_grooves(design: Design) -> list[Setting]:
    if not (grooves := design.grooves):
        return []
    return [_setting(_("Kind of groove"), GROOVES[grooves.type], grooves, "type")]


def of_wear(material: Material, constants: Sequence[Input]) -> list[Setting]:
    """A law is listed where its constants are, and comes from where they do."""
    if not (material.wear and constants):
        return []
    law = _setting(_("Wear law"), WEAR_LAWS[material.wear.law], material.wear, "law")
    return [law._replace(origin=constants[0].origin, source=constants[0].source)]


def of_oil(design: Design) -> list[Setting]:
    if not (oil := design.lubricant):
        return []
    title = _("Oil against stick-slip")
    setting = _setting(title, SWITCH[oil.anti_stick_slip], oil, "anti_stick_slip")
    if setting.origin == "default" and oil.anti_stick_slip:
        return [setting._replace(origin="library", source=oil.entry.source)]
    return [setting]


def of_life(design: Design) -> list[Setting]:
    if not ((life := design.life) and isinstance(design.guide, Cylindrical)):
        return []
    return [_setting(_("The bush wears in"), SWITCH[life.wear_in], life, "wear_in")]


def _setting(title: Text, used: Text | str, section: Model, key: str) -> Setting:
    if not section.states(key):
        return Setting(title, used)
    typed = scalar_of(section.typed(key))
    return Setting(title, used, typed.text, "spec", typed.place)
