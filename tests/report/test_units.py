"""A report in US units shows the same design, and no stray SI figure."""

import re

import pint
import pytest

import verify
from tests.designs import box, flat, load
from tests.report.reading import (
    DATE,
    EXAMPLES,
    html_of,
    of_class,
    parsed,
    substitutions,
    text_of,
    without_charts,
)
from verify.engine import calculation_of
from verify.formula import units
from verify.formula.units import MM2_PER_S, MM_PER_S, UNITS, coherent
from verify.language import Style
from verify.pdf.options import ReportOptions
from verify.report.document import report_of
from verify.signoff.audit import audit

US = Style("en", "us")
PINT = pint.UnitRegistry()
STAND_INS = [(unit, unit.us) for unit in UNITS.values() if unit.us]
STAND_INS += [(unit, coherent(unit.dimension, "us")) for unit in (MM_PER_S, MM2_PER_S)]
SI = r"\b(mm|µm|km|MPa|N·m|N/mm)\b|\d N\b"


@pytest.mark.parametrize(("si", "us"), STAND_INS, ids=lambda unit: unit.name)
def test_each_unit_has_its_size(si, us):
    one = PINT.Quantity(1, re.sub(r"\bmil\b", "thou", US.say(us.label)))
    assert one.to(si.label.template).magnitude == pytest.approx(us.size / si.size, rel=1e-12)


def test_the_working_needs_no_hidden_factor():
    sizes = [US.coherent(unit).size for unit in (units.NEWTON, units.MM, units.SECOND)]
    for unit in (x for x in UNITS.values() if x.dimension not in units.IN_POUNDS):
        force, length, time = unit.dimension
        built = sizes[0] ** force * sizes[1] ** length * sizes[2] ** time
        assert US.coherent(unit).size == pytest.approx(built, rel=1e-12)


def checks_of(spec):
    return text_of(of_class(parsed(without_charts(spec, US)), "checks")[0])


def test_a_design_in_inches_reads_as_by_hand():
    spec = flat({"length": "10 in", "width": "2 in"}, loads=[load("3000 lbf")])
    assert "150 psi ≤ 290.1 psi" in checks_of(spec)


def test_a_mass_is_in_pounds_and_its_factor_stands_in_the_formula():
    html = without_charts(box(mass="300 lb"), US)
    text = text_of(parsed(html))
    assert "300 lb 300 lb" in text and "300/386.1" in text and "divided by 386.09" in text
    assert "lbf·s²" not in text
    weights = [sides for title, *sides in substitutions(html) if "Weight of" in title]
    assert weights == [[pytest.approx(300), 300]]


def test_a_near_miss_in_psi_does_not_look_like_a_tie():
    """1.0006 and 1.0004 MPa differ in the fourth figure; 145.125 and 145.096 psi do not."""
    spec = flat(loads=[load("20012 N")], limits={"pressure": "1.0004 MPa"})
    assert "145.12 psi > 145.1 psi" in checks_of(spec)


@pytest.mark.parametrize("spec", EXAMPLES, ids=lambda path: path.stem)
def test_si_is_left_only_where_it_is_quoted(spec):
    body = parsed(html_of(spec, ReportOptions(DATE, US))).find("body")
    typed = [row[2] for row in of_class(body, "inputs")[0].iter("tr") if len(row) == 5]
    for quoted in (*typed, *body.iter("small"), *of_class(body, "closing")):
        quoted.clear()
    text = re.sub(r'\(\S+ mm(/\w+)?\)|"HB = 400 MPa"|table, for \w+ at \S+ mm', "", text_of(body))
    text = re.sub(r"at (least|most) \S+ mm", "", text)  # advice is in the unit that was typed
    assert [found[0] for found in re.finditer(rf".{{0,30}}({SI})", text)] == []


def test_a_failing_report_in_ukrainian_and_us_units_passes_its_audit():
    calculation = calculation_of(verify.check(flat(loads=[load("50 kN")])))
    findings = audit(
        report_of(calculation, ReportOptions(DATE, Style("uk", "us"))).as_pdf()
    ).findings
    assert "pages-identical" in [finding.code for finding in findings]
    assert [finding for finding in findings if finding.status == "fail"] == []
