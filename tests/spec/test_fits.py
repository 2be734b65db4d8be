from itertools import product

import numpy as np
import pressfit
import pytest
from pytest import approx

from tests.cylinders import fitted
from tests.designs import flat, refusal, values, wearing
from verify.guides.fits import Zone

GRADES = range(5, 12)
# Every range ends on a whole millimetre, so these meet each at both of its ends.
SIZES = np.concatenate([np.arange(1, 501), np.arange(1, 500) + 0.001])


def limits(fit, diameter="50 mm"):
    found = values(fitted(fit, {"diameter": diameter}))
    return found["clearance.min"], found["clearance.max"]


@pytest.mark.parametrize("letter", "cdefgh")
def test_every_entry_is_that_of_pressfit(letter):
    for grade in GRADES:
        theirs = [pressfit.fit(f"H{grade}/{letter}{grade}", size) for size in SIZES]
        shaft = np.transpose([(x.shaft_ei_um, x.shaft_es_um) for x in theirs]) / 1000
        hole = np.transpose([(x.hole_ei_um, x.hole_es_um) for x in theirs]) / 1000
        np.testing.assert_allclose(Zone(letter, grade).deviations(SIZES), shaft)
        np.testing.assert_allclose(Zone("H", grade).deviations(SIZES), hole)
        # A hole mirrors the shaft of its letter.
        np.testing.assert_allclose(Zone(letter.upper(), grade).deviations(SIZES), -shaft[::-1])


def test_each_part_takes_its_own_grade():
    for hole, shaft in product(GRADES, GRADES):
        fit = f"H{hole}/e{shaft}"
        assert limits(fit) == approx(np.divide(pressfit.fit(fit, 50).clearance_um, 1000))


def test_a_shaft_basis_fit():
    assert limits("F8/h7") == approx((0.025, 0.089))  # 25 + 39 + 25 µm


@pytest.mark.parametrize(
    ("diameter", "least"),
    [("50 mm", 0.08), ("0.05 m", 0.08), ("50.00000001 mm", 0.08), ("50.001 mm", 0.1)],
)
def test_a_range_includes_its_upper_end(diameter, least):
    assert limits("H9/d9", diameter)[0] == approx(least)


def test_the_table_ends_at_500_mm():
    assert limits("H7/f7", "500 mm") == approx((0.068, 0.194))
    assert "ends at 500" in refusal(fitted("H7/f7", {"diameter": "500.1 mm"}))
    assert np.isnan(Zone("h", 7).deviations(np.array([500.1, np.nan]))).all()


@pytest.mark.parametrize(
    "typed", ["H8 / e8", "H8e8", "H8 e8", "H 8/e 8", "H8-e8", "H8\\e8", "Н8/е8", "H8\u00a0/e8"]
)
def test_spacing_and_cyrillic_look_alikes_are_forgiven(typed):
    assert limits(typed) == approx((0.05, 0.128))


@pytest.mark.parametrize(
    ("reason", "fits"),
    [
        ("letter case", ["h7/f7", "H7/F7", "f7/H7", "h7/H7"]),
        ("interference", ["H7/k6", "H7/js6", "H7/p6", "Н7/р6", "H7/s6", "P7/h6", "Js7/h6"]),
        ("not in the table", ["H12/b12", "H7/f4", "H11/a11", "F8/k6", "H7/cd7", "H7/q6"]),
        ("not a fit", ["H7", "50 H7/f7", "0.05 mm", "н7/f7", "H7/f7/g6"]),
    ],
)
def test_what_is_no_tabled_clearance_fit_is_refused(reason, fits):
    for fit in fits:
        assert reason in refusal(fitted(fit)), fit


@pytest.mark.parametrize(
    ("spec", "reason"),
    [
        (fitted("H7/f7", {"radial_clearance": "0.1 mm"}), "only one of"),
        (fitted("H7/f7", {"spacing": "99 mm"}), "centre to centre"),
        (fitted("H7/f7", {"spacing": "200 mm", "base_length": "299 mm"}), "off the rod"),
        (fitted("H7/f7", {"contact_model": "conformal"}), "`conforming`"),
        (wearing(flat(), wear_in=True), "not to flat faces"),
    ],
)
def test_keys_that_conflict(spec, reason):
    assert reason in refusal(spec)
