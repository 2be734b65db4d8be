"""The public Python interface."""

import subprocess
import sys
from copy import deepcopy
from dataclasses import FrozenInstanceError
from types import MappingProxyType

import numpy as np
import pytest
import yaml

import verify
from tests.designs import flat, load
from verify.base import bundled


def test_the_public_names():
    types = {"CheckResult", "ConditionResult", "Error", "Message", "Result", "Value"}
    assert set(verify.__all__) == {"check", "write_report", "__version__", *types}
    assert all(hasattr(verify, name) for name in verify.__all__)


def test_a_mapping_is_checked_and_left_as_it_was():
    spec = flat(loads=[load("50 kN")])
    before = deepcopy(spec)
    result = verify.check(spec)
    assert (result.verdict, result.path, result.id) == ("fail", None, "spec")
    assert result.values["pressure.peak"] == verify.Value(2.5, "MPa")
    assert [check.id for check in result.checks if check.status == "fail"] == ["pressure"]
    assert spec == before


@pytest.mark.parametrize("kind", [str, lambda path: path])
def test_a_path_gives_what_its_mapping_does(tmp_path, kind):
    path = tmp_path / "saddle.yaml"
    path.write_text(yaml.safe_dump(flat(), sort_keys=False))
    result, mapped = verify.check(kind(path)), verify.check(flat())
    assert (result.verdict, result.path, result.id) == ("pass", str(path), "saddle")
    assert (result.checks, result.values) == (mapped.checks, mapped.values)


def test_any_kind_of_mapping_sequence_and_number_will_do():
    spec = flat({"count": np.int64(2)}, friction=np.float64(0.2), loads=(load(),))
    found = verify.check(MappingProxyType(spec)).values
    assert (found["pressure.peak"].value, found["friction.force"].value) == (0.5, 4000)


@pytest.mark.parametrize(
    "spec", [{}, flat({"width": 50}), flat(friction=float("nan")), flat(loads=[])]
)
def test_a_bad_spec_is_a_verdict_not_an_exception(spec):
    result = verify.check(spec)
    assert (result.verdict, result.checks, result.values) == ("error", (), {})
    assert result.messages[0].severity == "error"


def test_so_is_a_missing_file(tmp_path):
    result = verify.check(tmp_path / "absent.yaml")
    assert (result.verdict, result.id, len(result.messages)) == ("error", "absent", 1)


def test_a_verdict_cannot_be_changed():
    with pytest.raises(FrozenInstanceError):
        verify.check(flat()).verdict = "fail"


def test_a_report_leaves_its_callers_process_alone(tmp_path):
    script = """
import gc, os, sys, verify
def refuse(*arguments): raise SystemExit(f"it was asked to, with {arguments}")
import numpy, matplotlib  # these set up their own environment
os.fork = os.putenv = gc.disable = gc.freeze = refuse
settings = matplotlib.rcParams.copy()
verify.write_report(verify.check(sys.argv[1]), sys.argv[2])
assert matplotlib.rcParams.copy() == settings and "matplotlib.pyplot" not in sys.modules
"""
    spec, pdf = bundled("specs") / "tailstock-vee.yaml", tmp_path / "vee.pdf"
    subprocess.run([sys.executable, "-c", script, spec, pdf], check=True)
    assert pdf.read_bytes().startswith(b"%PDF-")
