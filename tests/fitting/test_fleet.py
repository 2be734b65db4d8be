"""Rates that are planted in a simulated fleet come back from its record."""

import json

import numpy as np
import pytest
import yaml
from pytest import approx

from tests.designs import HALF_GROOVED, flat, load
from tests.dossier.records import run
from tests.trail.plant import Plant

LIFE = {"allowable_wear": "0.5 mm", "target": "200 km"}


def design(p, slider="moglice", **more):
    materials = {"slider": slider, "base": "sch25"}
    return flat(materials=materials, loads=[load(f"{20 * p} kN")], life=LIFE, **more)


def machine(plant, name, spec, readings, product="Moglice"):
    plant.asset = name
    plant.design(spec)
    plant.apply(product=product)
    for year, (km, um) in enumerate(readings, 2021):
        plant.inspect(km, f"{um:.4f}", f"{year}-01-01")


def fitted(plant, *options):
    done = run("fit", "--db", plant.db, "--format", "json", *options)
    assert done.exit_code == 0, done.output
    return json.loads(done.stdout)


@pytest.fixture(scope="module")
def fleet(tmp_path_factory):
    """Moglice about 2e-7 mm³/(N·m), which is 0.2 µm/km at 1 MPa, and DK6 at 5e-7."""
    plant, random = Plant(tmp_path_factory.mktemp("fleet")), np.random.default_rng(1)
    plant.rates = 0.2 * random.lognormal(0, 0.3, 12)
    for n, (rate, p) in enumerate(zip(plant.rates, np.linspace(0.3, 1.3, 12), strict=True)):
        readings = [(km, rate * p * km + random.normal(0, 0.2)) for km in (50, 100, 200)]
        machine(plant, f"lathe-{n:02}", design(p), readings)
    machine(plant, "mill", design(1, "dk6"), [(100, 50)], "DK6")
    machine(plant, "wrongly made", design(1), [(100, 400)], "DK6")
    return plant


def test_each_pair_has_its_own_rate_spread_and_pressures(fleet):
    found = fitted(fleet)
    moglice, dk6 = found["pairs"]
    assert [x["rate"] * 1e6 for x in moglice["machines"]] == approx(fleet.rates, rel=0.03)
    assert moglice["values"]["fit.rate"]["value"] == approx(
        np.exp(np.log(fleet.rates).mean()) / 1e6, rel=0.01
    )
    assert moglice["intervals"]["fit.rate"]["low"] < 2e-7 < moglice["intervals"]["fit.rate"]["high"]
    assert moglice["scatter"] == approx(np.log(fleet.rates).std(ddof=1), rel=0.05)
    assert moglice["values"]["fit.cautious_rate"]["value"] * 1e6 >= max(fleet.rates)
    assert moglice["pressures"] == {"min": approx(0.3), "max": approx(1.3), "unit": "MPa"}
    assert [x["value"] * 1e7 for x in dk6["values"].values()] == approx([5, 15])
    assert found["left_out"] == [
        "wrongly made, repair 1, is left out: it has the finding other-material."
    ]


def test_the_entry_shows_a_life_that_the_paper_cannot(fleet, tmp_path):
    def wear_life(slider, *options):
        (path := tmp_path / "new.yaml").write_text(
            yaml.safe_dump(design(0.5, slider) | {"life": LIFE | {"target": "900 km"}})
        )
        (result,) = json.loads(run("check", path, "--format", "json", *options).stdout)["specs"]
        return next(each for each in result["checks"] if each["id"] == "wear_life")

    assert wear_life("moglice")["status"] == "warn"
    rate = fitted(fleet, "--material", "moglice", "--entry", tmp_path / "own.yaml")["values"][
        "fit.cautious_rate"
    ]["value"]
    found = wear_life("moglice-measured", "--library", tmp_path / "own.yaml")
    assert (found["status"], found["value"]) == ("pass", approx(0.5 / (rate * 0.5) / 1000))
    assert "The cautious rate, to design with" in run("fit", "--db", fleet.db).stdout


@pytest.mark.parametrize(
    ("more", "rate"),
    [
        ({"factors": {"load": 2}}, 1),  # a margin is no load on the machine
        ({"grooves": HALF_GROOVED}, (1 + 0.05) / 2),  # ∫du/p, with p = 2/(1 + u/mm)
    ],
)
def test_the_pressure_is_the_machines_own(tmp_path, more, rate):
    machine(plant := Plant(tmp_path), "lathe", design(1, **more), [(100, 100)])
    assert fitted(plant)["values"]["fit.rate"]["value"] * 1e6 == approx(rate)


def test_the_entry_keeps_the_materials_limits(tmp_path):
    spec = design(1, {"from": "turcite-b", "wear": "unknown"})
    machine(plant := Plant(tmp_path), "lathe", spec, [(100, 20)], "Turcite-B")
    assert "allowable_pv: 0.35 MPa m/s" in run("fit", "--db", plant.db).stdout


def test_wear_without_a_distance_counts_at_the_last_known_one(tmp_path):
    machine(plant := Plant(tmp_path), "lathe", design(1), [(100, 20)])
    plant.add("inspection", "2022-01-01", wear="600 um", hours="90000 h")
    assert fitted(plant)["values"]["fit.rate"]["value"] * 1e6 == approx(6)


def test_a_worn_machine_that_gives_no_rate_is_named_in_the_entry(tmp_path):
    machine(plant := Plant(tmp_path), "lathe", design(1), [(100, 20)])
    machine(plant, "mill", design(1), [])
    plant.add("inspection", "2021-01-01", wear="600 um")
    assert fitted(plant)["warnings"][0]["code"] == "wear-left-out"
    entry = yaml.safe_load(run("fit", "--db", plant.db).stdout.partition("writes it.")[2])
    assert "mill, repair 1 (worn out by 600 µm)" in entry["pairs"][0]["wear"]["caveat"]


def test_unnamed_sliders_are_not_pooled_and_several_products_are_queried(tmp_path):
    machine(plant := Plant(tmp_path), "lathe", design(1), [(100, 20)], "Moglice P")
    machine(plant, "mill", design(1), [(100, 30)], "Moglice FL")
    for plant.asset in ("one", "other"):
        plant.design(design(1, {"wear": "unknown"}))
        plant.inspect(100, 400)
    found = fitted(plant)
    assert len(found["pairs"]) == 1 and all("no `name`" in x for x in found["left_out"])
    assert "Moglice FL, Moglice P" in found["warnings"][0]["text"]


def test_a_pair_may_be_chosen_by_the_librarys_other_names(fleet):
    found = fitted(fleet, "--material", "ДК6", "--base", "СЧ25")
    assert (found["slider"], found["base"]) == ("dk6", "sch25")


def test_a_record_with_no_readings_says_what_it_needs(tmp_path):
    (plant := Plant(tmp_path)).design()
    done = run("fit", "--db", plant.db)
    assert (done.exit_code, "an inspection that found wear" in done.stderr) == (2, True)
