"""The `waivers` section: warnings that the author has weighed, each with the reason."""

from typing import Annotated, NamedTuple

from verify.messages import Place
from verify.spec.fields import Name, ReadBy
from verify.spec.model import Context, Model
from verify.spec.numbers import Refusal
from verify.spec.tree import Node, Section

NO_REASONS = ("true", "false", "yes", "no", "ok", "null", "~", "-")


class Waiver(NamedTuple):
    reason: str
    place: Place


class _Reason(Model):
    shorthand = "reason"

    reason: Name


def _read(node: Node, context: Context) -> dict[str, Waiver]:
    if not isinstance(node, Section):
        raise Refusal("wrong-shape", "must hold warnings with their reasons, as `lift_off: why`.")

    def reason(value: Node) -> str:
        text = _Reason.read(value, context).reason
        if text.casefold() in NO_REASONS:
            raise Refusal("no-value", "gives no reason. Say why the warning is acceptable.")
        return text

    return {
        check: Waiver(context.attempt(value, reason), node.labels[check].place)
        for check, value in node.values.items()
    }


Waivers = Annotated[dict[str, Waiver], ReadBy(_read)]
