from pathlib import Path

import pytest

from verify.cli.new import STARTERS
from verify.spec.design import Design

# In a valid order.
EVENTS = ("survey", "design", "application", "inspection", "correction", "note", "meter", "regrind")


@pytest.mark.parametrize("encoding", ["ascii", "utf-16"])  # as cmd and PowerShell redirect it
@pytest.mark.parametrize("kind", [kind for kind in STARTERS if kind not in EVENTS])
def test_a_starter_passes_and_warns_until_its_placeholders_are_gone(slideway, kind, encoding):
    text = slideway("new", kind).stdout
    Path("new.yaml").write_text(text, encoding=encoding, newline="\r\n")
    assert f"type: {kind}" in text or kind not in Design.guide.by_tag
    assert slideway("check", "new.yaml").exit_code == 0
    assert slideway("check", "--strict", "new.yaml").exit_code == 1
    Path("new.yaml").write_text(text.replace("~", ""), encoding=encoding)
    run = slideway("check", "new.yaml")
    assert (run.exit_code, "placeholders" in run.stdout) == (0, False)


def test_every_event_starter_can_be_added(slideway):
    Path("saddle.yaml").write_text(slideway("new", "flat").stdout)
    for number, kind in enumerate(EVENTS, 1):
        Path("event.yaml").write_text(slideway("new", kind).stdout)
        run = slideway("trail", "add", "--db", "plant.db", "event.yaml")
        assert run.stdout.startswith(f"Added as entry {number}: {kind} of "), run.stderr


def test_an_unknown_kind_lists_the_known(slideway):
    run = slideway("new", "round")
    assert run.exit_code == 2
    assert all(kind in run.stderr for kind in ("flat", "vee", "cylindrical"))
