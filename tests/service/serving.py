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
# A warm-up takes seconds, and only makes a worker's first answer quicker. With these as its
# `prelude`, a service's workers load just what they are asked for.
COLD_CHECKS = "from verify.service import views; views.warm_up = id\n"
COLD = COLD_CHECKS + "from verify.service import jobs; jobs.warm_up = id\n"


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
        time.sleep(0.02)
    return found


@contextmanager
def serving(*arguments, env=None, prelude=None):
    """`env` adds to this process's environment, and `prelude` is Python to run in the server."""
    altered = [sys.executable, "-c", f"{prelude}\nfrom verify.cli import main; main()", "serve"]
    command = [*(altered if prelude else SERVE), "--port", "0", *map(str, arguments)]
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
