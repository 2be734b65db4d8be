from math import inf, nan, pi

import pytest

from verify.base import _
from verify.formula.units import DEGREE, KM, ONE, PERCENT, UM
from verify.language import PLAIN, Style, digits_apart


@pytest.mark.parametrize(
    ("value", "printed"),
    [
        (0.0, "0"),
        (2.5, "2.5"),
        (1.640625, "1.641"),
        (1.0005, "1.001"),  # as a float it is just under the half
        (0.1 + 0.2, "0.3"),
        (9.99996, "10"),
        (1200.0, "1200"),
        (123_456.0, "123 500"),
        (9_999_999.0, "1×10⁷"),
        (0.00123456, "0.001235"),
        (-2e-8, "-2×10⁻⁸"),
        (inf, "∞"),
        (nan, "—"),
    ],
)
def test_four_significant_figures(value, printed):
    assert PLAIN.number(value) == printed


@pytest.mark.parametrize(
    ("value", "unit", "printed"),
    [
        (0.05, UM, "50 µm"),
        (2e7, KM, "20 km"),
        (pi / 6, DEGREE, "30°"),
        (0.25, PERCENT, "25 %"),
        (0.092, ONE, "0.092"),
        (inf, KM, "unbounded"),
    ],
)
def test_amounts(value, unit, printed):
    assert PLAIN.amount(value, unit) == printed


def test_a_report_has_a_true_minus_and_numbers_that_do_not_break():
    assert Style().amount(-12.5, UM) == "−12\u00a0500\u00a0µm"


@pytest.mark.parametrize(("value", "digits"), [(2.6, 4), (2.50001, 6), (2.5 + 1e-12, 4)])
def test_a_near_miss_gets_the_digits_that_show_it(value, digits):
    assert digits_apart(value, 2.5) == digits


def test_braces_in_a_users_text_stay_text():
    assert PLAIN.say(_("In {case}.", case="{case} {0}")) == "In {case} {0}."
