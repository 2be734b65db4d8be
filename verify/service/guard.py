"""Checks every request's host, origin, token and size."""

import asyncio
import hmac
import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from verify.service.settings import Settings, is_local

HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; "
    "img-src 'self' blob:; connect-src 'self'; base-uri 'none'; form-action 'none'; "
    "frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-store",
}
# These hold no data, and the pages must load before they can ask for the token.
OPEN_PATHS = re.compile(r"/|/record|/healthz|/static/[\w.-]+")
UPLOAD_LIMIT = 60  # seconds; an upload holds a place in the queue until it ends


class Guard:
    def __init__(self, app: ASGIApp, settings: Settings) -> None:
        self.app, self.settings = app, settings

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(HEADERS)
            await send(message)

        await (self._refusal(scope) or self.app)(scope, receive, with_headers)

    def _refusal(self, scope: Scope) -> JSONResponse | None:
        headers = Headers(scope=scope)
        # Prevents DNS rebinding, in which another site points its own name at this machine.
        host = re.sub(r":\d+$", "", headers.get("host", ""))
        if is_local(self.settings.host) and not is_local(host):
            return JSONResponse({"detail": "This service answers only as localhost."}, 400)
        if OPEN_PATHS.fullmatch(scope["path"]):
            return None
        if scope["method"] == "POST" and headers.get("sec-fetch-site") == "cross-site":
            return JSONResponse({"detail": "Another site's page may not use this service."}, 403)
        scheme, _, offered = headers.get("authorization", "").partition(" ")
        token = self.settings.token
        if token and not (scheme.lower() == "bearer" and _same(offered.strip(), token)):
            detail = "This service needs its token, as `Authorization: Bearer TOKEN`."
            return JSONResponse({"detail": detail}, 401, {"WWW-Authenticate": "Bearer"})
        return None


def _same(offered: str, token: str) -> bool:
    return hmac.compare_digest(offered.encode(), token.encode())


def require_own_page(request: Request) -> None:
    """Guard a route that writes. A browser sends JSON across origins only after a preflight."""
    if request.headers.get("sec-fetch-site", "none") not in ("same-origin", "none"):
        raise HTTPException(403, "Another site's page may not add to this record.")
    if request.headers.get("content-type", "").partition(";")[0].strip() != "application/json":
        raise HTTPException(415, "Send the body with `Content-Type: application/json`.")


async def body_of(request: Request, most: int) -> bytes:
    """Read the request's body, and refuse it as soon as it exceeds `most` bytes."""
    too_large = HTTPException(413, f"The body is over the limit of {most // 10**6} MB.")
    if int(request.headers.get("content-length", 0)) > most:
        raise too_large
    body = bytearray()
    try:
        async with asyncio.timeout(UPLOAD_LIMIT):
            async for chunk in request.stream():
                body += chunk
                if len(body) > most:
                    raise too_large
    except ClientDisconnect:
        raise HTTPException(400, "The body was cut short.") from None
    except TimeoutError:
        detail = f"The body took over {UPLOAD_LIMIT} s to arrive."
        raise HTTPException(408, detail, {"Connection": "close"}) from None
    return bytes(body)
