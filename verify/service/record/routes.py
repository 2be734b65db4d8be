"""The record's routes: the stable API, and its page's private ones."""

import datetime
from functools import partial
from pathlib import Path
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Query, Request, Response
from fastapi.responses import HTMLResponse

from verify.pdf.options import default_date, report_options
from verify.service import openapi
from verify.service.api import MOST_PDF_BYTES, api_router
from verify.service.guard import require_own_page
from verify.service.page import Reader, shells
from verify.service.queues import answered
from verify.service.record import bodies, jobs, views
from verify.service.record.submissions import submitted
from verify.service.settings import Settings

Asset = Annotated[str, Query(min_length=1, max_length=300, description="Letter case is ignored.")]
START_OF_A_FILE = 64  # bytes, which tell its format
OWN_PAGE = [Depends(require_own_page)]
BROKEN: dict[int | str, dict[str, Any]] = {
    409: {"model": openapi.ErrorDetail, "description": "The record is damaged, or was altered."}
}
OF_ONE = BROKEN | {
    404: {"model": openapi.ErrorDetail, "description": "The record has no such asset."}
}


async def _read(
    request: Request, db: Path, asset: str | None, work: jobs.Reading, is_slow: bool = False
) -> Response:
    queues = request.state.queues
    job = partial(jobs.on_record, db, asset, work)
    return await answered(queues.slow if is_slow else queues.quick, request, 0, job)


def record_api(settings: Settings, db: Path) -> APIRouter:
    router = api_router(settings)

    @router.get("/assets", responses={200: {"model": bodies.AllAssets}, **BROKEN})
    async def assets(request: Request, date: datetime.date | None = None) -> Response:
        """Every asset, the most urgent first, as `slideway trail status` gives them."""
        return await _read(
            request, db, None, partial(jobs.assets, None, date or default_date()), True
        )

    @router.get("/asset", responses={200: {"model": bodies.OneAsset}, **OF_ONE})
    async def asset(request: Request, asset: Asset, date: datetime.date | None = None) -> Response:
        """One asset's wear, remaining life and findings."""
        return await _read(request, db, asset, partial(jobs.assets, asset, date or default_date()))

    made = {"description": "The dossier.", "content": {"application/pdf": openapi.BINARY}}

    @router.get("/dossier", response_class=Response, responses={200: made, **OF_ONE})
    async def dossier(
        request: Request,
        asset: Asset,
        style: Reader,
        paper: Literal["a4", "letter"] = "a4",
        date: datetime.date | None = None,
    ) -> Response:
        """The PDF of `slideway trail report`. Its `Slideway-Verdict` header is pass or fail."""
        options = report_options(date, style.language, style.units, paper)
        return await _read(request, db, asset, partial(jobs.dossier, asset, options), True)

    @router.post(
        "/events",
        dependencies=OWN_PAGE,
        responses={
            200: {
                "model": bodies.AddedEvent,
                "description": "The event was added, or was already recorded.",
            },
            415: {"model": openapi.ErrorDetail, "description": "The body is not marked as JSON."},
            422: {"model": bodies.RefusedEvent, "description": "A bad event. Nothing was added."},
            **BROKEN,
        },
        openapi_extra=openapi.body(
            {"application/json": {"schema": bodies.NewEvent.model_json_schema()}}
        ),
    )
    async def events(request: Request) -> Response:
        """Adds one event, as `slideway trail add` does. It is safe to repeat."""
        job = partial(jobs.add, db, settings.library)
        return await answered(request.state.queues.saves, request, MOST_PDF_BYTES, job)

    return router


def record_page(settings: Settings, db: Path) -> APIRouter:
    router, html = APIRouter(include_in_schema=False), shells("record/index.html")

    @router.get("/record")
    async def index(style: Reader) -> Response:
        return HTMLResponse(html[style.language])

    @router.get("/page/record/view")
    async def view(
        request: Request,
        style: Reader,
        asset: str = "",
        kind: str = "",
        supersedes: int | None = None,
    ) -> Response:
        today = default_date()
        if kind or supersedes:
            work = partial(views.form, style, today, asset, kind, supersedes)
            return await _read(request, db, asset if supersedes else None, work)
        if asset:
            return await _read(request, db, asset, partial(views.history, style, today, asset))
        return await _read(request, db, None, partial(views.overview, style, today), True)

    @router.get("/page/record/picture")
    async def picture(request: Request, hash: str) -> Response:
        return await _read(request, db, None, partial(views.picture, hash))

    @router.post("/page/record/printable")
    async def printable(request: Request, style: Reader, name: str) -> Response:
        job = partial(views.printable, style, name)
        return await answered(request.state.queues.quick, request, START_OF_A_FILE, job)

    @router.post("/page/record/{action}", dependencies=OWN_PAGE)
    async def submit(request: Request, style: Reader, action: Literal["add", "read"]) -> Response:
        job = partial(submitted, db, settings.library, style, action == "add")
        return await answered(request.state.queues.saves, request, MOST_PDF_BYTES, job)

    return router
