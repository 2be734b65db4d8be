"""Certificates and reports, made once."""

import datetime

import pytest
from cryptography.hazmat.primitives.asymmetric import rsa

import verify
from tests.signoff.keys import authority, days_on, identity
from verify.engine import calculation_of
from verify.pdf.options import ReportOptions
from verify.report.document import report_of
from verify.signoff.signing import with_signature

SMALL = {
    "id": "small",
    "guide": {"type": "flat", "length": "500 mm", "width": "50 mm"},
    "materials": {"slider": "sch25", "base": "sch25"},
    "friction": 0.08,
    "loads": [{"name": "feed", "force": "10 kN", "speed": "0.3 m/min"}],
}


def small_report(**changes):
    return report_of(
        calculation_of(verify.check(SMALL | changes)), ReportOptions(datetime.date(2026, 3, 2))
    ).as_pdf()


@pytest.fixture(autouse=True)
def redrawing_once(printing_once):
    """The reports below are printed apart from this, so an audit still compares two layouts."""


@pytest.fixture(scope="session")
def root():
    return authority()


@pytest.fixture(scope="session")
def people(root):
    return {
        "prepared": identity("Інженер-розробник Ґ. Є. Ї.", root),
        "checked": identity("Checker 100%(s) <b>\\", root, rsa.generate_private_key(65537, 2048)),
        "approved": identity("Головний конструктор верстатів", root),
    }


@pytest.fixture(scope="session")
def report():
    return small_report()


@pytest.fixture(scope="session")
def failing_report():
    return small_report(limits={"pressure": "0.1 MPa"})  # 10 kN on 500 × 50 mm is 0.4 MPa


@pytest.fixture(scope="session")
def prepared(report, people):
    return with_signature(report, "prepared", people["prepared"].signer, days_on(0))


@pytest.fixture(scope="session")
def signed(prepared, people):
    checked = with_signature(prepared, "checked", people["checked"].signer, days_on(0))
    return with_signature(checked, "approved", people["approved"].signer, days_on(0))
