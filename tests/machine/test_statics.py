"""A machine's axes get the loads that a hand calculation gives them, and their errors add."""

import re

import numpy as np
import pytest
import yaml

import verify
from tests.designs import ARCHARD, box, calculation, checked, values
from tests.machine.machines import (
    LATHE,
    LIFE,
    STARTERS,
    TRAVEL,
    axis,
    lathe,
    moved,
    newtons,
    point,
    table,
)
from verify.carriage.balance import applied

G = 9.80665
WORN = {"slider": {"from": "bronze", "wear": ARCHARD}, "base": {"from": "steel", "wear": ARCHARD}}


def of_axis(figures, name):
    prefix = f"axis.{name}."
    return {x.removeprefix(prefix): y for x, y in figures.items() if x.startswith(prefix)}


@pytest.mark.parametrize("method", ["peak", "stepwise"])
@pytest.mark.parametrize("carries", ["tool", "work"])
def test_a_machine_of_one_axis_is_that_guide_alone(carries, method):
    at, limits = point(30, 40, 150), {"allowable_deflection": "1 mm", "allowable_error": "1 mm"}
    sign, fixed_to = (1, "slider") if carries == "tool" else (-1, "base")
    life, guide = LIFE | {"method": method}, {"clearance": "0.01 mm"}
    force = {"at": at, "force": newtons(*sign * np.array([500, 300, -2000])), "fixed_to": fixed_to}
    alone = box(TRAVEL | guide, at=(10, 0, 40), friction=0.1, materials=WORN, life=life)
    alone["loads"][0]["forces"] = [force]
    alone["accuracy"] = {"at": at, "fixed_to": fixed_to, **limits}
    machine = {
        "axes": [axis("X", "+x", at=(10, 0, 40), guide=guide, materials=WORN)],
        "tool": {"at": at},
        "loads": [{"speeds": {"X": "10 mm/s"}, "force": newtons(500, 300, -2000)}],
        "life": life,
        "accuracy": limits,
    }
    machine[carries] = machine.get(carries, {}) | {"carried_by": "X"}
    expected, whole = ({x: y or 0 for x, y in values(each).items()} for each in (alone, machine))
    deflection = expected.pop("accuracy.deflection")
    assert of_axis(whole, "X") == pytest.approx(expected, rel=1e-4, abs=1e-6)
    for figure, own in (("deflection", deflection), ("error", expected["accuracy.error"])):
        greatest = max(whole[f"accuracy.{figure}.{way}"] for way in "yz")
        assert greatest == pytest.approx(own, rel=0.03), figure


@pytest.mark.parametrize("change", [(90, (0, 0, 0)), (37, (0, 0, 0)), (0, (500, -300, 800))])
def test_turning_or_shifting_a_machine_changes_no_pressure(change):
    before, after = values(table()), values(moved(table(), *change))
    for name in "XY":
        assert of_axis(after, name) == pytest.approx(of_axis(before, name), rel=1e-5, abs=1e-5)
    assert after["accuracy.deflection.z"] == pytest.approx(before["accuracy.deflection.z"], 1e-5)


def test_the_loads_on_the_frame_balance_the_weights():
    """The cut acts between two stacks, so the frame feels only the weights, wherever they stand."""
    machine = table(tool={"carried_by": "Z", "at": point(10, 20, 250)})
    machine["axes"].append(axis("Z", "+z", 600, 80, (0, -150, 0), up="-y"))
    machine["loads"] = machine["loads"][:1]
    axes, sums = calculation(machine).axes, {}
    for name in "YZ":
        own = axes[name].design.stack.axis
        origin = np.array([x.value for x in own.origin])
        for load in axes[name].analysis.loads.sets:
            wrench = sum(map(applied, load.forces))
            force, moment = wrench[:3] @ own.rotation, wrench[3:] @ own.rotation
            middle = origin + load.position.value * own.rotation[0]
            pose = tuple(float(s.value) for s in load.pose)
            sums[name, pose] = np.array([*force, *moment + np.cross(middle, force)])
    poses = [pose for name, pose in sums if name == "Y"]
    assert len(poses) == 27
    for y, x, z in poses:
        masses = [(100, (0, y, 40)), (60, (30 + x, y - 20, 150)), (80, (0, -150, 600 + z))]
        moment = sum(np.cross(at, (0, 0, -G * kg)) for kg, at in masses)
        on_the_frame = sums["Y", (y, x, z)] + sums["Z", (0, 0, z)]
        assert on_the_frame == pytest.approx([0, 0, -240 * G, *moment], abs=1e-6)


