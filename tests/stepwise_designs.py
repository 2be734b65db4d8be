"""Specs whose wear is followed step by step."""

from pathlib import Path

import yaml

CASES = Path(__file__).parent / "cases" / "stepwise"
BED = {"base_length": "1200 mm", "stroke": "400 mm"}


def case(name):
    return yaml.safe_load((CASES / f"{name}.yaml").read_bytes())


def by_peak(spec):
    return spec | {"life": spec["life"] | {"method": "peak"}}
