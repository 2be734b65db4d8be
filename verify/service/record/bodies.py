"""The request and response schemas of the record's routes."""

import base64
import datetime
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, Field

from verify.engine import Value
from verify.repairs.record.entries import RecordedFinding
from verify.service.openapi import Heading

EXAMPLE = {
    "asset": "lathe-07/saddle",
    "kind": "inspection",
    "date": "2026-03-02",
    "by": "fitter",
    "distance": "40 km",
    "wear": "12 um",
}


def _decoded(data: bytes) -> bytes:
    """Decode Base64 strictly. pydantic skips invalid characters, and would store a damaged file."""
    return base64.b64decode(b"".join(data.split()), validate=True)


SentFile = Annotated[bytes, AfterValidator(_decoded)]


class NewEvent(BaseModel):
    event: dict[str, Any] = Field(
        description="The event, with the same keys as an event file.", examples=[EXAMPLE]
    )
    files: dict[str, SentFile] = Field({}, description="The files that it names, in Base64.")


class AddedEvent(Heading):
    entry: int
    asset: str
    is_new: bool
    superseded_by: int | None
    findings: list[RecordedFinding]
    notes: list[str]


class EventFault(BaseModel):
    key: str
    text: str


class RefusedEvent(BaseModel):
    detail: str
    faults: list[EventFault]


class AssetFinding(RecordedFinding):
    entry: int | None


class AssetFields(BaseModel):
    asset: str
    verdict: str
    repair: int
    readings: int
    inspect_by: datetime.date | None
    worn_out_by: datetime.date | None
    next_step: str
    values: dict[str, Value]
    findings: list[AssetFinding]


class VerifiedEntries(BaseModel):
    entries: int
    of: int


class OneAsset(Heading, AssetFields):
    verified: VerifiedEntries


class AllAssets(Heading):
    verdict: str
    assets: list[AssetFields]
    verified: VerifiedEntries
