"""`check` from a cold start, against merely importing what it is built on."""

from tests.benchmarks._measuring import EXAMPLE, ROOT, interleaved, python, slideway, time_ratios

BASELINE = python("-c", "import click, numpy, yaml; from pydantic import BaseModel")
ITS_IMPORTS = python("-c", "import click, numpy, yaml")  # all that `check` loads
WHOLE_MACHINE = ROOT / "tests" / "cases" / "accuracy" / "worn-near-the-chuck.yaml"


def run(scratch):
    check = slideway("check", EXAMPLE, "--format", "json")
    ours, baseline = interleaved([check, BASELINE], 15, scratch)
    yield from time_ratios(ours, baseline, 1.5)
    check = slideway("check", WHOLE_MACHINE, "--format", "json")
    ours, baseline = interleaved([check, ITS_IMPORTS], 15, scratch)
    yield from time_ratios(ours, baseline, 2, "a machine")
