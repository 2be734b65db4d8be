"""Puts the service together, and runs it."""

import asyncio
import signal
import socket
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager

import uvicorn
from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse

from verify.errors import Error
from verify.service.api import api
from verify.service.guard import Guard
from verify.service.lanes import Lanes
from verify.service.page import page
from verify.service.settings import Settings
from verify.version import NAME, VERSION


def application(settings: Settings, ready: Callable[[], object] = lambda: None) -> FastAPI:
    @asynccontextmanager
    async def lifespan(_app: FastAPI) -> AsyncIterator[dict[str, Lanes]]:
        lanes = Lanes(settings)
        try:
            await asyncio.to_thread(lanes.await_warmth)
            ready()
            yield {"lanes": lanes}
        finally:
            await asyncio.to_thread(lanes.stop)

    # FastAPI's own pages of documentation would load scripts from a CDN.
    app = FastAPI(title=NAME, version=VERSION, lifespan=lifespan, docs_url=None, redoc_url=None)
    app.include_router(api(settings))
    app.include_router(page(settings))
    app.add_middleware(Guard, settings)

    @app.exception_handler(RequestValidationError)
    async def bad_parameter(_request: Request, fault: RequestValidationError) -> JSONResponse:
        """422 is kept for a bad spec."""
        faults = (f"{each['loc'][-1]}: {each['msg']}" for each in fault.errors())
        return JSONResponse({"detail": "; ".join(faults)}, 400)

    @app.get("/healthz")
    async def healthz() -> dict[str, str]:
        """For a load balancer. It needs no token."""
        return {"status": "ok"}

    return app


def serve(settings: Settings, announce: Callable[[str], object]) -> None:
    """Until a signal, after which the running requests finish."""
    with _listening(settings.host, settings.port) as listener:
        host = f"[{settings.host}]" if ":" in settings.host else settings.host
        address = f"http://{host}:{listener.getsockname()[1]}/"
        config = uvicorn.Config(
            application(settings, lambda: announce(address)),
            log_level="warning",
            server_header=False,
            timeout_graceful_shutdown=int(2 * settings.time_limit) + 1,
        )
        server = uvicorn.Server(config)
        # uvicorn sends itself the signal again once it has stopped, which is no failure.
        for stop in (signal.SIGINT, signal.SIGTERM):
            signal.signal(stop, server.handle_exit)
        server.run([listener])
    if not (server.started or server.should_exit):
        raise Error("The service could not start.")


def _listening(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listener = socket.create_server((host, port), family=family, backlog=1024)
    except OSError as fault:
        raise Error(
            f"Cannot listen on {host}:{port}: {fault.strerror}. Try another --port."
        ) from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
