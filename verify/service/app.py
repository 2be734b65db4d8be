"""Puts the service together, and runs it."""

import signal
import socket
from collections.abc import Callable
from contextlib import closing

import uvicorn
from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from starlette.types import Receive, Scope, Send

from verify.base import NAME, VERSION, Error
from verify.pdf.options import default_date
from verify.service import openapi
from verify.service.api import api
from verify.service.connections import Connection
from verify.service.guard import UPLOAD_LIMIT, Guard
from verify.service.page import page
from verify.service.queues import Queues
from verify.service.record.routes import record_api, record_page
from verify.service.settings import Settings
from verify.service.worker import STOP_SIGNALS


def application(settings: Settings) -> FastAPI:
    # FastAPI's own pages of documentation would load scripts from a CDN, and behind a proxy its
    # redirects would name the wrong host.
    app = FastAPI(
        title=NAME, version=VERSION, docs_url=None, redoc_url=None, redirect_slashes=False
    )
    app.include_router(api(settings))
    if settings.db:
        app.include_router(record_api(settings, settings.db))
        app.include_router(record_page(settings, settings.db))
    app.include_router(page(settings))

    @app.exception_handler(RequestValidationError)
    async def bad_parameter(_request: Request, fault: RequestValidationError) -> JSONResponse:
        """Answer 400, since FastAPI's usual 422 is reserved for a bad spec."""
        faults = (f"{each['loc'][-1]}: {each['msg']}" for each in fault.errors())
        return JSONResponse({"detail": "; ".join(faults)}, 400)

    @app.head("/healthz", include_in_schema=False)
    @app.get("/healthz")
    async def healthz() -> dict[str, str]:
        """For a load balancer. It needs no token."""
        return {"status": "ok"}

    openapi.add_examples(app.openapi())
    return app


def serve(settings: Settings, announce: Callable[[str], object]) -> None:
    """Serve until a stop signal, then let the running requests finish."""
    default_date()  # fail at start-up on a bad SOURCE_DATE_EPOCH, not at each request
    app = application(settings)

    async def with_queues(scope: Scope, receive: Receive, send: Send) -> None:
        await app({**scope, "state": {"queues": queues}}, receive, send)

    config = uvicorn.Config(
        Guard(with_queues, settings),
        lifespan="off",
        http=Connection,
        ws="none",
        log_level="warning",
        server_header=False,
        timeout_graceful_shutdown=int(UPLOAD_LIMIT + 2 * settings.time_limit),
    )
    server = uvicorn.Server(config)
    # uvicorn raises the signal again after it has stopped. Handle it, so as to exit cleanly.
    for stop in STOP_SIGNALS:
        signal.signal(stop, server.handle_exit)
    with _listening(settings.host, settings.port) as listener, closing(Queues(settings)) as queues:
        queues.await_warm_up()
        if not server.should_exit:
            host = f"[{settings.host}]" if ":" in settings.host else settings.host
            announce(f"http://{host}:{listener.getsockname()[1]}/")
            server.run([listener])


def _listening(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listener = socket.create_server((host, port), family=family, backlog=1024)
    except OSError as fault:
        why = str(fault.strerror).partition(" (while")[0]
        advice = "Try another --port or --host."
        raise Error(f"Cannot listen on {host}:{port}: {why}. {advice}") from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
