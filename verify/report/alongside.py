"""Overlaps the two halves of a cold start: drawing the charts, and loading WeasyPrint."""

import multiprocessing
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection


def alongside(make: Callable[[], str], load: Callable[[], object]) -> str:
    """What `make` returns. A copy of this process makes it while this one runs `load`."""
    in_a_pool = multiprocessing.parent_process() is not None
    if sys.platform != "linux" or threading.active_count() > 1 or in_a_pool:
        load()
        return make()
    processes = multiprocessing.get_context("fork")
    receiving, sending = processes.Pipe(duplex=False)
    copy = processes.Process(target=_send, args=(make, sending), daemon=True)
    with receiving:
        with sending:
            copy.start()
        try:
            load()
            with suppress(EOFError):
                return str(receiving.recv())
        finally:
            copy.kill()
            copy.join()
    return make()  # the copy failed, and here the fault can be raised


def _send(make: Callable[[], str], sending: Connection) -> None:
    with suppress(BaseException):
        sending.send(make())
