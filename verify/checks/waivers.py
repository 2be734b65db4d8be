"""Notes on waivers that accept nothing."""

from collections.abc import Iterator, Mapping

from verify.base import _
from verify.checks.check import axis_and_id
from verify.checks.evaluation import Finding
from verify.reading.messages import Message, note
from verify.spec.machine import Machine, Spec
from verify.spec.waivers import Waiver


def idle_waivers(spec: Spec, findings: Mapping[str, Finding]) -> Iterator[Message]:
    """Yield a note on each waiver that has no warning to waive."""
    owners: list[tuple[str | None, Mapping[str, Waiver]]] = [(None, spec.waivers)]
    owners += ((x.name, x.waivers) for x in (spec.axes if isinstance(spec, Machine) else ()))
    for axis, waivers in owners:
        for id, waiver in waivers.items():
            names = (
                x for x in findings if axis_and_id(x)[1] == id and axis in (None, axis_and_id(x)[0])
            )
            statuses = {findings[name].status for name in names}
            if "warn" in statuses:
                continue
            text = _("`{id}` gives no warning here, so you can remove its waiver.", id=id)
            if "fail" in statuses:
                text = _("`{id}` fails. A waiver can accept a warning, but not a failure.", id=id)
            yield note("idle-waiver", waiver.place, text)
