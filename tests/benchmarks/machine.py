"""`check` of a three-axis bed mill, against that of a flat guide. Both start cold."""

from tests.benchmarks._measuring import ROOT, against_a_flat_guide

MILL = ROOT / "tests" / "cases" / "stacks" / "bed-mill.yaml"


def run(scratch):
    return against_a_flat_guide(MILL, scratch, 15, 400)
