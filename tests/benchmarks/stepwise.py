"""`check` of a lathe by the stepwise method, against that of a flat guide. Both start cold."""

from tests.benchmarks._measuring import EXAMPLE, ROOT, Figure, interleaved, slideway, time_ratios

LATHE = ROOT / "tests" / "cases" / "stepwise" / "lathe.yaml"


def run(scratch):
    checks = [slideway("check", spec, "--format", "json") for spec in (LATHE, EXAMPLE)]
    ours, flat = interleaved(checks, 9, scratch)
    yield from time_ratios(ours, flat, 8)
    yield Figure("memory", ours.memory, 300, "MB")
