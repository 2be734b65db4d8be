from pathlib import Path

from tests.spec.samples import FLAT, edited

LIFTING = FLAT + "    moment: 2600 N m\nlimits: {pressure: 9 MPa}\n"


def test_an_error_shows_its_line(slideway):
    Path("a.yaml").write_text(edited("50 mm", "50 mmm"))
    said, line, caret = slideway("check", "a.yaml").stdout.splitlines()[1:4]
    assert said.startswith("a.yaml:4:10: error:")
    assert (line, caret) == ("    4 |   width: 50 mmm", "      |          ^")


def test_a_long_run_shows_only_what_needs_attention(slideway):
    for name in "abcde":
        Path(f"{name}.yaml").write_text(FLAT)
    Path("f.yaml").write_text(edited("30 kN", "300 kN"))
    lines = slideway("check", ".").stdout.splitlines()
    assert [line for line in lines if line.startswith("PASS")][-1].split()[1:] == ["e", "e.yaml"]
    assert any(line.startswith("f.yaml:") and ": fail: pressure: " in line for line in lines)
    assert not any("skipped" in line for line in lines)


def test_a_waiver_is_shown_and_counted_apart(slideway):
    Path("a.yaml").write_text(LIFTING + "waivers: {lift_off: 'Keepers [bold]hold it'}")
    text = slideway("check", "a.yaml").stdout
    assert "Waived: Keepers [bold]hold it" in text and text.endswith("; 1 waived warning.\n")
