"""A small check and a save, while the service works on big checks and a report."""

import time
from concurrent.futures import ThreadPoolExecutor, wait
from itertools import count
from pathlib import Path
from statistics import median

import httpx
import yaml

from tests.benchmarks._measuring import EXAMPLE, Figure
from tests.benchmarks.advice import box_way
from tests.service.serving import serving

BIG = ("check?suggest=true", "check?suggest=true", "report")
IDLE_ROUNDS, PAUSE = 30, 0.1


def run(scratch):
    big, numbers = yaml.safe_dump(box_way(50)), count()
    with serving("--db", scratch / "plant.db") as service, httpx.Client(timeout=300) as http:

        def timed(route, **body):
            start = time.perf_counter()
            http.post(f"{service.url}/api/{route}", **body).raise_for_status()
            return time.perf_counter() - start

        def both():
            note = {"asset": "lathe", "kind": "note", "date": "2026-03-02", "by": "A fitter"}
            time.sleep(PAUSE)
            check = timed("check", content=Path(EXAMPLE).read_bytes())
            return check, timed("events", json={"event": note | {"text": f"Note {next(numbers)}"}})

        idle, busy = [both() for _ in range(IDLE_ROUNDS)], []
        with ThreadPoolExecutor(len(BIG)) as threads:
            jobs = [threads.submit(timed, route, content=big) for route in BIG]
            while wait(jobs, timeout=0).not_done:
                busy.append(both())
            for job in jobs:
                job.result()
    for n, name in enumerate(("check", "save")):
        usual, times = median(x[n] for x in idle), [x[n] for x in busy]
        detail = f"{1000 * usual:.0f} ms when idle; the slowest took {1000 * max(times):.0f} ms"
        yield Figure(name, median(times) / usual, 5, "×", detail)
