"""Times whole processes side by side, so that a machine's speed and load cancel out."""

import os
import subprocess
import sys
import time
from pathlib import Path
from statistics import median
from typing import NamedTuple

ROOT = Path(__file__).parents[2]
EXAMPLE = str(ROOT / "specs" / "grooved-table.yaml")  # grooves, a duty cycle and two wear checks
FLAT_SADDLE = ROOT / "tests" / "flat-saddle.yaml"
BYTES_PER_MAXRSS = 1 if sys.platform == "darwin" else 1024


class Cost(NamedTuple):
    wall: float  # s
    cpu: float  # s
    memory: float  # MB, at the peak


class Figure(NamedTuple):
    what: str
    value: float
    target: float  # the most that it may be
    unit: str
    detail: str = ""

    @property
    def met(self):
        return self.value <= self.target

    def __str__(self):
        measured, target = f"{self.value:.3g} {self.unit}", f"{self.target:g} {self.unit}"
        verdict = "met" if self.met else "MISSED"
        return f"{self.what:<12} {measured:>8}  target {target:<7} {verdict:<6}  {self.detail}"


def python(*arguments):
    return [sys.executable, *map(str, arguments)]


def slideway(*arguments):
    return python("-m", "verify", *arguments)


def interleaved(commands, rounds, scratch, warm=True):
    """Each command's median times and greatest memory, after a round that fills the caches."""
    # An installed program has its bytecode, even where this shell forbids writing it.
    environment = os.environ | {"PYTHONPYCACHEPREFIX": str(scratch / "bytecode")}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    runs = [[_cost(command, environment) for command in commands] for _ in range(rounds + warm)]
    return [_typical(costs) for costs in zip(*runs[warm:], strict=True)]


def against_a_flat_guide(spec, scratch, times, megabytes):
    """The time and memory of a cold `check`."""
    checks = [slideway("check", each, "--format", "json") for each in (spec, EXAMPLE)]
    ours, flat = interleaved(checks, 9, scratch)
    yield from time_ratios(ours, flat, times)
    yield Figure("memory", ours.memory, megabytes, "MB")


def time_ratios(ours, baseline, target, what="time"):
    times = f"{ours.wall:.3f} s against {baseline.wall:.3f} s"
    cpu = f"{ours.cpu / baseline.cpu:.2f} × in CPU time"
    yield Figure(what, ours.wall / baseline.wall, target, "×", f"{times}; {cpu}")


def _typical(costs):
    wall, cpu, memory = zip(*costs, strict=True)
    return Cost(median(wall), median(cpu), max(memory))


def _cost(command, environment):
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, env=environment, cwd=ROOT) as process:
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    wall = time.perf_counter() - start
    if process.returncode not in (0, 1):  # 1 is a design that fails
        raise subprocess.CalledProcessError(process.returncode, command)
    return Cost(wall, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * BYTES_PER_MAXRSS / 1e6)
