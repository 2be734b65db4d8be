"""Wear step by step: its balances, its convergence, and what it says where it cannot finish."""

import numpy as np
import pytest
from pytest import approx

import verify
from tests.designs import (
    ARCHARD,
    FLATS,
    HALF_GROOVED,
    box,
    calculation,
    carriage,
    checked,
    checks,
    flat,
    force,
    tribokinetic,
    values,
    wearing,
)
from tests.stepwise_designs import BED, by_peak, case
from verify.analysis.stepwise import tables
from verify.analysis.stepwise.simulation import BASE, MEMBERS, SLIDER, Simulation
from verify.sizing.solving import solve
from verify.stepwise import run


def steady(*forces, slider=ARCHARD, base=None, **life):
    """Two flats of 400 × 50 mm, on which 40 kN is 1 MPa."""
    spec = carriage(FLATS, *(forces or [force(of=(0, 0, -40e3))]), friction=0, **BED)
    return wearing(spec, slider, base, **{"method": "stepwise"} | life)


def conditions(spec):
    return {(key.check, key.code) for key in calculation(spec).conditions}


@pytest.mark.parametrize(("offset", "peak"), [(0, 1), (40, 1.6)])
def test_one_steady_load_gives_the_papers_life(offset, peak):
    found = values(steady(force((offset, 0, 0), (0, 0, -40e3))))
    assert found["life.distance"] == approx(100 / peak, rel=2e-3)  # 100 µm at 1 µm/km per MPa
    assert found["life.distance_by_peak"] == approx(100 / peak)


@pytest.mark.parametrize(
    "changes",
    [
        {"grooves": HALF_GROOVED},
        {"friction": 0.1, "materials": {"slider": {"wear": tribokinetic()}, "base": "steel"}},
        {
            "friction": 0.1,
            "lubricant": "VG 68",
            "materials": {
                "base": "steel",
                "slider": {
                    "hardness": "200 HB",
                    "wear": {"law": "dimensionless", "coefficient": 1e-6},
                },
            },
        },
    ],
    ids=["grooves", "tribokinetic", "dimensionless"],
)
def test_so_does_an_even_pressure_with_any_law(changes):
    spec = steady(force(of=(0, 0, -30e3))) | changes
    assert values(spec)["life.distance"] == approx(values(by_peak(spec))["life.distance"], rel=5e-3)


def test_the_base_wears_for_the_share_of_the_stroke_that_covers_it():
    spec = steady(base=ARCHARD, target="1 km")  # too little to move the pressure
    spec["guide"] |= {"stroke": "800 mm", "compliance": "100 um/MPa"}
    assert values(spec)["wear.base_at_target"] == approx(1 * 400 / 800, rel=0.01)


@pytest.mark.parametrize("grooves", [None, HALF_GROOVED | {"depth": "0.05 mm", "pitch": "0.4 mm"}])
@pytest.mark.parametrize("name", ["lathe", "long-table", "shaper"])
def test_each_face_loses_its_rate_times_its_force_times_the_distance(name, grooves):
    simulation = calculation(case(name) | {"grooves": grooves}).analysis.runs.only
    history = simulation.expected
    worn = history.at(simulation.target)
    for member in MEMBERS:
        work = tables.mean_forces(simulation, worn, member) * simulation.target
        lost = tables.volumes(simulation, worn, member)
        assert lost == approx(history.archard_rate(member) * work, rel=0.01 if grooves else 1e-9)
    if name == "long-table":  # its tops bear its weight, and whatever the keepers add
        up, down = np.split(tables.mean_forces(simulation, worn, SLIDER)[[0, 1, 4, 5]], 2)
        assert up.sum() - down.sum() == approx(400 * 9.80665, rel=1e-6)


@pytest.mark.parametrize("name", ["grinder", "lathe", "long-table", "shaper"])
def test_halving_the_cells_and_the_steps_moves_no_figure(name):
    analysis = calculation(case(name)).analysis

    def figures(simulation):
        history, accuracy = simulation.expected, analysis.design.accuracy
        worn = history.at(simulation.target)
        error = simulation.seating.error(worn, accuracy.direction) if accuracy else 0
        return [simulation.life(history), *(simulation.deepest(n)(worn) for n in MEMBERS), error]

    finer = Simulation(analysis.design, analysis.guide, analysis.survey, fineness=2)
    assert figures(analysis.runs.only) == approx(figures(finer), rel=0.02)


@pytest.mark.parametrize("base", [None, ARCHARD | {"rate": "3e-7 mm3/(N m)"}])
def test_the_rate_that_is_required_just_meets_the_target(base):
    spec = case("lathe")
    spec["materials"] = {"slider": {"name": "new"}, "base": {"name": "bed", "wear": base}}
    rate = values(spec)["life.required_rate"]
    assert ("wear_life", "rate") in conditions(spec)
    spec["materials"]["slider"]["wear"] = ARCHARD | {"rate": f"{rate} mm3/(N m)"}
    assert values(spec)["life.hours"] == approx(15000, rel=0.01)


