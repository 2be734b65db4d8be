"""`check` of a three-axis bed mill, against that of a flat guide. Both start cold."""

from tests.benchmarks._measuring import EXAMPLE, ROOT, Figure, interleaved, slideway, time_ratios

MILL = ROOT / "tests" / "cases" / "stacks" / "bed-mill.yaml"


def run(scratch):
    checks = [slideway("check", spec, "--format", "json") for spec in (MILL, EXAMPLE)]
    ours, flat = interleaved(checks, 9, scratch)
    yield from time_ratios(ours, flat, 15)
    yield Figure("memory", ours.memory, 400, "MB")
