"""The `waivers` section: warnings that the author accepts, each with a reason."""

from typing import NamedTuple

from verify.reading.context import Context
from verify.reading.fields import Field, TextField
from verify.reading.messages import Place
from verify.reading.numbers import Refusal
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
        raise Refusal("no-value", "gives no reason. Say why the warning is acceptable.")
    return text


class WaiversField(Field[dict[str, Waiver]]):
    """A mapping from a check's id to the reason for accepting its warning."""

    def read(self, node: Node, context: Context) -> dict[str, Waiver]:
        if not isinstance(node, MappingNode):
            text = "must list each accepted warning with its reason, as in `lift_off: your reason`."
            raise Refusal("wrong-shape", text)
        return {
            check: Waiver(context.attempt(value, _reason), node.labels[check].place)
            for check, value in node.values.items()
        }
