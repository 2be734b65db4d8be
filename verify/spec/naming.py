"""Readable names for a design's inputs, such as `force in “roughing”`."""

from collections.abc import Iterator

from verify.base import Text, _, verbatim
from verify.language import MidSentence
from verify.reading.inputs import Input, VectorField
from verify.reading.sections import Section
from verify.spec.loads import TypedLoad
from verify.spec.machine import Spec, whole_of
from verify.spec.machine_loads import MachineLoad


def names_of(design: Spec) -> dict[str, Text]:
    """Return the name of each input, by its dotted key."""
    return dict(_names_in(whole_of(design)))


def _names_in(section: Section) -> Iterator[tuple[str, Text]]:
    for name, field in section.fields.items():
        value = getattr(section, name)
        if isinstance(value, Input):
            yield value.key, verbatim(MidSentence(value.title))
        elif isinstance(value, Section):
            yield from _names_in(value)
        elif value and isinstance(field, VectorField):
            for part, given in zip(field.names, value, strict=True):
                yield (
                    given.key,
                    Text("{title} ({part})", {"title": MidSentence(given.title), "part": part}),
                )
        elif isinstance(value, tuple):
            for entry in (each for each in value if not isinstance(each, str)):
                yield from _names_in_entry(entry)


def _names_in_entry(entry: Section | Input) -> Iterator[tuple[str, Text]]:
    if isinstance(entry, Input):
        yield entry.key, verbatim(MidSentence(entry.title))
        return
    label = getattr(entry, "label", None)
    for key, name in _names_in(entry):
        if isinstance(entry, TypedLoad | MachineLoad):
            name = _("{input} in {case}", input=name, case=label)
        elif label:
            name = _("{input} of {owner}", input=name, owner=label)
        yield key, name
