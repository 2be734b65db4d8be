"""SARIF 2.1.0, with the fields that GitHub's code scanning asks for."""

import json
import os
import re
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from urllib.parse import quote

from verify.base import NAME, VERSION
from verify.checks import CHECKS
from verify.engine import Result
from verify.outputs.annotations import Annotation, annotations
from verify.reading.decoding import decode
from verify.reading.document import load
from verify.reading.messages import BadFile

SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json"
MOST_RESULTS = 25_000  # GitHub rejects a run with more


def render(results: Sequence[Result], strict: bool = False) -> str:
    _line_lengths.cache_clear()
    findings = annotations(results, strict)
    kept, left_out = findings[:MOST_RESULTS], findings[MOST_RESULTS:]
    titles = {annotation.rule: annotation.title for annotation in kept}
    rules = [_rule(id, title) for id, title in sorted(titles.items())]
    run = {
        "tool": {"driver": {"name": NAME, "version": VERSION, "rules": rules}},
        "invocations": [_invocation(left_out)],
        "columnKind": "unicodeCodePoints",
        "results": kept,
    }
    log = {"$schema": SCHEMA, "version": "2.1.0", "runs": [run]}
    # Through `default`, only one result's nested mappings exist at a time.
    return json.dumps(log, default=_result) + "\n"


def _rule(id: str, title: str) -> dict[str, object]:
    if id in CHECKS:
        description = f"The design check “{title}”."
        advice = "Run `slideway report` on the spec to see the working and the limit's source."
    else:
        description = f"A message of the kind “{id}” from reading the spec."
        advice = "Run `slideway check` on the spec to see the line and what to change."
    return {
        "id": id,
        "shortDescription": {"text": title},
        "fullDescription": {"text": description},
        "help": {"text": advice},
    }


def _invocation(left_out: Sequence[Annotation]) -> dict[str, object]:
    notifications = [
        {
            "level": level,
            "message": {
                "text": f"Left out to stay within {MOST_RESULTS} results: {count} of level "
                f"{level}. Split the run with --shard."
            },
        }
        for level, count in Counter(annotation.level for annotation in left_out).items()
    ]
    return {"executionSuccessful": True, "toolExecutionNotifications": notifications}


def _result(annotation: Annotation) -> dict[str, object]:
    line, waiver = annotation.line, annotation.waiver
    lengths = _line_lengths(annotation.file)
    end = 1 + max(lengths[line - 1] if line <= len(lengths) else 0, annotation.column)
    location = {
        "artifactLocation": {"uri": _uri(annotation.path)},
        "region": {
            "startLine": line,
            "startColumn": annotation.column,
            "endLine": line,
            "endColumn": end,
        },
    }
    return {
        "ruleId": annotation.rule,
        "level": annotation.level,
        "message": {"text": _literal(annotation.text)},
        "locations": [{"physicalLocation": location}],
        "partialFingerprints": {"slidewayFinding/v1": annotation.fingerprint},
        "suppressions": [{"kind": "inSource", "justification": waiver}] if waiver else [],
    }


@lru_cache(maxsize=1)  # a file's findings of one level come together
def _line_lengths(file: str | None) -> list[int]:
    """Return the length of each line of a file, since a region runs to the end of its line."""
    with suppress(BadFile):
        if file and Path(file).is_file():
            return [len(line.rstrip()) for line in decode(load(Path(file)))[0].split("\n")]
    return []


def _uri(path: str) -> str:
    return Path(path).as_uri() if Path(path).is_absolute() else quote(os.fsencode(path))


def _literal(text: str) -> str:
    """Escape a SARIF message, in which `{0}` is a placeholder and `[text](target)` a link."""
    if "](" in text:
        text = re.sub(r"[\\\[\]]", r"\\\g<0>", text)
    return text.replace("{", "{{").replace("}", "}}")
