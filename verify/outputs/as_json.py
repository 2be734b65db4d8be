"""The results as JSON, in format 1."""

import json
from collections.abc import Iterable, Mapping, Sequence

from verify.base import NAME, VERSION
from verify.engine import CheckResult, ConditionResult, Result, Verdict
from verify.reading.messages import Message

FORMAT = 1
_encode = json.JSONEncoder(allow_nan=False).encode
BY_SEVERITY: tuple[Verdict, ...] = ("pass", "fail", "error")


def worst_verdict(results: Iterable[Result]) -> Verdict:
    return max((result.verdict for result in results), key=BY_SEVERITY.index, default="pass")


def document(fields: Mapping[str, object]) -> str:
    """Return any command's JSON. It is ASCII, so that no console's code page can spoil it."""
    heading = {"format": FORMAT, "tool": {"name": NAME, "version": VERSION}}
    return json.dumps({**heading, **fields}, indent=2, allow_nan=False) + "\n"


def _fields(part: CheckResult | ConditionResult) -> dict[str, object]:
    """Return a check's or a condition's fields. Only those of a machine's axis have `axis`."""
    return vars(part) if part.axis else {key: x for key, x in vars(part).items() if key != "axis"}


def _message_fields(message: Message) -> dict[str, object]:
    return {name: x for name, x in vars(message).items() if not name.startswith("_")}


def spec_fields(result: Result) -> dict[str, object]:
    fields: dict[str, object] = {
        "path": result.path,
        "id": result.id,
        "verdict": result.verdict,
        "checks": list(map(_fields, result.checks)),
        "values": {name: vars(value) for name, value in result.values.items()},
        "messages": list(map(_message_fields, result.messages)),
        "basis": list(result.basis),
        "conditions": list(map(_fields, result.conditions)),
    }
    if result.remedies is not None:
        fields["remedies"] = [vars(remedy) for remedy in result.remedies]
        fields["substitutes"] = [vars(each) for each in result.substitutes]
    return fields


def render(results: Sequence[Result], strict: bool = False) -> str:
    """Return the results as JSON.

    A verdict is the design's own, so `strict` changes only the exit status.
    """
    heading = document({"verdict": worst_verdict(results), "specs": []}).removesuffix("[]\n}\n")
    specs = _listed((_laid_out(spec_fields(result)) for result in results), "[]", 1)
    return f"{heading}{specs}\n}}\n"


def _laid_out(spec: Mapping[str, object]) -> str:
    """Return a spec's JSON with a line to each check, value and message.

    `indent` is several times slower, and its output far longer.
    """

    def field(value: object) -> str:
        if isinstance(value, list):
            return _listed(map(_encode, value), "[]", 3)
        if isinstance(value, dict):
            return _listed((f"{_encode(k)}: {_encode(v)}" for k, v in value.items()), "{}", 3)
        return _encode(value)

    return _listed((f'"{name}": {field(value)}' for name, value in spec.items()), "{}", 2)


def _listed(items: Iterable[str], brackets: str, depth: int) -> str:
    margin = "\n" + "  " * depth
    inside = f",{margin}  ".join(items)
    return f"{brackets[0]}{margin}  {inside}{margin}{brackets[1]}" if inside else brackets
