"""Puts each error at its field, and names the fields in it by their labels."""

import re
from collections.abc import Mapping, Sequence

from verify.base import Text, _
from verify.reading.messages import Message, Place
from verify.reading.tree import dotted, plain_key
from verify.service.form_parts import FormField, FormGroup, FormPart

FILL_IN = _("Fill this in.")
QUOTED = re.compile(r"`([\w.]+)(?:: ([^`]*))?`")  # a key, with any value
NEEDED = re.compile(r"(?: needs?|[Gg]ive)[^`.]*`([\w.]+)`")

Parts = Mapping[str, FormPart]


def place_errors(form: FormGroup, errors: Sequence[Message]) -> None:
    """Attach each error to its part. Prefer the key that it names, as aliases share a place."""
    parts = {part.key: part for part in form.walk()}
    by_place = {place: part for part in form.walk() for place in part.places}
    for message in errors:
        place, subject = Place(message.line, message.column), QUOTED.match(message.text)
        named = parts.get(subject[1]) if subject else None
        if not (part := named if named and place in named.places else by_place.get(place)):
            continue
        needed = NEEDED.search(message.text) if message.code == "missing-key" else None
        target = (needed and _part_named(needed[1], part, parts)) or part
        is_bare = needed and target is not part and message.text.endswith(f"needs `{needed[1]}`.")
        is_empty = message.code == "no-value" and isinstance(target, FormField)
        target.errors.append(FILL_IN if is_bare or is_empty else _labelled(message, part, parts))
        _reveal(target, parts)


def _part_named(key: str, near: FormPart, parts: Parts) -> FormPart | None:
    """Return the part that a key means in a message about the part `near`: the nearest."""
    key, owner = ".".join(map(plain_key, key.split("."))), near.key
    while True:
        if found := parts.get(dotted(owner, key)):
            return found
        if not owner:
            return parts.get(f"guide.{key}")
        owner = owner.rpartition(".")[0]


def _labelled(message: Message, near: FormPart, parts: Parts) -> Text:
    """Return the message with a label for each key that the form has. Those fields are shown."""
    template, words, end = "", dict[str, object](), 0
    for found in QUOTED.finditer(message.text):
        part = _part_named(found[1], near, parts)
        if not (part and isinstance(part.name, Text)):  # a stray key has no label
            continue
        _reveal(part, parts)
        before, label = f"before{len(words)}", f"label{len(words)}"
        words[before] = message.text[end : found.start()]
        words[label] = _("“{label}”", label=part.name)
        template, end = f"{template}{{{before}}}{{{label}}}", found.end()
        if found[2] is not None:
            words[value := f"value{len(words)}"] = f"`{found[2]}`"
            template += f": {{{value}}}"
    return Text(template + "{rest}", words | {"rest": message.text[end:]})


def _reveal(part: FormPart, parts: Parts) -> None:
    for key, each in parts.items():
        each.tucked &= not f"{part.key}.".startswith(f"{key}.")
