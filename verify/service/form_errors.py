"""Puts each error at its field, and names the fields in it by their labels."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from verify.base import Key, Text, _
from verify.language import Style
from verify.reading.messages import FILL_IN, Message, wording_of
from verify.service.form_parts import FormField, FormGroup, FormPart

IN_A_TEMPLATE = re.compile(r"`([a-z_0-9.]+)(?:: ([^`{]+))?`")  # a key, with any value

Parts = Mapping[str, FormPart]


def place_errors(form: FormGroup, messages: Iterable[Message], style: Style) -> None:
    parts = {part.key: part for part in form.walk()}
    for message in (each for each in messages if each.severity == "error"):
        part = _part_at(message.key or "", parts)
        is_empty = message.code == "no-value" and isinstance(part, FormField)
        beside = _BesideAField(style.language, style.units, near=part.key, parts=parts)
        part.errors.append(beside.say(FILL_IN if is_empty else wording_of(message)))
        _reveal(part, parts)


def _part_at(key: str, parts: Parts) -> FormPart:
    """Return the part that has this key's value, or else the nearest one that holds it."""
    while key not in parts:
        key = key.rpartition(".")[0]
    inner = getattr(parts[key], "parts", ())
    return next((x for x in inner if isinstance(x, FormField) and x.is_shorthand), parts[key])


def _reveal(part: FormPart, parts: Parts) -> None:
    for key, each in parts.items():
        each.tucked &= not _holds(key, part.key)


def _holds(outer: str, inner: str) -> bool:
    return not outer or f"{inner}.".startswith(f"{outer}.")


@dataclass(frozen=True)
class _BesideAField(Style):
    """Gives each key the label of the nearest field that has it, and shows that field."""

    near: str = ""
    parts: Parts = field(default_factory=dict)

    def template(self, text: Text) -> str:
        def labelled(key: re.Match[str]) -> str:
            return self.word(Key(key[1], key[2])).replace("{", "{{").replace("}", "}}")

        return IN_A_TEMPLATE.sub(labelled, super().template(text))

    def word(self, argument: object) -> str:
        if not (isinstance(argument, Key) and (part := self._nearest(argument.path))):
            return super().word(argument)
        _reveal(part, self.parts)
        label = self.say(_("“{label}”", label=part.name))
        if argument.value is None:
            return label
        choice = getattr(part, "choices", {}).get(argument.value)
        return f"{label}: {self.word(choice)}" if choice else f"{label}: `{argument.value}`"

    def _nearest(self, path: str) -> FormPart | None:
        """Return the part with that key in the innermost section that also holds the error."""
        named = [
            part
            for key, part in self.parts.items()
            if f".{key}".endswith(f".{path}") and isinstance(part.name, Text)  # not a stray key
        ]
        owners = [x for key, x in self.parts.items() if _holds(key, self.near)][::-1]
        return next((x for owner in owners for x in named if _holds(owner.key, x.key)), None)
