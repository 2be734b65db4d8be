import pytest

from verify.outputs.repository import CHECKOUT_VARIABLES


@pytest.fixture(autouse=True)
def repository(tmp_path, monkeypatch):
    """Each test runs at the root of an empty repository, and outside any CI service."""
    root = tmp_path / "designs"
    (root / ".git").mkdir(parents=True)
    (root / "specs").mkdir()
    monkeypatch.chdir(root)
    for name in CHECKOUT_VARIABLES:
        monkeypatch.delenv(name, raising=False)
    return root
