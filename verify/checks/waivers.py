"""Notes on waivers that accept nothing."""

from collections.abc import Iterator, Mapping

from verify.checks.evaluation import Finding
from verify.reading.messages import Message
from verify.spec.design import Design


def idle_waivers(design: Design, findings: Mapping[str, Finding]) -> Iterator[Message]:
    """Yield a note on each waiver that has no warning to waive."""
    for id, waiver in design.waivers.items():
        status = findings[id].status if id in findings else None
        if status == "fail":
            text = f"`{id}` fails. A waiver can accept a warning, but not a failure."
            yield Message("note", "idle-waiver", *waiver.place, text)
        elif status != "warn":
            text = f"`{id}` gives no warning here, so you can remove its waiver."
            yield Message("note", "idle-waiver", *waiver.place, text)