def test_an_axis_bears_the_inertia_of_all_that_it_carries():
    """The drive gives m·a = 160 kg × 2 m/s², as there is no friction."""
    machine = table(loads=[{"speeds": {"Y": "80 mm/s"}, "accelerations": {"Y": "2 m/s2"}}])
    machine["axes"][0]["friction"] = 0
    assert values(machine)["axis.Y.drive.force"] == pytest.approx(320)


def pressed(**guide):
    """Both axes are pressed evenly: 4 kN on 2 × 400 × 50 mm², at 10 µm/MPa, is 1 µm each."""
    axes = [axis("B", "+x", guide=guide), axis("A", "+x", 100, guide=guide, rides_on="B")]
    centred = {name: point(-0.001, 0.001) for name in "AB"}
    load = {"speeds": {"A": "5 mm/s"}, "between": centred, "force": newtons(0, 0, -4000)}
    return table(
        axes=[each | {"friction": 0} for each in axes],
        tool={"carried_by": "A", "at": point(0, 0, 250)},
        work=None,
        loads=[load],
    )


def test_deflections_add_and_each_axis_has_its_share():
    budget = calculation(pressed()).analysis.deflection.budgets[2]
    assert budget.total.value == pytest.approx(0.002, rel=1e-3)
    assert budget.parts() == pytest.approx({"A": 0.001, "B": 0.001}, rel=1e-3)


def test_a_drive_adds_its_force_over_its_stiffness():
    """The force is on the line of the ways, so it tilts nothing: 1000 N over 100 N/µm."""
    drive = {"y": "0 mm", "z": "0 mm", "stiffness": "100 N/um"}
    machine = {
        "axes": [axis("X", "+x", guide={"drive": drive}, friction=0)],
        "tool": {"carried_by": "X", "at": point(0, 0, 0)},
        "loads": [{"speeds": {"X": "5 mm/s"}, "force": newtons(1000, 0, 0)}],
        "accuracy": {"allowable_deflection": "20 um"},
    }
    result = checked(machine)
    assert result.values["accuracy.deflection.x"].value == pytest.approx(10, rel=1e-3)
    assert "deflection" not in {x.check for x in result.conditions}
    del drive["stiffness"]
    (condition,) = (x.text for x in checked(machine).conditions if x.check == "deflection")
    assert "at least 50" in condition


def test_a_drive_far_off_centre_fails_although_its_stiffness_is_not_known():
    """The saddle yaws about its rack, which is 220 mm in front of the guide's origin."""
    result = checked(lathe() | {"accuracy": {"allowable_deflection": "5 um"}})
    assert result.values["accuracy.deflection.x"].value < 5
    assert [x.id for x in result.checks if x.status == "fail"] == ["deflection"]


def test_one_failing_axis_fails_the_machine_and_is_named():
    machine = table()
    machine["axes"][1]["limits"] = {"pressure": "0.01 MPa"}
    result = checked(machine)
    assert result.verdict == "fail"
    assert [(x.axis, x.id) for x in result.checks if x.status == "fail"] == [("X", "pressure")]


def test_an_axis_without_a_speed_does_not_wear_in_that_case():
    def wear(share):
        loads = [
            {"speeds": {"X": "5 mm/s", "Y": "5 mm/s"}, "time_share": f"{share} %"},
            {"speeds": {"X": "5 mm/s"}, "time_share": f"{100 - share} %"},
        ]
        machine = table(loads=loads, life=LIFE, accuracy=None)
        machine["axes"][0]["materials"] = WORN
        return values(machine)["axis.Y.life.hours"]

    assert wear(20) == pytest.approx(4 * wear(80))


