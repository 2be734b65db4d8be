"""The third verdict. Each flat face here bears 1 MPa, and so wears 1 µm per km at 1e-6."""

import json

import pytest
import yaml
from click.testing import CliRunner
from pytest import approx

from tests.designs import (
    ARCHARD,
    HALF_GROOVED,
    box,
    bush,
    checked,
    checks,
    flat,
    load,
    tribokinetic,
    values,
    wearing,
)
from verify.cli import main

RANGE = {"law": "archard", "rate": "1e-6 to 4e-6 mm3/(N m)", "source": "a supplier"}


def conditional(spec):
    return {each.check for each in checked(spec).conditions}


@pytest.fixture
def run(tmp_path):
    def run(command, spec, *options):
        (path := tmp_path / "slide.yaml").write_text(yaml.safe_dump(spec))
        return CliRunner().invoke(main, [command, str(path), *map(str, options)])

    return run


@pytest.mark.parametrize(
    ("km", "status", "is_conditional"),
    [(25, "pass", False), (25.1, "warn", True), (100, "warn", True), (100.1, "fail", False)],
)
def test_a_range_passes_at_its_cautious_end_and_fails_at_its_hopeful(km, status, is_conditional):
    spec = wearing(flat(), RANGE, target=f"{km} km")
    assert checks(spec)["wear_life"].status == status
    assert conditional(spec) == ({"wear_life"} if is_conditional else set())


@pytest.mark.parametrize(
    "typed",
    [
        {"rate": ["1e-6 mm3/(N m)", "4e-6 mm3/(N m)"]},
        {"rate": "1e-6 – 4e-6 mm3/(N m)"},
        {"rate": "1e-6 mm3/(N m) to 4e-6 mm3/(N m)"},
        {"rate": "1e-6 mm3/(N m)", "max_rate": "4e-6 mm3/(N m)"},
    ],
)
def test_a_range_may_be_typed_in_several_ways(typed):
    found = values(wearing(flat(), RANGE | typed))
    assert (found["life.distance"], found["life.hopeful"]) == approx((25, 100))


def test_the_condition_gives_the_rate_and_the_hold_point():
    spec = wearing(flat(), RANGE)
    (condition,) = checked(spec).conditions
    assert all(words in condition.text for words in ("2×10⁻⁶", "after 5 km", "at most 10 µm"))
    found = values(spec)
    assert (found["life.required_rate"], found["life.hold_point"]) == approx((2e-6, 10))


def test_the_printed_rate_is_rounded_down_so_that_it_passes():
    (condition,) = checked(wearing(flat(), None, target="60 km")).conditions  # 1.6667e-6
    assert "1.66×10⁻⁶" in condition.text


def test_the_rate_on_a_grooved_face_allows_for_the_grooves_wearing_away():
    # S = ∫(1 − θ)du/(K·p), and 1 − θ runs from 0.5 to 0.55.
    found = values(wearing(flat(grooves=HALF_GROOVED), None))
    assert found["life.required_rate"] == approx(0.525 * 2e-6)


def test_a_row_with_no_known_rate_reads_as_an_upper_limit():
    row = checks(wearing(flat(), None))["wear_life"]
    assert (row.value, row.limit, row.utilisation) == (None, approx(2e-6), None)


def test_a_coated_base_takes_the_allowance_and_the_condition():
    materials = {"slider": "steel", "base": "moglice"}
    repair = {"member": "base", "thickness": "0.05 mm"}
    guide = {"stroke": "800 mm", "base_length": "1200 mm"}
    spec = wearing(flat(guide, materials=materials, repair=repair), None)
    found = checks(spec)
    assert (found["wear_life"].status, found["layer"].status) == ("skipped", "fail")
    assert "base_wear" in conditional(spec)
    assert values(spec)["life.required_rate"] == approx(4e-6)  # a spot is covered half the time


