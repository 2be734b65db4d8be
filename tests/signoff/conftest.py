"""Certificates and reports, made once."""

import pytest
from cryptography.hazmat.primitives.asymmetric import rsa

from tests.signoff.documents import small_report
from tests.signoff.keys import authority, days_on, identity
from verify.signoff.signing import with_signature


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