@pytest.mark.parametrize(
    ("life", "materials"),
    [
        (None, WORN),
        (LIFE | {"method": "stepwise"}, WORN),
        (LIFE, {"slider": "sch25", "base": "sch25"}),
    ],
)
def test_errors_that_pass_one_by_one_fail_together(life, materials):
    """The lower slider tilts into a hollow, and the upper carries the tool 300 mm from it."""
    hollow = [
        {"at": f"{x} mm", "wear": f"{u} um"}
        for x, u in ((0, 0), (200, 0), (300, 20), (400, 20), (500, 0), (700, 0))
    ]
    survey = [{"way": way, "profile": hollow} for way in ("top-left", "top-right")]
    machine = pressed(length="80 mm", stroke="600 mm") | {"survey": survey, "life": life}
    machine["loads"] = [{"speeds": {"A": "1 mm/s", "B": "1 mm/s"}}]
    machine["tool"]["at"] = point(0, 0, 0)
    machine["accuracy"] = {"allowable_error": "60 um"}
    for each in machine["axes"]:
        each |= {"materials": materials, "friction": 0.05}
        each["masses"][0]["mass"] = "20 kg"
    result = checked(machine)
    assert [x.name for x in result.checks if x.status == "fail"] == ["accuracy"]


def bypassed(machine):
    return [x.axis for x in checked(machine).conditions if x.check == "load_path"]


def test_forgetting_what_an_axis_rides_on_turns_a_failure_into_a_condition_at_best():
    machine = table()
    machine["loads"][0]["force"] = newtons(0, 0, 10_000)
    machine["axes"][0]["limits"] = {"pressure": "0.3 MPa"}
    assert (checked(machine).verdict, bypassed(machine)) == ("fail", [])
    del machine["axes"][1]["rides_on"]
    assert (checked(machine).verdict, bypassed(machine)) == ("pass", ["Y"])


@pytest.mark.parametrize("path", STARTERS, ids=lambda path: path.stem)
def test_no_link_of_a_starter_can_be_left_out_unnoticed(path):
    text = path.read_text()
    links = list(re.finditer(r"rides_on: \w|carried_by: \w, |work: \{carried_by: \w\}", text))
    assert len(links) >= 2
    for link in links:
        result = verify.check(yaml.safe_load(text[: link.start()] + text[link.end() :]))
        assert result.verdict == "error" or "load_path" in {x.check for x in result.conditions}


def test_an_axis_that_carries_both_the_tool_and_the_work_is_conditional():
    machine = changed("tool", "carried_by", "Y")
    (condition,) = (x for x in checked(machine).conditions if x.check == "load_path")
    assert (condition.axis, "both the tool and the work" in condition.text) == ("Y", True)


def test_without_a_cut_separate_stacks_are_conditional():
    machine = table(tool=None, work=None, accuracy=None)
    del machine["loads"][0]
    assert bypassed(machine) == []
    del machine["axes"][1]["rides_on"]
    assert bypassed(machine) == ["Y", "X"]


def test_a_tailstock_is_settled_by_saying_that_it_is_auxiliary():
    machine = table()
    machine["axes"].append(axis("W", "+x"))
    assert bypassed(machine) == ["W"]
    machine["axes"][2]["auxiliary"] = True
    assert bypassed(machine) == []


def codes(machine):
    return {key.code for key in calculation(machine).conditions if key.check == "machine_cases"}


def test_a_cut_in_which_nothing_moves_is_conditional_until_that_is_stated():
    machine = lathe()
    assert codes(machine) == set()
    del machine["loads"][0]["speeds"]
    assert codes(machine) == {"speeds"}
    machine["loads"][0]["speeds"] = {"Z": None}  # as the form empties it
    assert codes(machine) == {"speeds"}
    machine["loads"][0]["speeds"] = {"Z": "0"}
    assert codes(machine) == set()