@pytest.mark.parametrize(
    ("force", "status"), [("45 kN", "pass"), ("55 kN", "warn"), ("65 kN", "fail")]
)
def test_an_unknown_poissons_ratio_is_tried_at_both_ends(force, status):
    # χ = (q/Δ)·2·(1 − ν²)/E is 0.092 at 50.2 kN for ν = 0, and for one ν of 0.5 at 57.4 kN.
    materials = {"slider": {"modulus": "218.4 GPa"}, "base": {"modulus": "218.4 GPa", "poisson": 0}}
    spec = bush(materials=materials, loads=[load(force)], limits={"pressure": "20 MPa"})
    assert checks(spec)["hertz_validity"].status == status


def test_a_bush_beyond_hertz_is_offered_the_other_model():
    spec = bush(loads=[load("60 kN", "1 mm/s")], limits={"pressure": "20 MPa"})
    row = checks(spec)["hertz_validity"]
    assert row.status == "fail"
    assert "limit of the model" in row.text and "the verdict is PASS" in row.text


@pytest.mark.parametrize(("I", "peak", "status"), [(1e8, 1, "pass"), (1e5, 3.6719, "warn")])
def test_a_slider_that_bends_has_a_higher_peak(I, peak, status):
    # λ = (50/(4 × 0.01 × 110 000 × I))^¼, and the factor is λ × 400/2.
    materials = {"slider": "moglice", "base": "steel"}
    row = checks(flat({"second_moment": f"{I} mm4"}, materials=materials))["rigidity"]
    assert (row.value, row.status) == (approx(peak, rel=1e-4), status)


def test_a_carriage_that_keeps_little_in_contact_is_warned_of():
    # 3·(l/2 − e)/l with e = 170 mm, while the keepers stay clear.
    row = checks(box({"clearance": "1 mm"}, at=(170, 0, 0)))["lift_off"]
    assert (row.value, row.status) == (approx(0.225, rel=1e-3), "warn")


def test_every_output_for_a_person_says_conditional(run):
    spec = wearing(flat(), RANGE)
    assert run("check", spec).stdout.startswith("CONDITIONAL  slide")
    assert "Slide guides: CONDITIONAL" in run("check", spec, "--format", "markdown").stdout
    assert "Conditional: " in run("check", spec, "--format", "github").stdout
    (result,) = json.loads(run("check", spec, "--format", "json").stdout)["specs"]
    assert (result["verdict"], result["conditions"][0]["check"]) == ("pass", "wear_life")


@pytest.mark.parametrize(
    ("waivers", "options", "exit_code"),
    [
        (None, [], 0),
        (None, ["--strict"], 1),
        ({"wear_life": "It is inspected."}, ["--strict"], 0),
        ({"wear_life": "It is inspected."}, ["--require", "wear_life"], 1),
    ],
)
def test_a_condition_fails_a_build_only_if_asked(run, waivers, options, exit_code):
    spec = wearing(flat(), RANGE) | {"waivers": waivers}
    done = run("check", spec, *options)
    assert done.exit_code == exit_code
    assert not done.stdout.startswith("PASS")


def test_solve_aims_for_a_plain_pass(run):
    spec = wearing(flat(), RANGE, target="200 km")  # conditional from a width of 100 mm
    found = json.loads(run("solve", spec, "--for", "guide.width", "--format", "json").stdout)
    assert (found["value"], found["conditional"]) == (400, [])
    assert found["ranges"][0]["min"]["beyond"] == "conditional"


def test_solve_accepts_a_condition_that_no_value_removes(run):
    spec = wearing(flat(loads=[load("60 kN")]), None)
    found = json.loads(run("solve", spec, "--for", "guide.width", "--format", "json").stdout)
    assert (found["value"], found["conditional"]) == (75, ["wear_life"])


