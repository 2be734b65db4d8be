import pytest

from tests.service.serving import serving


@pytest.fixture(scope="session")
def service():
    """Shared, so a test must leave it as it was."""
    with serving("--workers", "1") as running:
        yield running
