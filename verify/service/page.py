"""The design page and its private routes, which may change in any release."""

from functools import partial
from typing import Annotated, Literal

import yaml
from fastapi import APIRouter, Depends, HTTPException, Request, Response
from fastapi.responses import HTMLResponse

from verify.base import PACKAGE, _, bundled
from verify.engine import UNNAMED
from verify.engine.starters import EVENTS, STARTERS, as_starter, starter, untitled
from verify.language import LANGUAGES, Style
from verify.reading.document import MOST_BYTES
from verify.service import views
from verify.service.api import Id
from verify.service.queues import answered, calculated
from verify.service.settings import Settings

MEDIA = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
# Titles by starter name. Each has a picture of that name in `machines.svg`.
MACHINES = {
    "lathe-14-inch": _("Lathe saddle"),
    "dovetail": _("Cross-slide"),
    "milling-table": _("Table on box ways"),
    "milling-head": _("Vertical head"),
    "slant-bed-lathe": _("Slant-bed carriage"),
    "grinder-table": _("Grinder's table"),
    "shaper-ram": _("Shaper's ram"),
    "press-slide": _("Press slide"),
    "die-set": _("Guide posts"),
    "packaging-carriage": _("Carriage on rods"),
    "lathe": _("Whole lathe"),
    "knee-mill": _("Whole knee mill"),
    "bed-mill": _("Whole bed mill"),
}


def _reader(lang: Literal["en", "uk"] = "en", units: Literal["si", "us"] = "si") -> Style:
    return Style(lang, units)


Reader = Annotated[Style, Depends(_reader)]


def shells(template: str, **fields: object) -> dict[str, str]:
    """Return a page's static HTML, by language."""
    return {language: views.filled(template, Style(language), **fields) for language in LANGUAGES}


def page(settings: Settings) -> APIRouter:
    """Return the page's router. Its files are read here, once, so that no request opens a file."""
    router, library = APIRouter(include_in_schema=False), settings.library
    examples = {
        path.stem: path.read_text("utf-8") for path in sorted(bundled("specs").glob("*.yaml"))
    }
    starters = {kind: untitled(starter(kind)) for kind in STARTERS if kind not in EVENTS}
    titles = {name: yaml.safe_load(text)["title"] for name, text in examples.items()}
    examples = {name: as_starter(text) for name, text in examples.items()}
    others = {name: title for name, title in titles.items() if name not in MACHINES}
    html = shells("index.html", machines=MACHINES, examples=others, has_record=bool(settings.db))
    files = {
        file.name: (file.read_bytes(), MEDIA[file.suffix])
        for file in (PACKAGE / "service" / "static").iterdir()
        if file.suffix in MEDIA
    }

    @router.get("/")
    async def index(style: Reader) -> Response:
        return HTMLResponse(html[style.language])

    @router.get("/static/{name}")
    async def static(name: str) -> Response:
        if name not in files:
            raise HTTPException(404)
        return Response(files[name][0], media_type=files[name][1])

    @router.get("/page/{shelf}/{name}")
    async def spec(shelf: str, name: str) -> Response:
        if name not in (specs := {"examples": examples, "starters": starters}.get(shelf, {})):
            raise HTTPException(404)
        return Response(specs[name], media_type="text/plain")

    @router.post("/page/{name}")
    async def view(request: Request, name: str, style: Reader, id: Id = UNNAMED) -> Response:
        jobs = {
            "open": partial(views.opened, style),
            "edit": partial(views.edited, library, style),
            "outline": partial(views.outline, library, style, id=id),
            "figures": partial(views.figures, library, style),
        }
        if name not in jobs:
            raise HTTPException(404)
        if name in ("outline", "figures"):
            return await calculated(request, jobs[name])
        return await answered(request.state.queues.quick, request, MOST_BYTES, jobs[name])

    return router
