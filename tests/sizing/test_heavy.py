"""A design of very many load sets gets one remedy, which holds for all of them."""

import verify
from tests.benchmarks.advice import box_way
from verify.engine import calculation_of


def test_the_one_remedy_mends_every_load_case():
    spec = box_way(12)
    (remedy,) = calculation_of(verify.check(spec)).remedies
    section, key = remedy.key.split(".")
    spec[section][key] = f"{remedy.end.number} {remedy.end.unit.name}"
    assert verify.check(spec).verdict == "pass"
