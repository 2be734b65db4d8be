"""The page, and the routes behind it. These are its own, and may change in any release."""

from collections.abc import Callable
from functools import partial

from fastapi import APIRouter, HTTPException, Request, Response
from fastapi.responses import HTMLResponse

from verify.base import PACKAGE, STARTERS, bundled
from verify.engine import UNNAMED, is_other_kind
from verify.reading.document import MOST_BYTES
from verify.service import views
from verify.service.api import Id
from verify.service.jobs import Answer
from verify.service.queues import answered
from verify.service.settings import Settings

STATIC = {"page.js": "text/javascript", "page.css": "text/css", "icon.svg": "image/svg+xml"}


def _examples() -> dict[str, dict[str, bytes]]:
    folders = {"Examples": bundled("specs"), "Starters": STARTERS}
    return {
        group: {
            path.stem: data
            for path in sorted(folder.glob("*.yaml"))
            if not is_other_kind(data := path.read_bytes())
        }
        for group, folder in folders.items()
    }


def page(settings: Settings) -> APIRouter:
    """All that it serves is read here, once, so that no request makes it read a file."""
    router, examples = APIRouter(include_in_schema=False), _examples()
    specs = {name: data for group in examples.values() for name, data in group.items()}
    names = {"from": settings.library.materials, "grade": settings.library.oils}
    html = views.filled("page/index.html", examples=examples, names=names)
    files = {name: (PACKAGE / "service" / "static" / name).read_bytes() for name in STATIC}
    jobs: dict[str, Callable[[bytes], Answer]] = {
        "open": views.opened,
        "edit": views.edited,
        "figures": partial(views.figures, settings.library),
    }

    @router.get("/")
    async def index() -> Response:
        return HTMLResponse(html)

    @router.get("/static/{name}")
    async def static(name: str) -> Response:
        if name not in files:
            raise HTTPException(404)
        return Response(files[name], media_type=STATIC[name])

    @router.get("/page/examples/{name}")
    async def example(name: str) -> Response:
        if name not in specs:
            raise HTTPException(404)
        return Response(specs[name], media_type="text/plain")

    @router.post("/page/outline")
    async def outline(request: Request, id: Id = UNNAMED) -> Response:
        job = partial(views.outline, settings.library, id=id)
        return await answered(request.state.queues.quick, request, MOST_BYTES, job)

    @router.post("/page/{name}")
    async def view(request: Request, name: str) -> Response:
        if name not in jobs:
            raise HTTPException(404)
        return await answered(request.state.queues.quick, request, MOST_BYTES, jobs[name])

    return router
