"""Candidate materials, side by side."""

import json

import pytest
import yaml

import verify
from tests.designs import ARCHARD, bush, checked, flat, load, wearing
from tests.report.reading import CASES, html_of, of_class, parsed, text_of
from verify.engine import Calculation, calculation_of, read_design
from verify.language import Style
from verify.report.candidates import side_by_side
from verify.spec.library_file import read_library, used_library

PAPER = json.loads((CASES / "papers" / "expected.json").read_text(encoding="utf-8"))
LINER = {"name": "Liner", "friction": 0.05, "wear": ARCHARD}


def moglice(*candidates, pressure=5, **sections):
    spec = yaml.safe_load((CASES / "papers" / f"repair-moglice-{pressure}.yaml").read_bytes())
    return spec | {"repair": {"candidates": list(candidates)}} | sections


def options(spec):
    return side_by_side(calculation_of(checked(spec)), Style()).options


def section(spec):
    return of_class(parsed(html_of(spec)), "candidates")[0]


@pytest.mark.parametrize("pressure", [2.5, 5, 10])
def test_both_composites_of_the_paper(pressure):
    found = options(moglice("ДК6", pressure=pressure))
    for option, name, friction in zip(found, ("moglice", "dk6"), (0.08, 0.06), strict=True):
        expected = PAPER[f"repair-{name}-{pressure}.yaml"]
        assert option.life.value / 1e6 == pytest.approx(expected["values"]["life.distance"], 1e-5)
        assert option.friction.value == friction
        assert (option.conclusion == "fail") == (expected["verdict"] == "fail")
        assert option.pressure.value == pytest.approx(pressure)


def test_a_candidate_that_passes_changes_no_result():
    with_it, without = checked(moglice("dk6")), checked(moglice(repair={}))
    assert with_it.verdict == "fail"
    assert (with_it.checks, with_it.values) == (without.checks, without.values)


def test_the_designs_own_constants_do_not_carry_over():
    materials = {"slider": {"from": "moglice", "wear": ARCHARD}, "base": "sch25"}
    _own, dk6 = options(moglice("dk6", friction=0.2, materials=materials))
    assert (dk6.friction.value, dk6.life.value) == (0.06, pytest.approx(25.8416e6, 1e-5))


def test_a_candidate_with_its_own_constants_and_limit():
    _own, liner = options(moglice(LINER | {"allowable_pressure": "4 MPa"}))
    assert liner.life.value == pytest.approx(100e6)  # 500 µm, at 5 µm per km
    assert liner.conclusion == "fail"


def test_no_pass_is_shown_where_the_bases_wear_cannot_be_checked():
    spec = wearing(
        flat({"stroke": "1 m", "base_length": "2 m"}), base=ARCHARD, allowable_base_wear="1 mm"
    )
    own, liner = options(spec | {"repair": {"candidates": [LINER]}})
    assert (own.conclusion, liner.conclusion) == ("pass", "conditional")


@pytest.mark.parametrize(
    ("candidate", "words"),
    [
        ("moglise", "Did you mean `moglice`?"),
        ("{from: dk6, friction: 0}", "above zero"),
        ("{name: X, wear: {law: dimensionless, coefficient: 1e-8}}", "its own `friction`"),
    ],
)
def test_a_candidate_whose_law_lacks_an_input_is_an_error_at_its_line(tmp_path, candidate, words):
    text = yaml.safe_dump(moglice(repair=None, friction=0.1)).replace("repair: null\n", "")
    text += f"repair:\n  candidates:\n    - dk6\n    - {candidate}\n"
    (tmp_path / "spec.yaml").write_text(text, encoding="utf-8")
    messages = verify.check(tmp_path / "spec.yaml").messages
    assert words in messages[0].text
    assert {message.line for message in messages} == {text.count("\n")}


def test_candidates_need_a_life_and_in_a_bush_a_modulus():
    assert "Add a `life`" in verify.check(moglice("dk6", life=None)).messages[0].text
    spec = wearing(bush()) | {"repair": {"candidates": [LINER]}}
    assert "`modulus` in `repair.candidates.0`" in verify.check(spec).messages[0].text


def test_the_embedded_library_is_enough_to_read_the_spec_again():
    calculation = calculation_of(checked(moglice("dk6")))
    design, _notes = read_design(calculation.spec, read_library(used_library(calculation.design)))
    again = side_by_side(Calculation(design, "again", b""), Style())
    assert again.options[1].life.value == pytest.approx(25.8416e6, 1e-5)


def test_a_candidate_without_constants_is_conditional():
    _own, bronze = options(moglice("bronze", pressure=2.5))
    assert (bronze.conclusion, bronze.life) == ("conditional", None)


def test_the_page_has_the_table_and_a_chart():
    shown = section(moglice("dk6"))
    rows = [text_of(row) for row in shown.iter("tr")]
    assert "1 Moglice (this design) 0.08 5 MPa 13.64 km ✗ FAIL" in rows
    assert "2 ДК6 0.06 5 MPa 25.84 km ▲ conditional" in rows
    assert "Life against load" in text_of(shown)


LONG = {"allowable_wear": "0.1 mm", "target": "500 km"}


def test_each_has_its_own_caveats():
    """At 0.7 MPa, τ is 0.056 MPa for Moglice and 0.042 MPa for DK6, against τ₀ = 0.05 MPa."""
    shown = section(moglice("dk6", loads=[load("2800 N")], life=LONG))
    [dk6] = map(text_of, of_class(shown, "caveats"))
    assert dk6.startswith("2 ДК6")
    assert "At the hopeful end" in dk6
    assert "▲ Range of the wear constants" in dk6.partition("As on page 1")[2]


def test_only_the_constants_that_a_candidate_uses_are_listed():
    def rows(spec):
        return text_of(of_class(parsed(html_of(spec)), "inputs")[0]).partition("Candidate")[2]

    on_a_flat = rows(moglice("dk6"))
    assert "Wear exponent" in on_a_flat
    assert "Young's modulus" not in on_a_flat
    liner = LINER | {"modulus": "6 GPa", "poisson": 0.4}
    assert "Young's modulus" in rows(wearing(bush()) | {"repair": {"candidates": [liner]}})


def test_a_guide_that_overturns_has_no_life_with_any():
    found = options(moglice("dk6", loads=[load(moment="5 kN m")]))
    assert [(option.life, option.conclusion) for option in found] == [(None, "fail")] * 2


def test_a_candidates_name_stays_text():
    name = "<script>$a$ {x}</script>"
    assert name in text_of(section(moglice(LINER | {"name": name})))
