"""`check` from a cold start, against merely importing what it is built on."""

from tests.benchmarks._measuring import EXAMPLE, ROOT, interleaved, python, slideway, time_ratios

BASELINE = python("-c", "import click, numpy, yaml")
SADDLE = ROOT / "tests" / "cases" / "accuracy" / "worn-near-the-chuck.yaml"


def run(scratch):
    checks = [slideway("check", spec, "--format", "json") for spec in (EXAMPLE, SADDLE)]
    flat, saddle, baseline = interleaved([*checks, BASELINE], 15, scratch)
    yield from time_ratios(flat, baseline, 2.2)
    yield from time_ratios(saddle, baseline, 2.9, "a saddle")
