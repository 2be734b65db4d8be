"""Labels for a spec's keys, and messages adapted for the browser."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from markupsafe import Markup

from verify.base import Text, _, verbatim
from verify.language import Style
from verify.pdf import typeset
from verify.reading.fields import Field
from verify.reading.inputs import AnyOf, InputDefinition, VectorField
from verify.reading.sections import SectionField
from verify.spec.design import Design

# For the fields that have no name or title of their own.
LABELS = {
    "id": _("Name of the design"),
    "title": _("Title"),
    "revision": _("Revision"),
    "project": _("Project"),
    "drawing": _("Drawing"),
    "notes": _("Notes"),
    "people": _("People who sign"),
    "prepared": _("Prepared by"),
    "checked": _("Checked by"),
    "approved": _("Approved by"),
    "axes": _("Axes"),
    "rides_on": _("Rides on"),
    "tool": _("Tool"),
    "work": _("Work"),
    "carried_by": _("Carried by"),
    "speeds": _("Speeds"),
    "accelerations": _("Accelerations"),
    "between": _("Parts of the strokes"),
    "guide": _("Guide"),
    "type": _("Type"),
    "drive": _("Drive"),
    "keepers": _("Keepers"),
    "faces": _("Faces"),
    "rods": _("Rods"),
    "bears_on": _("Where the flats bear"),
    "materials": _("Materials"),
    "slider": _("Slider"),
    "base": _("Base"),
    "from": _("Material"),
    "name": _("Name"),
    "source": _("Source of the values"),
    "caveat": _("Caveat on the values"),
    "wear": _("Wear constants"),
    "lubricant": _("Oil"),
    "grade": _("Grade"),
    "grooves": _("Oil grooves"),
    "masses": _("Masses"),
    "loads": _("Load cases"),
    "forces": _("Other forces"),
    "cut": _("Cut"),
    "material": _("Work material"),
    "directions": _("Directions of the forces"),
    "life": _("Life"),
    "factors": _("Safety factors"),
    "limits": _("Your own limits"),
    "survey": _("Survey of the bed"),
    "way": _("Way"),
    "profile": _("Indicator readings"),
    "level": _("Level readings"),
    "autocollimator": _("Autocollimator readings"),
    "accuracy": _("Accuracy"),
    "repair": _("Repair"),
    "product": _("Product"),
    "candidates": _("Other materials to compare"),
    "waivers": _("Accepted warnings"),
}
# The label of one entry in each list.
ENTRIES = {
    "axes": _("Axis"),
    "faces": _("Face"),
    "rods": _("Rod"),
    "masses": _("Mass"),
    "loads": _("Load case"),
    "forces": _("Force"),
    "survey": _("Way"),
    "profile": _("Point"),
    "level": _("Level reading"),
    "autocollimator": _("Autocollimator reading"),
    "candidates": _("Material"),
}
PARTS = {"from": _("from"), "to": _("to")}  # the two ends of a span
FOR_A_TERMINAL = re.compile(r"`--\w|\bslideway [a-z]|\bindent")
CUSTOMARY = re.compile(r"\b(?:u?in\d?|ipm|ft|mi|lbf?|psi|cSt)\b|°F")
SENTENCE_END = re.compile(r"(?<=[.?]) (?=[A-ZА-ЯІЇЄ`])")
DOTTED_KEY = re.compile(r"(?<![`\w.])([a-z]+)\.([a-z_]+)\b(?![`.]\w)")


def label_of(name: str, field: Field[Any] | None = None) -> Text:
    if isinstance(field, InputDefinition | AnyOf):
        return field.name
    if isinstance(field, VectorField):
        return field.parts[0].name
    return (field and field.title) or LABELS.get(name) or verbatim(name)


def help_of(field: Field[Any]) -> Text:
    return Text(field.help.replace("{", "{{").replace("}", "}}"), {})


class PageWords(NamedTuple):
    """Wording helpers for the page's templates, in one language and unit system."""

    style: Style

    def plainly(self, message: Text | str) -> str:
        """Return a message without command-line or editor advice, and with labels for its keys."""
        sentences = SENTENCE_END.split(self.style.word(message))
        kept = [sentence for sentence in sentences if not FOR_A_TERMINAL.search(sentence)]
        text = " ".join(kept or [sentences[0].partition(", indented")[0]])
        return DOTTED_KEY.sub(self._labelled, text)

    def _labelled(self, key: re.Match[str]) -> str:
        owner = Design.fields.get(key[1])
        kinds = [owner.section] if isinstance(owner, SectionField) else getattr(owner, "kinds", ())
        field = next((kind.fields[key[2]] for kind in kinds if key[2] in kind.fields), None)
        return self.style.say(_("“{label}”", label=label_of(key[2], field))) if field else key[0]

    def units(self, numbers: Sequence[InputDefinition]) -> str:
        """Return the units to suggest in a field, one for each quantity that it accepts."""
        suggested = []
        for usual in filter(None, (each.usual_units() for each in numbers)):
            customary = [each for each in usual if CUSTOMARY.search(each)]
            suggested.append(customary[0] if customary and self.style.units == "us" else usual[0])
        return ", ".join(suggested)

    def symbol(self, number: InputDefinition) -> Markup:
        return typeset.symbol(number.symbol)
