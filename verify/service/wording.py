"""The page's own words for entries, units and stored messages."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from markupsafe import Markup

from verify.base import Text, _
from verify.language import Style
from verify.pdf import typeset
from verify.reading.inputs import InputDefinition
from verify.spec.labels import field_at, key_name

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
DOTTED_KEY = re.compile(r"(?<![`\w.])[a-z]+\.[a-z_]+\b(?![`.]\w)")


class PageWords(NamedTuple):
    """Wording helpers for the page's templates, in one language and unit system."""

    style: Style

    def plainly(self, message: Text | str) -> str:
        """Return the record's stored English with labels for its keys, and no terminal's advice."""
        sentences = SENTENCE_END.split(self.style.word(message))
        kept = [sentence for sentence in sentences if not FOR_A_TERMINAL.search(sentence)]
        text = " ".join(kept or [sentences[0].partition(", indented")[0]])
        return DOTTED_KEY.sub(self._labelled, text)

    def _labelled(self, key: re.Match[str]) -> str:
        return self.style.say(key_name(key[0])) if field_at(key[0]) else key[0]

    def units(self, numbers: Sequence[InputDefinition]) -> str:
        """Return the units to suggest in a field, one for each quantity that it accepts."""
        suggested = []
        for usual in filter(None, (each.usual_units() for each in numbers)):
            customary = [each for each in usual if CUSTOMARY.search(each)]
            suggested.append(customary[0] if customary and self.style.units == "us" else usual[0])
        return ", ".join(suggested)

    def symbol(self, number: InputDefinition) -> Markup:
        return typeset.symbol(number.symbol)
