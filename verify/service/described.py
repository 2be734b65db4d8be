"""The bodies of the API, as its OpenAPI description gives them."""

import json
from typing import Any

from pydantic import BaseModel

from verify.messages import Message
from verify.result import CheckResult, RemedyResult, Value, Verdict
from verify.service import jobs
from verify.signoff.findings import Finding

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


class Document(BaseModel):
    format: int
    tool: Tool


class SpecResult(BaseModel):
    path: str | None
    id: str
    verdict: Verdict
    checks: list[CheckResult]
    values: dict[str, Value]
    messages: list[Message]
    remedies: list[RemedyResult] | None = None


class Results(Document):
    verdict: Verdict
    specs: list[SpecResult]


class Signature(BaseModel):
    role: str
    signer: str
    intact: bool
    trusted: bool


class Audit(Document):
    verdict: Verdict
    signatures: list[Signature]
    findings: list[Finding]


class Refusal(BaseModel):
    detail: str


def results(description: str, spec: str) -> dict[str, Any]:
    """With an example that is worked out, and so is always true."""
    example = json.loads(jobs.check(None, "saddle", False, spec.encode()).body)
    content = {"application/json": {"example": example}}
    return {"model": Results, "description": description, "content": content}


def body(media_types: dict[str, Any]) -> dict[str, Any]:
    return {"requestBody": {"required": True, "content": media_types}}


BINARY = {"schema": {"type": "string", "format": "binary"}}
SPEC = body(
    {
        "application/yaml": {"schema": {"type": "string"}, "example": EXAMPLE},
        "application/json": {"schema": {"type": "object", "description": "See /api/schema."}},
    }
)
PDF = body({"application/pdf": BINARY})
REFUSALS: dict[int | str, dict[str, Any]] = {
    status: {"model": Refusal, "description": description}
    for status, description in {
        400: "A parameter, or the host's name, is wrong.",
        401: "The token is missing or wrong.",
        413: "The body is too large.",
        503: "The queue is full. See Retry-After.",
        504: "The work passed the time limit.",
    }.items()
}
