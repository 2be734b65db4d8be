"""A second process that loads WeasyPrint while this one calculates, and then prints one PDF.

Each of those two halves of a cold start takes about half a second.
"""

import gc
import sys
from contextlib import suppress
from typing import TYPE_CHECKING

from verify.pdf.printing import prepare
from verify.service.worker import Crashed, Worker, can_fork

if TYPE_CHECKING:
    from verify.pdf.document import Document

_started: list[Worker] = []  # one at most


def start() -> None:
    """Start the process, unless WeasyPrint is already loaded or a process is slow to start."""
    if not _started and "weasyprint" not in sys.modules and can_fork():
        _started.append(Worker(_prepare))


def stop() -> None:
    while _started:
        _started.pop().close()


def pdf_of(document: "Document") -> bytes:
    start()
    try:
        job = document.print_job()
        for worker in _started:
            with suppress(Crashed):  # printed again in this process, its fault is raised in full
                worker.receive()
                worker.send(job.pdf)
                return bytes(worker.receive())
    finally:
        stop()
    return job.pdf()


def _prepare() -> None:
    gc.disable()  # the process ends after one document
    prepare()
