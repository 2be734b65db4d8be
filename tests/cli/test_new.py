from pathlib import Path

import pytest

from verify.cli.new import STARTERS


@pytest.mark.parametrize("encoding", ["ascii", "utf-16"])  # as cmd and PowerShell redirect it
@pytest.mark.parametrize("kind", STARTERS)
def test_a_starter_passes(slideway, kind, encoding):
    text = slideway("new", kind).stdout
    Path("new.yaml").write_text(text, encoding=encoding, newline="\r\n")
    assert f"type: {kind}" in text
    assert slideway("check", "--strict", "new.yaml").exit_code == 0


def test_an_unknown_kind_lists_the_known(slideway):
    run = slideway("new", "round")
    assert run.exit_code == 2
    assert all(kind in run.stderr for kind in ("flat", "vee", "cylindrical"))
