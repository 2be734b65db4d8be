"""The service under a bounded load on loopback: right answers, flat memory and quick checks."""

import json
import subprocess
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from statistics import median, quantiles

import httpx
import psutil

from tests.benchmarks._measuring import Figure, slideway
from tests.service.serving import serving

CLIENTS, REPORTS, DESIGNS = 32, 500, 8
QUEUE = 16  # fewer places than clients, so that some are told to come back
MOST_SECONDS, IDLE_CHECKS, PAUSE = 1500, 200, 0.1
DATE = "2026-03-02"
SPEC = """\
id: design-{number}
guide: {{type: flat, length: 400 mm, width: 50 mm}}
materials: {{slider: moglice, base: sch25}}
loads: [{{force: {force} kN, speed: 10 mm/s}}]
"""


def run(scratch):
    cases = _cases(scratch)
    with serving("--workers", 2, "--queue", QUEUE) as service, httpx.Client() as probe:
        load = _Load(service, cases)
        idle = [load.timed_check(probe) for _ in range(IDLE_CHECKS)]
        with ThreadPoolExecutor(CLIENTS) as threads:
            clients = [threads.submit(load.client, number) for number in range(CLIENTS)]
            busy, memory = [], []
            while wait(clients, timeout=0).not_done:
                busy.append(load.timed_check(probe))
                if len(busy) % 10 == 0:
                    memory.append((len(load.reported), _megabytes(service.process.pid)))
            outcomes = sum((client.result() for client in clients), Counter())

    counts = f"{dict(outcomes)}, after {len(load.refused)} answers of 503"
    yield Figure("wrong, lost", 2 * REPORTS - outcomes["right"], 0, "", counts)
    fifth = REPORTS // 5
    early = max(size for done, size in memory if done <= 2 * fifth)
    late = max(size for done, size in memory if done > 3 * fifth or done == len(load.reported))
    yield Figure("memory", late / early, 1.1, "×", f"{late:.0f} MB against {early:.0f} MB")
    times = f"{_spread(busy)} against {_spread(idle)} when idle"
    yield Figure("check", median(busy) / median(idle), 3, "×", times)


def _cases(scratch):
    """Each spec with the command line's results and PDF. Half of them fail."""
    specs = [scratch / f"design-{number}.yaml" for number in range(DESIGNS)]
    for number, spec in enumerate(specs):
        spec.write_text(SPEC.format(number=number, force=5 + 10 * number))
    checked = subprocess.run(slideway("check", *specs, "--format", "json"), capture_output=True)
    subprocess.run(slideway("report", *specs, "-o", scratch, "--date", DATE), capture_output=True)
    return [
        (spec.read_bytes(), [{**result, "path": None}], spec.with_suffix(".pdf").read_bytes())
        for spec, result in zip(specs, json.loads(checked.stdout)["specs"], strict=True)
    ]


class _Load:
    def __init__(self, service, cases):
        self.url, self.cases = service.url, cases
        self.deadline = time.monotonic() + MOST_SECONDS
        self.reported, self.refused = [], []

    def client(self, number):
        outcomes = Counter()
        with httpx.Client(timeout=300) as http:
            for turn in range(number, REPORTS, CLIENTS):
                spec, results, pdf = self.cases[(turn + turn // CLIENTS) % DESIGNS]
                outcomes[self._outcome(http, "check", spec, results)] += 1
                outcomes[self._outcome(http, "report", spec, pdf)] += 1
                self.reported.append(turn)
        return outcomes

    def _outcome(self, http, route, spec, expected):
        while time.monotonic() < self.deadline:
            try:
                response = http.post(f"{self.url}/api/{route}?date={DATE}", content=spec)
            except httpx.TransportError as fault:
                return f"{route} {type(fault).__name__}"
            if response.status_code == 200:
                answer = response.json()["specs"] if route == "check" else response.content
                return "right" if answer == expected else f"{route} wrong"
            if response.status_code != 503:
                return f"{route} {response.status_code}"
            self.refused.append(route)
            time.sleep(int(response.headers["Retry-After"]))
        return f"{route} late"

    def timed_check(self, http):
        time.sleep(PAUSE)
        start = time.perf_counter()
        http.post(f"{self.url}/api/check", content=self.cases[0][0], timeout=60).raise_for_status()
        return time.perf_counter() - start


def _megabytes(pid):
    server, total = psutil.Process(pid), 0
    for process in (server, *server.children()):
        with suppress(psutil.NoSuchProcess):  # it is being replaced
            total += process.memory_info().rss
    return total / 1e6


def _spread(seconds):
    return (
        f"median {median(seconds) * 1e3:.1f} ms, 95 % {quantiles(seconds, n=20)[-1] * 1e3:.1f} ms"
    )
