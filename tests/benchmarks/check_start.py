"""`check` from a cold start, against merely importing what it is built on."""

from tests.benchmarks._measuring import EXAMPLE, ROOT, interleaved, python, slideway, time_ratios

BASELINE = python("-c", "import click, numpy, yaml; from pydantic import BaseModel")
BARE = python("-c", "import click, numpy, yaml")  # `check` itself does not load pydantic
WHOLE_MACHINE = ROOT / "tests" / "cases" / "accuracy" / "worn-near-the-chuck.yaml"


def run(scratch):
    check = slideway("check", EXAMPLE, "--format", "json")
    ours, baseline = interleaved([check, BASELINE], 15, scratch)
    yield from time_ratios(ours, baseline, 1.5)
    check = slideway("check", WHOLE_MACHINE, "--format", "json")
    ours, baseline, bare = interleaved([check, BASELINE, BARE], 15, scratch)
    for figure in time_ratios(ours, baseline, 2, "a machine"):
        without = f"{ours.wall / bare.wall:.2f} × the imports without pydantic"
        yield figure._replace(detail=f"{figure.detail}; {without}")
