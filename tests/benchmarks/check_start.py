"""`check` from a cold start, against merely importing what it is built on."""

from tests.benchmarks._measuring import EXAMPLE, interleaved, python, slideway, time_ratios

BASELINE = python("-c", "import click, numpy, yaml; from pydantic import BaseModel")


def run(scratch):
    check = slideway("check", EXAMPLE, "--format", "json")
    ours, baseline = interleaved([check, BASELINE], 15, scratch)
    yield from time_ratios(ours, baseline, 1.5)
