import pytest
from click.testing import CliRunner

from verify.cli import main


@pytest.fixture
def slideway(tmp_path, monkeypatch):
    """Runs the command in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: CliRunner().invoke(main, arguments, catch_exceptions=False)