@pytest.mark.parametrize(("target", "status"), [(40, "pass"), (70, "warn"), (110, "fail")])
def test_a_range_of_rates_is_judged_at_both_ends(target, status):
    spec = steady(slider=ARCHARD | {"rate": "1e-6 to 2e-6 mm3/(N m)"}, target=f"{target} km")
    assert checks(spec)["wear_life"].status == status


def test_an_open_direction_is_never_averaged_into_a_pass():
    spec, lives = case("direction-unsaid"), []
    assert ("wear_life", "direction") in conditions(spec)
    for travel, feed in (("+x", "+x"), ("+x", "-x"), ("-x", "+x"), ("-x", "-x")):
        said = case("direction-unsaid")
        said["loads"][0] |= {"direction": travel}
        said["loads"][0]["cut"]["directions"] = {"feed": feed}
        lives.append(values(said)["life.hours"])
    assert values(spec)["life.hours"] == approx(min(lives), rel=1e-6)


def test_a_new_slider_on_a_hollow_bed_wears_at_its_ends():
    hollow = [
        {"at": f"{x} mm", "wear": f"{40 - (x - 600) ** 2 / 9000} um"} for x in range(0, 1201, 50)
    ]
    spec = steady() | {"survey": [{"way": way, "profile": hollow} for way in ("left", "right")]}
    simulation = calculation(spec).analysis.runs.only
    shape = simulation.mesh.along_face(simulation.expected.at(simulation.target).slider, 0)
    # It beds in to the parabola, which rises by 200²/9000 µm from its middle to its ends.
    assert 1000 * (shape.max() - shape.min()) == approx(4.44, rel=0.03)
    assert 1000 * shape[1:-1].mean() == approx(50, rel=1e-6)


def test_a_keeper_needs_adjusting_once_the_tops_have_worn():
    # 981 N on the tops wears 0.0245 µm/km, and each keeper's gap opens by as much.
    spec = box(BED | {"clearance": "0.01 mm"})
    spec = wearing(spec, method="stepwise", target="2000 km", allowable_play="0.03 mm")
    found, per_km = values(spec), 980.665 / 40e3
    assert found["play.at_target"] == approx(10 + 2000 * per_km, rel=2e-3)
    assert found["play.hours"] == approx(20 / per_km * 1000 / 36, rel=2e-3)


def test_a_run_past_the_limit_of_work_is_no_pass_and_no_failure(monkeypatch, tmp_path):
    monkeypatch.setattr(run, "MOST_WORK", 1000)
    result = checked(case("long-table"))
    assert result.verdict == "pass"
    unfinished = {x.check for x in result.conditions if "limit of work" in x.text}
    assert unfinished == {"wear_life", "base_wear", "accuracy", "pressure_worn"}
    assert "life.distance" not in result.values
    verify.write_report(result, tmp_path / "report.html")
    assert "limit of work" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_so_is_a_run_that_finds_no_equilibrium():
    spec = steady(force((195, 0, 0), (0, 0, -100)))  # which is beyond the last cell's middle
    assert ("wear_life", "unfinished") in conditions(spec)
    assert "no equilibrium" in checks(spec)["wear_life"].text


def test_it_is_offered_where_the_peak_method_fails_and_it_does_not():
    spec = by_peak(case("grinder"))
    spec["life"]["allowable_base_wear"] = "0.05 mm"
    assert checks(spec)["wear_life"].status == "fail"
    assert [(x.key, x.value) for x in calculation(spec).substitutes] == [
        ("life.method", "stepwise")
    ]
    assert calculation(by_peak(steady(target="200 km"))).substitutes == []


def test_solve_bisects_and_tells_its_progress():
    counts = []
    solution = solve(calculation(steady()), "life.target", progress=counts.append)
    assert (solution.nearest.bound, solution.nearest.number) == ("max", approx(100, rel=2e-3))
    assert 10 < sum(counts) < 30


@pytest.mark.parametrize(
    ("spec", "words"),
    [
        (wearing(flat(BED), method="stepwise"), "needs flat faces whose places are known"),
        (wearing(box(), method="stepwise"), "needs `stroke` and `base_length`"),
        (wearing(box(BED), allowable_play="1 mm"), "needs `method: stepwise`"),
    ],
)
def test_what_it_lacks_is_named(spec, words):
    assert words in verify.check(spec).messages[0].text


def test_a_base_alone_may_be_the_member_that_wears():
    spec = steady(slider=None, base=ARCHARD)
    spec["materials"]["base"] = {"name": "liner", "metal": False, "wear": ARCHARD}
    simulation = calculation(spec).analysis.runs.only
    worn = simulation.expected.at(simulation.target)
    assert not worn.slider.any()
    assert tables.volumes(simulation, worn, BASE) == approx([1e-6 * 20e3 * 50e3] * 2)
