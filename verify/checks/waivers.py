"""A spec may waive a warning, and never a failure."""

from collections.abc import Iterator, Mapping

from verify.checks.check import CHECKS
from verify.checks.evaluation import Finding
from verify.reading.messages import Message, error, shortened, suggestion
from verify.reading.rules import Faults
from verify.spec.design import Design


@Design.add_rule
def only_warnings_are_waived(design: Design) -> Faults:
    warnings = [check.id for check in CHECKS.values() if check.can_warn()]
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
    """A note on each waiver that has no warning to waive."""
    for id, waiver in design.waivers.items():
        status = findings[id].status if id in findings else None
        if status == "fail":
            text = f"`{id}` fails. A waiver can accept a warning, but not a failure."
            yield Message("note", "idle-waiver", *waiver.place, text)
        elif status != "warn":
            text = f"`{id}` gives no warning here, so you can remove its waiver."
            yield Message("note", "idle-waiver", *waiver.place, text)
