"""Pools of workers, so that small checks and saves never wait behind PDFs or big designs."""

import asyncio
import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response

from verify.base import Error
from verify.reading.document import MOST_BYTES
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
        self.saves = WorkerPool(int(bool(settings.db)), settings.queue, seconds, for_checks)
        self._pools = (self.quick, self.slow, self.saves)

    def await_warm_up(self) -> None:
        try:
            for pool in self._pools:
                pool.await_warm_up()
        except (Crashed, TooSlow) as fault:
            raise Error(f"A worker could not start: {str(fault) or 'it took too long'}.") from None

    def close(self) -> None:
        for pool in self._pools:
            pool.stop()


async def answered(
    workers: WorkerPool, request: Request, most_bytes: int, job: Callable[..., Answer]
) -> Response:
    """Run `job` on the request's body in a worker."""
    with _as_http_errors(request), workers.place():  # reserved before the body takes any memory
        work = partial(job, await body_of(request, most_bytes))
        return _response(await workers.run(work, request.is_disconnected))


async def calculated(request: Request, job: Callable[..., Answer]) -> Response:
    """Run a job on a spec among the quick ones, unless the spec turns out to be big."""
    queues: Queues = request.state.queues
    with _as_http_errors(request):
        with queues.quick.place():
            work = partial(job, spec := await body_of(request, MOST_BYTES))
            attempt = partial(jobs.unless_big, spec, work)
            if answer := await queues.quick.run(attempt, request.is_disconnected):
                return _response(answer)
        with queues.slow.place():
            return _response(await queues.slow.run(work, request.is_disconnected))


def _response(answer: Answer) -> Response:
    return Response(answer.body, answer.status, answer.headers, answer.media_type)


@contextmanager
def _as_http_errors(request: Request) -> Iterator[None]:
    try:
        yield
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
