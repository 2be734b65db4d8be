"""A sweep's table against `check`, with each variant typed into the spec."""

import csv
import io
import json
from collections import Counter
from math import inf

import pytest
import yaml

import verify
from tests import designs
from tests.inputs import one_of_each, typed_inputs
from tests.sizing.retyping import retyped
from tests.spec.samples import EXAMPLES
from verify.base import bundled
from verify.engine import read_design
from verify.outputs import sweep_csv
from verify.sizing import sweep
from verify.spec.library_file import built_in

pytestmark = pytest.mark.usefixtures("solving_once")


def design_of(spec):
    """Read, but not solved."""
    return read_design(json.dumps(spec).encode(), built_in())[0]


def table(spec, *ranges):
    grid = sweep.read_grid(design_of(spec), ranges)
    text = sweep_csv.render(grid.ranges, grid.chunks()).decode("utf-8-sig")
    return list(csv.DictReader(io.StringIO(text)))


def name_and_unit(heading):
    name, _, unit = heading.partition(" (")
    return name, unit.removesuffix(")")


def variant_of(spec, inputs):
    spec = json.loads(json.dumps(spec))  # so that an alias is not retyped with its anchor
    for heading, number in inputs:
        key, unit = name_and_unit(heading)
        spec = retyped(spec, key, f"{number} {unit}".strip())
    return spec


def assert_as_checked(spec, row):
    *cells, (_last, conditions) = row.items()
    inputs = cells[: list(row).index("verdict")]
    result = verify.check(variant_of(spec, inputs))
    assert row["verdict"] == result.verdict, (inputs, result.messages)
    conditional = {x.check for x in result.conditions} if result.verdict == "pass" else set()
    assert set(conditions.split()) ^ conditional <= {"placeholders"}, inputs
    judged = {
        check.id: check
        for check in result.checks
        if f"utilisation.{check.id}" in row and check.status != "skipped"
    }
    used = {id: 0 if x.limit is None else x.utilisation for id, x in judged.items()}
    expected = {(f"utilisation.{id}", ""): number for id, number in used.items()}
    of_advice = {
        "pressure.worn",
        "play.at_target",
        "play.hours",
        *["pv.peak"] * ("pv" not in judged),
    }
    for name in result.values.keys() - of_advice:
        value = result.values[name]
        expected[name, "" if value.unit == "1" else value.unit] = value.value
    for id, check in judged.items():
        if check.status == "warn" or check.value is None:  # it gives its advice, or is not known
            del expected[f"utilisation.{id}", ""]
            if cell := row[f"utilisation.{id}"]:
                expected[f"utilisation.{id}", ""] = float(cell)
    expected = {key: inf if number is None else number for key, number in expected.items()}
    found = {
        name_and_unit(heading): float(cell) for heading, cell in cells[len(inputs) + 2 :] if cell
    }
    assert found == pytest.approx(expected, rel=1e-6, abs=1e-9), inputs
    failed = [check.id for check in result.checks if check.status == "fail"]
    assert row["governing"] in (failed or judged or [""]), inputs


def swept(spec, *ranges):
    """The rows, each of them confirmed."""
    rows = table(spec, *ranges)
    for row in rows:
        assert_as_checked(spec, row)
    return rows


def scalable_inputs(design):
    return [x for x in typed_inputs(design.changed({"survey": ()})) if x.parsed.size and x.value]


@pytest.fixture(scope="module")
def varied():
    examples = {path: design_of(yaml.safe_load(path.read_bytes())) for path in EXAMPLES}
    return one_of_each(examples, scalable_inputs)