@pytest.mark.parametrize("degrees", [90, 180, 270])
def test_a_lathe_that_stands_another_way_is_conditional_without_its_cuts_directions(degrees):
    machine = moved(lathe(), degrees)
    assert codes(machine) == {"directions"}
    assert any("passive force toward −y" in each for each in checked(machine).basis)
    passive = {90: "+x", 180: "+y", 270: "-x"}[degrees]  # −y, turned
    machine["loads"][0]["cut"]["directions"] = {"cutting": "-z", "passive": passive}
    assert codes(machine) == set()
    peak = "axis.Z.pressure.peak"
    assert values(machine)[peak] == pytest.approx(values(lathe())[peak])


def test_an_axis_that_is_taken_to_stand_still_is_named():
    loads = [
        {"speeds": {"X": "5 mm/s", **more}, "time_share": "50 %"} for more in ({"Y": "5 mm/s"}, {})
    ]
    loads[1]["name"] = "feed"
    basis = checked(table(loads=loads, life=LIFE, accuracy=None)).basis
    assert "Axis Y is given no speed in “feed”, so it does not wear there." in basis


def test_the_slips_that_coordinates_invite_are_queried():
    def warnings(machine):
        return " ".join(x.text for x in checked(machine).checks if x.status == "warn")

    assert "parallel to axis Y" in warnings(changed("axes", 1, "along", "-y"))
    far = point(0, 0, -2000)
    assert "is 2100 mm from" in warnings(changed("axes", 1, "masses", 0, "at", far))
    assert "“tool” is 2100 mm from" in warnings(changed("tool", "at", far))
    assert "no load case has a force" in warnings(table(loads=table()["loads"][1:]))


def changed(*path_and_value):
    *path, key, value = path_and_value
    owner = machine = table()
    for step in path:
        owner = owner[step]
    owner[key] = value
    return machine


SIX = [axis(name, "+x") for name in "XYABCD"]
FAULTS = {
    "in a circle: Y on X on Y": changed("axes", 0, "rides_on", "X"),
    "in a circle: Y on Y": changed("axes", 0, "rides_on", "Y"),
    "are 45° apart": changed("axes", 1, "up", [1, 0, 1]),
    "No axis has the name `W`": changed("axes", 1, "rides_on", "W"),
    "No axis has the name `Q`": changed("work", "carried_by", "Q"),
    "No axis has the name `Z`": changed("loads", 0, "speeds", {"Z": "5 mm/s"}),
    "needs `name`": changed("axes", [{}]),
    "must list each accepted warning": table(waivers="none"),
    "Two axes have the name": changed("axes", 0, "name", "x"),
    "no axis lies between them": changed("tool", "carried_by", "X"),
    "cannot be `auxiliary`": changed("axes", 0, "auxiliary", True),
    "Remove `mounting`": changed("axes", 0, "guide", "mounting", "wall"),
    "is a time": table(
        life=LIFE | {"target": "100 km"}, loads=[{"speeds": {"X": "5 mm/s", "Y": "5 mm/s"}}]
    ),
    "No load case moves axis `Y`": table(life=LIFE, loads=[{"speeds": {"X": "5 mm/s"}}]),
    "the limit is 20000": table(axes=SIX, loads=[{"speeds": {"X": "5 mm/s"}}] * 28),
}


@pytest.mark.parametrize("words", FAULTS)
def test_a_machine_that_does_not_hold_together_is_refused(words):
    result = verify.check(FAULTS[words])
    assert result.verdict == "error"
    assert any(words in each.text for each in result.messages)


def test_an_error_is_at_its_line(tmp_path):
    text = LATHE.read_text().replace("rides_on: Z", "rides_on: W")
    (path := tmp_path / "lathe.yaml").write_text(text)
    (message,) = verify.check(path).messages
    assert "rides_on: W" in text.splitlines()[message.line - 1]