@pytest.mark.parametrize("options", [[], ["--check", "pressure"]])
def test_solve_never_offers_to_run_faster(run, options):
    done = run("solve", flat(loads=[load("60 kN")]), "--for", "loads.0.speed", *options)
    assert done.exit_code == 1
    assert "Running faster is no remedy" in done.stdout


def test_a_conditional_design_is_told_what_would_pass_plainly(run):
    done = run("check", wearing(flat(), RANGE), "--format", "json", "--suggest")
    remedies = json.loads(done.stdout)["specs"][0]["remedies"]
    assert {"guide.width": 100, "loads.0.force": 10}.items() <= {
        each["input"]: each["value"] for each in remedies
    }.items()
    assert not any(each["conditional"] for each in remedies)


def test_a_sweep_counts_and_names_the_conditions(run, tmp_path):
    table = tmp_path / "grid.csv"
    spec = wearing(flat(), RANGE)
    done = run("sweep", spec, "--vary", "guide.width=20mm:120mm:6", "-o", table)
    assert "2 pass, 3 conditional, 1 fail" in done.stdout
    last = [line.rpartition(",")[2] for line in table.read_text().splitlines()]
    assert last == ['"conditions"', "", *["wear_life"] * 3, "", ""]


def test_diff_shows_a_pass_becoming_conditional(run, tmp_path):
    (new := tmp_path / "new.yaml").write_text(yaml.safe_dump(wearing(flat(), RANGE)))
    said = run("diff", wearing(flat()), new).stdout
    assert said.splitlines()[1].endswith(": CONDITIONAL")
    assert "pass → conditional" in said


def test_a_plastic_base_is_judged_whatever_slides_on_it():
    # Dry nylon wears at 4e-6 or more, and so by 200 µm in 50 km.
    spec = wearing(flat({"stroke": "0.3 m"}, materials={"slider": "bronze", "base": "nylon"}))
    assert checks(spec)["base_wear"].status == "fail"
    spec = wearing(flat(materials={"slider": "steel", "base": "turcite-b"}), None)
    assert ["Turcite" in each.text for each in checked(spec).conditions] == [True]


def test_a_coated_base_does_not_excuse_a_plastic_slider():
    materials = {"slider": "nylon", "base": "moglice"}
    spec = wearing(flat(materials=materials, repair={"member": "base"}), None, ARCHARD)
    assert checks(spec)["wear_life"].status == "fail"


def test_a_life_that_rests_on_the_fall_to_zero_is_conditional():
    law = tribokinetic(tau0=0.09)  # against a friction stress of 0.1 MPa
    assert conditional(wearing(flat(), law)) == {"wear_model_range"}
    assert conditional(wearing(flat(), law, extrapolate=True)) == set()


def test_a_parked_case_does_not_say_where_the_work_is_done():
    parked = load(speed="0 mm/s", time_share="1 %", between=["0 mm", "1 mm"])
    guide = {"stroke": "1600 mm", "base_length": "2 m"}
    spec = flat(guide, loads=[load(time_share="99 %"), parked])
    assert conditional(wearing(spec, base=ARCHARD, allowable_base_wear="20 um")) == {"base_wear"}


@pytest.mark.parametrize(("slider", "speed"), [("c93200", "10 mm/s"), ("grey-iron", "100 mm/s")])
def test_bending_over_the_limit_for_low_speed_is_a_condition(slider, speed):
    materials = {"slider": slider, "base": "steel"}
    spec = flat({"second_moment": "1e5 mm4"}, materials=materials, loads=[load(speed=speed)])
    assert conditional(spec) == {"rigidity"}


def test_the_pressure_to_ask_a_supplier_for_passes_when_it_is_entered():
    spec = flat(materials={"slider": "c93200", "base": {"name": "rail"}}, loads=[load("81.24 kN")])
    assert "confirm 4.07 MPa" in checks(spec)["pressure"].text
    assert checks(spec | {"limits": {"pressure": "4.07 MPa"}})["pressure"].status == "pass"
