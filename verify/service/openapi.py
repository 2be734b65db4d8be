"""The API's request and response schemas, for its OpenAPI description."""

import json
from typing import Any

import yaml
from pydantic import BaseModel

from verify.engine import (
    UNNAMED,
    CheckResult,
    ConditionResult,
    RemedyResult,
    SubstituteResult,
    Value,
    Verdict,
)
from verify.reading.messages import Message
from verify.service import jobs
from verify.signoff.findings import AuditFinding, SignatureStatus
from verify.spec.library_file import built_in

EXAMPLE = """\
id: saddle
guide: {type: flat, length: 500 mm, width: 50 mm, count: 2}
materials: {slider: moglice, base: sch25}
loads:
  - {name: roughing, force: 30 kN, moment: 1200 N m, speed: 0.3 m/min}
"""


class Tool(BaseModel):
    name: str
    version: str


class Heading(BaseModel):
    format: int
    tool: Tool


class SpecResult(BaseModel):
    path: str | None
    id: str
    verdict: Verdict
    checks: list[CheckResult]
    values: dict[str, Value]
    messages: list[Message]
    basis: list[str]
    conditions: list[ConditionResult]
    remedies: list[RemedyResult] | None = None
    substitutes: list[SubstituteResult] | None = None


class Results(Heading):
    verdict: Verdict
    specs: list[SpecResult]


class Audit(Heading):
    verdict: Verdict
    partial: bool
    signatures: list[SignatureStatus]
    findings: list[AuditFinding]


class ErrorDetail(BaseModel):
    detail: str


def add_examples(description: dict[str, Any]) -> None:
    """Add computed example responses. Passed through FastAPI, they would lose their nulls."""
    bad = EXAMPLE.replace("width", "widht")
    for path, spec in (("/api/check", EXAMPLE), ("/api/check", bad), ("/api/report", bad)):
        answer = jobs.check(built_in(), UNNAMED, False, spec.encode())
        response = description["paths"][path]["post"]["responses"][str(answer.status)]
        response["content"]["application/json"]["example"] = json.loads(answer.body)


def body(media_types: dict[str, Any]) -> dict[str, Any]:
    return {"requestBody": {"required": True, "content": media_types}}


BINARY = {"schema": {"type": "string", "format": "binary"}}
SPEC = body(
    {
        "application/yaml": {"schema": {"type": "string"}, "example": EXAMPLE},
        "application/json": {
            "schema": {"type": "object", "description": "See /api/schema."},
            "example": yaml.safe_load(EXAMPLE),
        },
    }
)
PDF = body({"application/pdf": BINARY})
REFUSALS: dict[int | str, dict[str, Any]] = {
    status: {"model": ErrorDetail, "description": description}
    for status, description in {
        400: "A parameter, or the host's name, is wrong.",
        401: "The token is missing or wrong.",
        403: "Another site's page sent the request.",
        408: "The body took too long to arrive.",
        413: "The body is too large.",
        500: "The job crashed, or Pango is missing.",
        503: "The queue is full. See Retry-After.",
        504: "The job exceeded the time limit.",
    }.items()
}
