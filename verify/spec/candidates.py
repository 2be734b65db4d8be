"""What a repair's candidates need, for a report to set them beside the design."""

from collections.abc import Iterator

from verify.messages import Message, error
from verify.spec import needs
from verify.spec.design import Design


def unmet_needs(design: Design) -> Iterator[Message]:
    if design.repair and design.alternatives and design.life is None:
        text = "`candidates` are compared by their life. Add a `life` section, or remove them."
        yield error("missing-key", design.repair.place("candidates"), text)
        return
    for alternative in design.alternatives:
        yield from _needs_of(alternative)


def _needs_of(alternative: Design) -> Iterator[Message]:
    """Each at the candidate's line, whichever section the need arises in."""
    slider, base = alternative.materials.slider, alternative.materials.base
    if alternative.friction is None and slider.wear:
        text = (
            f"`{slider.node.key}` needs its own `friction`: the library has none for "
            f"{slider.label} on {base.label}, and the design's belongs to another pair."
        )
        yield error("missing-key", slider.place(), text)
        return
    for rule in (needs.slider_wear, needs.elastic_constants, needs.base_wear):
        for message in rule(alternative):
            if f"`{slider.node.key}`" in message.text:
                yield error(message.code, slider.place(), message.text)
            elif rule is needs.base_wear:
                yield message
