from math import inf, nan, pi

import numpy as np
import pytest

from verify.base import _
from verify.formula import Row, Step, Symbol, symbols_under, total
from verify.formula.functions import arcsin, floor, greatest, least, lg, sin, sqrt, where
from verify.formula.steps import Method
from verify.formula.units import MM, MM2, MPA, N_MM, NEWTON, ONE, DimensionError

TITLE = _("A quantity")


def given(value, unit=MM, name="x"):
    return Symbol(name, TITLE, value, unit)


F, M = given(15_000, NEWTON, "F"), given(750_000, N_MM, "M")
b, l = given(40, MM, "b"), given(400, MM, "l")


def test_a_formula_evaluates():
    assert Step("p", TITLE, F / (b * l) + 6 * M / (b * l**2), MPA).value == 0.9375 + 0.703125


@pytest.mark.parametrize(
    "formula",
    [
        lambda: F / (b * l) + 6 * M / (b * l) ** 2,  # as paper A prints it
        lambda: Step("p", TITLE, F / b, MPA),
        lambda: b + 1,
        lambda: b >= F,
        lambda: sin(b),
        lambda: 10**b,
        lambda: b ** given(2, ONE),
        lambda: least(F, b),
        lambda: where(b < l, F, b),
    ],
)
def test_unlike_dimensions_cannot_be_written(formula):
    with pytest.raises(DimensionError):
        formula()


def test_roots_and_zero_keep_the_dimension():
    assert Step("a", TITLE, sqrt(given(9, MM2)), MM).value == 3
    assert Step("d", TITLE, greatest(b - l, 0), MM).value == 0


def test_functions():
    assert arcsin(given(0.5, ONE)).value == pytest.approx(pi / 6)
    assert lg(given(1000, ONE)).value == pytest.approx(3)
    assert (least(l, b, l).value, greatest(b, l, b).value) == (40, 400)


@pytest.mark.parametrize("scale", [1e-12, 1, 1e12])
@pytest.mark.parametrize(
    ("excess", "holding"), [(-2e-9, "<≤"), (-5e-10, "≤≥"), (0, "≤≥"), (5e-10, "≤≥"), (2e-9, "≥>")]
)
def test_a_tie_is_a_relative_1e_9(scale, excess, holding):
    x, y = given(scale * (1 + excess)), given(scale)
    assert "".join(c.relation for c in (x < y, x <= y, x >= y, x > y) if c.holds) == holding


def test_rounding_down_allows_the_same():
    assert floor(given(0.3) / given(0.1)).value == 3
    assert floor(given(2.999999, ONE)).value == 2


@pytest.mark.parametrize("undefined", [given(nan), given(0) / given(0) * b, sqrt(b * (b - l))])
def test_nothing_holds_of_an_undefined_value(undefined):
    for comparison in (undefined < b, undefined <= b, undefined > b, undefined >= b):
        assert not comparison.holds
        assert comparison.utilisation == inf
    for term in (least(b, undefined), greatest(b, undefined), where(undefined < b, b, l)):
        assert np.isnan(term.value)


def test_an_unbounded_value_exceeds_any_limit():
    unbounded = b * l / given(0)
    assert (unbounded >= l).holds
    assert not (unbounded <= l).holds


def test_utilisation_grows_towards_failure_whichever_way_the_limit_points():
    assert (b <= l).utilisation == (l >= b).utilisation == 0.1
    assert (l <= b).utilisation == (b >= l).utilisation == 10


def test_a_comparison_cannot_be_mistaken_for_a_bool():
    with pytest.raises(TypeError, match="holds"):
        bool(b < l)


def test_a_failed_comparison_is_shown_as_its_opposite():
    assert [c.as_it_stands().relation for c in (b < l, l < b, l <= b)] == ["<", "≥", ">"]


def test_arrays_give_what_scalars_do():
    def formula(value):
        x = given(value)
        return where(x <= b, sqrt(x * l), greatest(l**2 / x, b)).value

    inputs = [-1, 0, 4, 40, 80, 8000, nan]
    by_hand = [nan, 0, 40, 16_000**0.5, 2000, 40, nan]
    np.testing.assert_allclose(formula(inputs), by_hand)
    np.testing.assert_array_equal(formula(inputs), [formula(x) for x in inputs])


def test_symbols_come_once_in_order_and_only_from_the_branch_taken():
    area = Step("A", TITLE, b * l, MM2)
    p = Step("p", TITLE, where(b < l, F / area, M / (area * l)), MPA)
    assert [symbol.name for symbol in symbols_under([p, area])] == ["b", "l", "F", "A", "p"]


def test_a_total_works_its_largest_row():
    both = total("s", TITLE, "Σ x", [Row("short", [b]), Row("long", [l])], Method())
    assert both.value == 440
    assert [symbol.name for symbol in symbols_under([both])] == ["l", "s"]
