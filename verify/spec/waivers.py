"""The `waivers` section: warnings that the author accepts, each with a reason."""

from collections.abc import Mapping
from functools import partial
from typing import NamedTuple

from verify.base import _
from verify.reading.context import Context
from verify.reading.fields import Field, TextField
from verify.reading.messages import Place, error, shortened, suggestion
from verify.reading.numbers import Refusal
from verify.reading.rules import Faults
from verify.reading.sections import Section
from verify.reading.tree import MappingNode, Node

NO_REASONS = ("true", "false", "yes", "no", "ok", "null", "~", "-")


class Waiver(NamedTuple):
    reason: str
    place: Place


class _Reason(Section):
    shorthand = "reason"

    reason = TextField()


def _reason(node: Node, context: Context) -> str:
    text = _Reason.read(node, context).reason
    if text.casefold() in NO_REASONS:
        raise Refusal("no-value", _("gives no reason. Say why the warning is acceptable."))
    return text


class WaiversField(Field[dict[str, Waiver]]):
    """A mapping from a check's id to the reason for accepting its warning."""

    def read(self, node: Node, context: Context) -> dict[str, Waiver]:
        if not isinstance(node, MappingNode):
            text = _(
                "must list each accepted warning with its reason, as in `lift_off: your reason`."
            )
            raise Refusal("wrong-shape", text)
        waivers = {
            check: Waiver(context.attempt(value, _reason), node.labels[check].place)
            for check, value in node.values.items()
        }
        context.apply(partial(_only_warnings, context.checks), waivers)
        return waivers


def _only_warnings(can_warn: Mapping[str, bool], waivers: Mapping[str, Waiver]) -> Faults:
    """A spec may waive a warning, and never a failure."""
    warnings = [id for id in can_warn if can_warn[id]]
    for id, waiver in waivers.items():
        if id not in can_warn:
            text = _(
                "There is no warning `{id}` to waive. {advice}",
                id=shortened(id),
                advice=suggestion(id, warnings),
            )
            yield error("unknown-key", waiver.place, text)
        elif id not in warnings:
            text = _(
                "`{id}` gives no warning, and a failure can never be waived. Remove this waiver.",
                id=id,
            )
            yield error("unwaivable", waiver.place, text)
