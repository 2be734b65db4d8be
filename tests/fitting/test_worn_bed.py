"""`fit SPEC --after TIME`: a worn bed as its own wear test."""

import json
from pathlib import Path

import numpy as np
import pytest
import yaml
from pytest import approx

import verify
from tests.designs import FLATS, calculation, carriage, flat, force
from tests.stepwise_designs import BED, case
from verify.stepwise.mesh import SIMPSON, to_the_ends


@pytest.fixture
def fit(slideway):

    def fit(spec, *options):
        Path("bed.yaml").write_text(yaml.safe_dump(spec))
        return slideway("fit", "bed.yaml", *options)

    return fit


def rates(done):
    assert done.exit_code == 0, done.output
    return {name: each["value"] for name, each in json.loads(done.stdout)["values"].items()}


def hollow(depth):
    return [
        {"at": f"{x} mm", "wear": f"{u} um"}
        for x, u in ((0, 0), (200, 0), (600, depth), (1000, 0), (1200, 0))
    ]


def worn_flats():
    spec = carriage(FLATS, force(of=(0, 0, -2000)), friction=0, **BED)
    survey = [{"way": "left", "profile": hollow(20)}, {"way": "right", "profile": hollow(30)}]
    return spec | {"survey": survey, "factors": {"load": 2}}


def test_a_rate_is_the_volume_over_the_work(fit):
    # The left way has lost 50 × 400 × 0.02 = 400 mm³, under 1000 N for 360 km.
    found = rates(fit(worn_flats(), "--after", "10000 h", "--format", "json"))
    left = 400 / (1000 * 360e3)
    assert found["fit.way.left.rate"] == approx(left, rel=1e-6)
    assert found["fit.rate"] == approx(1.25 * left, rel=1e-6)
    assert [found["fit.hopeful_rate"], found["fit.cautious_rate"]] == approx(
        [left / 2, 3 * left], rel=1e-3
    )


@pytest.mark.parametrize("name", ["lathe", "long-table"])
def test_a_rate_planted_in_a_simulated_bed_comes_back(fit, name):
    spec = case(name)
    simulation = calculation(spec).analysis.runs.only
    mesh, base = simulation.mesh, simulation.expected.at(simulation.target).base
    places = np.linspace(0, mesh.base_length, 21)
    spec["survey"] = []
    for number, face in enumerate(mesh.faces):
        depths = np.maximum(to_the_ends(base[number] @ SIMPSON), 0)
        wear = np.interp(places, to_the_ends(mesh.base_x) + mesh.base_length / 2, depths)
        profile = [
            {"at": f"{x:g} mm", "wear": f"{1000 * u:.1f} um"}
            for x, u in zip(places, wear, strict=True)
        ]
        spec["survey"].append({"way": face.name, "profile": profile})
    del spec["materials"]["base"]["wear"], spec["life"]["method"]
    done = fit(spec, "--after", spec["life"]["target"], "--format", "json")
    assert rates(done)["fit.rate"] == approx(3e-7, rel=0.02)
    assert json.loads(done.stdout)["warnings"] == []


def test_the_entry_gives_the_next_design_its_bases_wear(fit):
    options = (
        "--entry",
        "ours.yaml",
        "--base",
        "our-bed",
        "--slider",
        "moglice",
        "--plot",
        "p.png",
    )
    assert fit(worn_flats(), "--after", "360 km", *options).exit_code == 0
    assert Path("p.png").read_bytes().startswith(b"\x89PNG")
    spec = flat(materials={"slider": "moglice", "base": "our-bed"})
    spec["life"] = {"allowable_wear": "1 mm", "target": "1 km"}
    result = verify.check(spec, library="ours.yaml")
    assert result.values["wear.base_at_target"].value == approx(3.33, rel=1e-3)  # at 1 MPa
    assert "measured against bronze" in " ".join(check.text for check in result.checks)


@pytest.mark.parametrize(
    ("changes", "options", "words"),
    [
        ({}, (), "say how long its machine has run"),
        ({}, ("--after", "20 years"), "needs `life.usage`"),
        ({}, ("--after", "ages"), "--after `ages`"),
        ({"survey": None}, ("--after", "100 km"), "the `survey` of its bed"),
        ({"survey": [{"way": "left", "profile": hollow(0)}]}, ("--after", "9 km"), "shows no wear"),
        ({"loads": worn_flats()["loads"] * 2}, ("--after", "100 km"), "time_share"),
    ],
)
def test_what_is_lacking_is_named(fit, changes, options, words):
    done = fit(worn_flats() | changes, *options)
    assert (done.exit_code, words in done.output) == (2, True), done.output
