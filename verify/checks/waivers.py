"""A spec may waive a warning, and never a failure."""

from collections.abc import Iterator, Mapping

from verify.checks import CHECKS
from verify.checks.findings import Finding
from verify.messages import Message, error
from verify.spec.design import Design
from verify.spec.model import shortened, suggestion


def unwaivable(design: Design) -> Iterator[Message]:
    warnings = [check.id for check in CHECKS.values() if check.warns]
    for id, waiver in design.waivers.items():
        if id not in CHECKS:
            text = f"There is no warning `{shortened(id)}` to waive. {suggestion(id, warnings)}"
            yield error("unknown-key", waiver.place, text)
        elif id not in warnings:
            text = (
                f"`{id}` gives no warning, and a failure can never be waived. Remove this waiver."
            )
            yield error("unwaivable", waiver.place, text)


def idle_waivers(design: Design, findings: Mapping[str, Finding]) -> Iterator[Message]:
    for id, waiver in design.waivers.items():
        status = findings[id].status if id in findings else None
        if status == "fail":
            text = f"`{id}` fails, and its waiver covers only a warning."
            yield Message("note", "idle-waiver", *waiver.place, text)
        elif status != "warn":
            text = f"`{id}` gives no warning here, so its waiver can go."
            yield Message("note", "idle-waiver", *waiver.place, text)
