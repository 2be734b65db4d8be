"""Results, format 1."""

import json
from collections.abc import Iterable, Mapping, Sequence

from verify.result import Result, Verdict
from verify.version import NAME, VERSION

FORMAT = 1
BY_SEVERITY: tuple[Verdict, ...] = ("pass", "fail", "error")


def worst_verdict(results: Iterable[Result]) -> Verdict:
    return max((result.verdict for result in results), key=BY_SEVERITY.index, default="pass")


def document(fields: Mapping[str, object]) -> str:
    """Any command's JSON. It is ASCII, so that no console's code page can spoil it."""
    heading = {"format": FORMAT, "tool": {"name": NAME, "version": VERSION}}
    return json.dumps({**heading, **fields}, indent=2, allow_nan=False) + "\n"


def spec_fields(result: Result) -> dict[str, object]:
    return {
        "path": result.path,
        "id": result.id,
        "verdict": result.verdict,
        "checks": [vars(check) for check in result.checks],
        "values": {name: vars(value) for name, value in result.values.items()},
        "messages": [vars(message) for message in result.messages],
    }


def render(results: Sequence[Result]) -> str:
    return document({"verdict": worst_verdict(results), "specs": list(map(spec_fields, results))})
