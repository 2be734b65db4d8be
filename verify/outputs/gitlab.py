"""GitLab's Code Quality report, which annotates a merge request's lines."""

import json
from collections.abc import Sequence

from verify.engine import Result
from verify.outputs.annotations import Annotation, annotations, legible

SEVERITIES = {"error": "critical", "warning": "minor", "note": "info"}


def render(results: Sequence[Result], strict: bool = False) -> str:
    findings = (json.dumps(_finding(annotation)) for annotation in annotations(results, strict))
    return "[" + ",\n".join(findings) + "]\n"


def _finding(annotation: Annotation) -> dict[str, object]:
    return {
        "description": f"{annotation.title}: {annotation.text}",
        "check_name": annotation.rule,
        "fingerprint": annotation.fingerprint,
        "severity": SEVERITIES[annotation.level],
        "location": {"path": legible(annotation.path), "lines": {"begin": annotation.line}},
    }
