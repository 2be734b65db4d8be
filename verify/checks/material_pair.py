"""Advice: like materials scuff."""

from verify.analysis import Analysis
from verify.checks.findings import Check, Finding
from verify.text import _


def assess(analysis: Analysis) -> Finding | None:
    materials = (analysis.design.materials.slider, analysis.design.materials.base)
    slider, base = (material.family or material.name for material in materials)
    if slider is None or base is None:
        return None
    if slider.casefold() == base.casefold():
        text = _("The slider and the base are of the same material, which invites scuffing.")
        return Finding("warn", text)
    return Finding("pass", _("The slider and the base are of different materials."))


CHECK = Check("material_pair", _("Pair of materials"), assess, warns=True, about="materials")
