"""`check` of a lathe by the stepwise method, against that of a flat guide. Both start cold."""

from tests.benchmarks._measuring import ROOT, against_a_flat_guide

LATHE = ROOT / "tests" / "cases" / "stepwise" / "lathe.yaml"


def run(scratch):
    return against_a_flat_guide(LATHE, scratch, 8, 300)
