"""Starts the real service on loopback, for tests and the benchmark."""

import os
import re
import signal
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

SERVE = [sys.executable, "-m", "verify", "serve"]


@dataclass(frozen=True)
class Service:
    url: str  # with no slash at its end
    process: subprocess.Popen  # it leads a process group of its own
    log: Path


def environment(env=None):
    return {**os.environ, "SLIDEWAY_TOKEN": "", **(env or {})}


def until(condition, seconds=60):
    """What `condition` gives, once that is true."""
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, f"Still waiting after {seconds} s."
        time.sleep(0.01)
    return found


@contextmanager
def serving(*arguments, env=None):
    """`env` adds to this process's environment."""
    command = [*SERVE, "--port", "0", *map(str, arguments)]
    with tempfile.TemporaryDirectory() as folder:
        log = Path(folder, "log")
        with log.open("wb") as stream:
            process = subprocess.Popen(
                command, env=environment(env), stdout=stream, stderr=stream, start_new_session=True
            )

        def announced():
            assert process.poll() is None, log.read_text()
            return re.search(r"(http://\S+)/ ", log.read_text())

        try:
            yield Service(until(announced, 150)[1], process, log)
        finally:
            process.terminate()
            with suppress(subprocess.TimeoutExpired):
                process.wait(30)
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(process.pid, signal.SIGKILL)
            process.wait()