def scaled(given, first, last, count):
    """A range of multiples of the typed number, kept to what the input may be."""
    measure, size = given.definition, given.parsed.size
    low, high = (end * measure.unit.size / size for end in (measure.low, measure.high))
    ends = [min(max(given.parsed.number.value * factor, low), high) for factor in (first, last)]
    return f"{given.key}={ends[0]:.9g}:{ends[1]:.9g}:{count}"


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_each_input_of_an_example_gives_what_check_gives(path, varied):
    spec = yaml.safe_load(path.read_bytes())
    verdicts = Counter()
    for given in varied[path]:
        steps = f"{given.key}=1:2:2" if given.definition.whole else scaled(given, 0.11, 4.3, 2)
        verdicts.update(row["verdict"] for row in swept(spec, steps))
    assert verdicts["pass"]


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_a_grid_of_an_example_gives_what_check_gives(path):
    spec = yaml.safe_load(path.read_bytes())
    inputs = scalable_inputs(design_of(spec))
    length = next(x for x in inputs if x.key == "guide.length")
    loads = [x for x in inputs if ".force" in x.key or x.key.endswith(".mass")]
    force = max(loads, key=lambda x: abs(x.value))
    rows = swept(spec, scaled(length, 0.1, 1.9, 3), scaled(force, -3, 9, 4))
    assert len({(row["verdict"], row["conditions"]) for row in rows if row["governing"]}) > 1


def test_refused_overturning_failing_and_passing_variants_share_a_chunk():
    spec = designs.flat(
        grooves=designs.HALF_GROOVED, loads=[designs.load("10 kN", moment="500 N m")]
    )
    spec = designs.wearing(spec, designs.tribokinetic(tau0=0.1))
    rows = swept(spec, "grooves.pitch=2:8:4", "guide.length=100:900:5")
    outcomes = {(row["verdict"], row["governing"]) for row in rows}
    assert {("error", ""), ("fail", "overturning"), ("fail", "pressure")} <= outcomes
    endless = [row for row in rows if row["life.distance (km)"] == "inf"]
    assert {row["conditions"] for row in endless} == {"wear_life wear_model_range"}


def test_a_tie_passes_and_the_last_input_runs_fastest():
    rows = table(designs.flat(), "guide.width=20:25:2", "loads.0.force=20:40:2")
    assert [float(row["pressure.peak (MPa)"]) for row in rows] == [2.5, 5, 2, 4]
    assert [row["verdict"] for row in rows] == ["fail", "fail", "pass", "fail"]


def test_the_size_of_a_chunk_changes_nothing(monkeypatch):
    ranges = "guide.width=20:60:9", "guide.length=100:900:9", "guide.count=1:2:2"
    whole = table(designs.flat(), *ranges)
    monkeypatch.setattr(sweep, "CONTACTS_PER_CHUNK", 1)
    assert len(list(sweep.read_grid(design_of(designs.flat()), ranges).chunks())) == 3
    assert table(designs.flat(), *ranges) == whole


def test_a_wear_constant_is_varied_where_a_face_is_unloaded_in_one_case():
    """As many variants as load cases, so that mixing up the two axes would raise nothing."""
    spec = yaml.safe_load((bundled("specs") / "lathe-14-inch.yaml").read_bytes())
    law = {"law": "tribokinetic", "B": 1e9, "m": 1.9, "tau0": "0.05 MPa"}
    spec["materials"]["slider"] = {"from": "moglice", "wear": law}
    spec["life"]["method"] = "peak"
    life = verify.check(spec).values["life.distance"].value
    for count in (2, 5):
        rows = table(spec, f"materials.slider.wear.B=1e9:{count}e9:{count}")
        lives = [float(row["life.distance (km)"]) for row in rows]
        assert lives == pytest.approx([life * n for n in range(1, count + 1)], rel=1e-4)


def test_a_figure_that_only_some_variants_have_keeps_its_column():
    """A stepwise design is swept one variant at a time, and the first here has no figures."""
    spec = yaml.safe_load((bundled("specs") / "lathe-14-inch.yaml").read_bytes())
    refused, sound = swept(spec, "guide.base_length=20:70:2")
    assert (refused["verdict"], sound["verdict"]) == ("error", "pass")
    assert [bool(row["wear.at_target (um)"]) for row in (refused, sound)] == [False, True]
