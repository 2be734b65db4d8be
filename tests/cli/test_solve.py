"""`solve`, and the remedies that `check` gives."""

import json

from tests.designs import flat, load, saved

HEAVY = flat(loads=[load("41 kN")])


def test_json(slideway):
    run = slideway("solve", saved(HEAVY), "--for", "guide.width", "--format", "json")
    wanted = {"input": "guide.width", "bound": "min", "value": 51.25, "unit": "mm"}
    assert json.loads(run.stdout).items() >= {**wanted, "governing": "pressure"}.items()
    assert run.exit_code == 0


def test_a_window_gives_both_ends(slideway):
    run = slideway("solve", saved(flat()), "--for", "loads.0.moment")
    assert "It passes only from -1333.33 N m up to 1333.33 N m." in run.stdout


def test_no_value_passes(slideway):
    run = slideway("solve", saved(HEAVY), "--for", "friction")
    assert "No value of the friction coefficient" in run.stdout
    assert run.exit_code == 1


def test_a_bad_key_or_spec(slideway):
    run = slideway("solve", saved(HEAVY), "--for", "guide.wdth")
    assert (run.exit_code, run.stdout) == (2, "")
    assert "Did you mean `guide.width`?" in run.stderr
    run = slideway("solve", saved(flat({"width": "50"})), "--for", "guide.width")
    assert (run.exit_code, run.stdout) == (2, "")
    assert "has no unit" in run.stderr


def test_the_terminal_gives_remedies_for_a_few_specs_or_when_asked(slideway):
    assert "width of a face at least 51.3 mm" in slideway("check", saved(HEAVY)).stdout
    for n in range(5):
        saved(HEAVY, f"{n}.yaml")
    assert "would pass" not in slideway("check", ".").stdout
    assert slideway("check", ".", "--suggest").stdout.count("would pass") == 6


def test_json_has_remedies_only_when_asked(slideway):
    def spec(*flags):
        run = slideway("check", saved(HEAVY), "--format", "json", *flags)
        return json.loads(run.stdout)["specs"][0]

    assert "remedies" not in spec()
    assert [each["value"] for each in spec("--suggest")["remedies"]] == [410, 51.3, 40, 2]


def test_no_single_change(slideway):
    lifted = flat(loads=[load("-1 kN"), load("-2 kN")])
    assert "No single change" in slideway("check", saved(lifted)).stdout
