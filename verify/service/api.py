"""The routes that scripts rely on."""

import datetime
from functools import partial
from typing import Annotated, Literal

from fastapi import APIRouter, Depends, Query, Request, Response
from fastapi.security import HTTPBearer

from verify.checking import UNNAMED
from verify.outputs import as_json, catalogue
from verify.report.edition import edition_for
from verify.service import described, jobs
from verify.service.lanes import answered
from verify.service.settings import Settings
from verify.signoff.keys import trusted_certificates
from verify.spec.document import MOST_BYTES
from verify.spec.schema import spec_schema

MOST_PDF_BYTES = 30_000_000

Id = Annotated[
    str, Query(pattern=r"^[^\x00-\x1f\x7f-\x9f]{1,300}$", description="For a spec with no `id`.")
]


def api(settings: Settings) -> APIRouter:
    # The guard checks the token. This only tells of it in the description.
    security = [Depends(HTTPBearer(auto_error=False))] if settings.token else []
    router = APIRouter(prefix="/api", responses=described.REFUSALS, dependencies=security)
    library = settings.library
    checked = {"model": described.Results, "description": "The design passes, or fails."}
    bad = {"model": described.Results, "description": "A bad spec."}

    @router.post("/check", responses={200: checked, 422: bad}, openapi_extra=described.SPEC)
    async def check(request: Request, id: Id = UNNAMED, suggest: bool = False) -> Response:
        """The results of `slideway check --format json`. `suggest` adds what would pass."""
        job = partial(jobs.check, library, id, suggest)
        return await answered(request.state.lanes.quick, request, MOST_BYTES, job)

    made = {"description": "The report.", "content": {"application/pdf": described.BINARY}}

    @router.post(
        "/report",
        response_class=Response,
        responses={200: made, 422: bad},
        openapi_extra=described.SPEC,
    )
    async def report(
        request: Request,
        id: Id = UNNAMED,
        lang: Literal["en", "uk"] = "en",
        units: Literal["si", "us"] = "si",
        paper: Literal["a4", "letter"] = "a4",
        date: datetime.date | None = None,
    ) -> Response:
        """The PDF of `slideway report`. Its `Slideway-Verdict` header is pass or fail."""
        job = partial(jobs.report, library, id, edition_for(date, lang, units, paper))
        return await answered(request.state.lanes.slow, request, MOST_BYTES, job)

    trusted_certificates(settings.trusted)  # a bad file stops the start, and not each audit
    audited = {"model": described.Audit, "description": "It passes its audit, or fails."}
    foreign = {"model": described.Audit, "description": "It is not one of our reports."}

    @router.post("/audit", responses={200: audited, 422: foreign}, openapi_extra=described.PDF)
    async def audit(request: Request) -> Response:
        """The findings of `slideway audit`, with the certificates that the service trusts."""
        job = partial(jobs.audit, settings.trusted)
        return await answered(request.state.lanes.slow, request, MOST_PDF_BYTES, job)

    schema_of_spec = spec_schema(jobs.library_at(library))
    entries = as_json.document(catalogue.fields(jobs.library_at(library)))

    @router.get("/schema")
    async def schema() -> dict[str, object]:
        """The spec's JSON Schema."""
        return schema_of_spec

    @router.get("/materials")
    async def materials() -> Response:
        """The library's materials, pairs and oils, with their sources."""
        return Response(entries, media_type="application/json")

    return router
