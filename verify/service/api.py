"""The stable HTTP API, for scripts."""

import datetime
from functools import partial
from typing import Annotated, Literal

from fastapi import APIRouter, Depends, Query, Request, Response
from fastapi.security import HTTPBearer

from verify.engine import UNNAMED
from verify.outputs import as_json, catalogue
from verify.outputs.schema import spec_schema
from verify.pdf.options import report_options
from verify.reading.document import MOST_BYTES
from verify.service import jobs, openapi
from verify.service.queues import answered, calculated
from verify.service.settings import Settings
from verify.signoff.keys import trusted_certificates

MOST_PDF_BYTES = 30_000_000

Id = Annotated[
    str, Query(pattern=r"^[^\x00-\x1f\x7f-\x9f]{1,300}$", description="For a spec with no `id`.")
]


def api_router(settings: Settings) -> APIRouter:
    # `Guard` checks the token. This dependency only declares it in the OpenAPI description.
    security = [Depends(HTTPBearer(auto_error=False))] if settings.token else []
    return APIRouter(prefix="/api", responses=openapi.REFUSALS, dependencies=security)


def api(settings: Settings) -> APIRouter:
    router, library = api_router(settings), settings.library
    checked = {"model": openapi.Results, "description": "The design passes, or fails."}
    bad = {"model": openapi.Results, "description": "A bad spec."}

    @router.post("/check", responses={200: checked, 422: bad}, openapi_extra=openapi.SPEC)
    async def check(request: Request, id: Id = UNNAMED, suggest: bool = False) -> Response:
        """The results of `slideway check --format json`. `suggest` adds changes that would pass."""
        job = partial(jobs.check, library, id, suggest)
        return await calculated(request, job)

    made = {"description": "The report.", "content": {"application/pdf": openapi.BINARY}}

    @router.post(
        "/report",
        response_class=Response,
        responses={200: made, 422: bad},
        openapi_extra=openapi.SPEC,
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
        job = partial(jobs.report, library, id, report_options(date, lang, units, paper))
        return await answered(request.state.queues.slow, request, MOST_BYTES, job)

    trusted_certificates(settings.trusted)  # fail at start-up on a bad file, not at each audit
    audited = {"model": openapi.Audit, "description": "It passes its audit, or fails."}
    foreign = {"model": openapi.Audit, "description": "The PDF was not made by this program."}

    @router.post("/audit", responses={200: audited, 422: foreign}, openapi_extra=openapi.PDF)
    async def audit(request: Request) -> Response:
        """The findings of `slideway audit`, with the certificates that the service trusts."""
        job = partial(jobs.audit, settings.trusted)
        return await answered(request.state.queues.slow, request, MOST_PDF_BYTES, job)

    schema_of_spec = spec_schema(library)
    entries = as_json.document(catalogue.fields(library))

    @router.get("/schema")
    async def schema() -> dict[str, object]:
        """The spec's JSON Schema."""
        return schema_of_spec

    @router.get("/materials")
    async def materials() -> Response:
        """The library's materials, pairs and oils, with their sources."""
        return Response(entries, media_type="application/json")

    return router
