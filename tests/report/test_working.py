"""Every printed substitution gives its printed result."""

import re
from itertools import product

import pytest

from tests.designs import flat, load
from tests.mechanics.terms import number
from tests.report.reading import (
    EXAMPLES,
    WORKED,
    agrees,
    html_of,
    of_class,
    parsed,
    substitutions,
    text_of,
    without_charts,
)
from verify.base import _
from verify.formula import Step
from verify.formula.functions import sqrt
from verify.formula.units import ONE, UNIT_SYSTEMS
from verify.language import LANGUAGES, Style
from verify.pdf import typeset

# Only a wear rate or an intensity, in coherent units, is ever so small.
ROUNDING_NOISE = r"×10(?:−|⁻)(?:1[2-9]|[2-9]\d|¹[²³⁴⁵⁶⁷⁸⁹]|²\S)\s(?:N|mm|µm|MPa|°)(?![⁻³\w/])"


@pytest.mark.parametrize(
    ("spec", "language", "units"),
    [
        *product(EXAMPLES[:2], LANGUAGES, UNIT_SYSTEMS),
        *product(EXAMPLES[2:] + WORKED, ["en"], ["si"]),
        *product(EXAMPLES[2:] + WORKED, ["uk"], ["us"]),
    ],
    ids=lambda each: getattr(each, "stem", each),
)
def test_each_line_recomputes_from_what_is_printed(spec, language, units):
    style = Style(language, units)
    html = html_of(spec) if style == Style() else without_charts(spec, style)
    lines = list(substitutions(html))
    if spec.stem != "jammed":  # which has no equilibrium, and so no working
        assert len(lines) >= (5 if spec in EXAMPLES else 1)
    assert [line for line in lines if not agrees(*line[1:])] == []
    text = text_of(parsed(html).find("body"))
    assert "nan" not in text.split()
    assert not re.findall(ROUNDING_NOISE, text)


def test_the_reader_would_notice_a_wrong_line():
    html = html_of(flat()).replace("= 20\u00a0000\u00a0N", "= 20\u00a0010\u00a0N", 1)
    assert not all(agrees(*line[1:]) for line in substitutions(html))


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        (number(5) - (number(3) - number(1)), "5 − (3 − 1)"),
        (number(5) * (number(3) + number(1)), "5 · (3 + 1)"),
        (number(5) - number(-3), "5 − (−3)"),
        (number(-3) ** 2, "(−3)2"),
        (number(2e-8) ** 2, "(2×10−8)2"),
        (sqrt(number(6) / (number(3) * number(2))), "√6/(3 · 2)"),
        (number(1.00004) - number(1.00001), "1.00004 − 1.00001"),
    ],
)
def test_brackets_and_figures_are_kept(formula, printed):
    html = typeset.in_numbers(Style(), Step("y", _("A result"), formula, ONE))
    assert text_of(parsed(f"<p>{html}</p>")) == printed


def test_a_near_miss_does_not_look_like_a_tie():
    report = parsed(html_of(flat(loads=[load("40000.4 N")])))
    row = next(
        text_of(tr) for tr in of_class(report, "checks")[0].iter("tr") if "FAIL" in text_of(tr)
    )
    assert "2.00002 MPa > 2 MPa 100.001 %" in row
