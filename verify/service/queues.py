"""Two pools of workers, so that checks stay quick while PDFs are being made."""

import asyncio
import logging
from collections.abc import Callable
from functools import partial

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response

from verify.base import Error
from verify.service import jobs, views
from verify.service.guard import body_of
from verify.service.jobs import Answer
from verify.service.pool import Abandoned, Busy, WorkerPool
from verify.service.settings import Settings
from verify.service.worker import Crashed, TooSlow

QUICK_WORKERS, QUICK_QUEUE = 2, 256
PDF_NICENESS = 10  # so that checks get the processor first
RETRY_AFTER = {"Retry-After": "3"}  # sooner than an idle connection is closed, at 5 s


class Queues:
    def __init__(self, settings: Settings) -> None:
        library, seconds = settings.library, settings.time_limit
        for_checks, for_reports = partial(views.warm_up, library), partial(jobs.warm_up, library)
        self.quick = WorkerPool(QUICK_WORKERS, QUICK_QUEUE, seconds, for_checks)
        self.slow = WorkerPool(settings.workers, settings.queue, seconds, for_reports, PDF_NICENESS)

    def await_warm_up(self) -> None:
        try:
            self.quick.await_warm_up()
            self.slow.await_warm_up()
        except (Crashed, TooSlow) as fault:
            raise Error(f"A worker could not start: {str(fault) or 'it took too long'}.") from None

    def close(self) -> None:
        self.quick.stop()
        self.slow.stop()


async def answered(
    workers: WorkerPool, request: Request, most_bytes: int, job: Callable[..., Answer]
) -> Response:
    """Run `job` on the request's body in a worker, and turn any failure into an HTTP error."""
    try:
        with workers.place():  # reserved before the body takes any memory
            work = partial(job, await body_of(request, most_bytes))
            body, status, media_type, headers = await workers.run(work, request.is_disconnected)
    except Abandoned:
        raise HTTPException(400, "The client disconnected.") from None
    except Busy:
        raise HTTPException(503, "The service is busy. Try again shortly.", RETRY_AFTER) from None
    except asyncio.CancelledError:  # raised only when the server's shutdown times out
        raise HTTPException(503, "The service is stopping. Try again.", RETRY_AFTER) from None
    except TooSlow:
        advice = "Run it from the command line, which has no limit."
        raise HTTPException(504, f"The job exceeded the service's time limit. {advice}") from None
    except Crashed as fault:
        logging.getLogger("uvicorn.error").error("%s crashed: %s", request.url.path, fault)
        raise HTTPException(500, f"The job crashed ({fault}). Try it again.") from None
    except Error as fault:
        raise HTTPException(500, str(fault)) from None
    return Response(body, status, headers, media_type)
