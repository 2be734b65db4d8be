import pytest
from pytest import approx

from tests.designs import HALF_GROOVED, bush, checked, checks, flat, load, values, wearing


@pytest.mark.parametrize(
    ("force", "speed", "status", "limit"),
    [
        ("40 kN", "49 mm/s", "pass", 2),
        ("40.001 kN", "49 mm/s", "fail", 2),
        ("100 kN", "3 m/min", "pass", 5),
        ("100.001 kN", "3 m/min", "fail", 5),
        ("41 kN", "0 mm/s", "fail", 2),
    ],
)
def test_the_limit_follows_the_speed_and_a_tie_passes(force, speed, status, limit):
    found = checks(flat(loads=[load(force, speed)]))["pressure"]
    assert (found.status, found.limit) == (status, limit)


def test_a_failure_says_by_how_much_in_which_case_and_what_helps():
    loads = [load("80 kN", "100 mm/s", name="rapid"), load("50 kN", name="roughing")]
    found = checks(flat(loads=loads))["pressure"]
    assert (found.case, found.value, found.utilisation) == ("roughing", 2.5, 1.25)
    for words in ("25 % over", "“roughing”", "increasing the width of a face"):
        assert words in found.text
    assert "rapid" not in found.text


def test_a_near_miss_does_not_read_as_a_tie():
    assert "2.00001 MPa" in checks(flat(loads=[load("40.0002 kN")]))["pressure"].text


def test_the_authors_limit_replaces_the_rule_and_is_owned_up_to():
    found = checks(flat(loads=[load("60 kN")], limits={"pressure": "4 MPa"}))["pressure"]
    assert (found.status, found.limit) == ("pass", 4)
    assert "author" in found.text


@pytest.mark.parametrize("part", ["slider", "base"])
@pytest.mark.parametrize("limits", [{}, {"limits": {"pressure": "4 MPa"}}])
def test_a_materials_own_limit_always_applies(part, limits):
    spec = flat(**limits)
    spec["materials"][part] = {"allowable_pressure": "0.9 MPa"}
    found = checks(spec)["pressure"]
    assert (found.status, found.limit) == ("fail", 0.9)


@pytest.mark.parametrize(
    ("spec", "peak"),
    [
        (flat({"count": 4}), 0.25),
        (flat({"type": "vee", "angle": "90 deg"}), 0.5**0.5),
        (flat(grooves=HALF_GROOVED), 2),
        (bush(), 1),
        (flat(loads=[load("0 N")]), 0),
    ],
)
def test_the_pressure_that_is_judged(spec, peak):
    found = checks(spec)["pressure"]
    assert (found.status, found.value) == ("pass", approx(peak))


@pytest.mark.parametrize(("force", "status"), [("16 kN", "pass"), ("17 kN", "warn")])
def test_practice_warns_above_0_8_mpa_at_speed(force, status):
    assert checks(flat(loads=[load(force, "50 mm/s")]))["pressure_practice"].status == status


def test_practice_is_absent_when_slow_or_when_the_author_set_a_limit():
    assert "pressure_practice" not in checks(flat())
    judged = flat(loads=[load(speed="1 m/s")], limits={"pressure": "2 MPa"})
    assert "pressure_practice" not in checks(judged)


@pytest.mark.parametrize(
    ("moment", "lift_off", "overturning"),
    [
        ("1000 N m", "pass", "pass"),  # e = l/6
        ("-1001 N m", "warn", "pass"),
        ("2999 N m", "warn", "pass"),
        ("3000 N m", "skipped", "fail"),  # e = l/2
    ],
)
def test_lift_off_then_overturning(moment, lift_off, overturning):
    found = checks(flat({"length": "300 mm"}, loads=[load(moment=moment)]))
    assert (found["lift_off"].status, found["overturning"].status) == (lift_off, overturning)


@pytest.mark.parametrize("grooves", [{}, {"grooves": HALF_GROOVED}])
@pytest.mark.parametrize(
    ("tipping", "words"),
    [
        (load("-1 N"), "upward"),
        (load("0 N", moment="1 N m"), "no force"),
        (load(moment="5000 N m"), "25 %"),
    ],
)
def test_one_case_that_overturns_leaves_nothing_to_pass(tipping, words, grooves):
    loads = [load(time_share="100 %"), {**tipping, "name": "crash", "time_share": "0 %"}]
    spec = wearing(flat(loads=loads, **grooves))
    found = checks(spec)
    assert checked(spec).verdict == "fail"
    assert found["overturning"].case == "crash"
    assert words in found["overturning"].text
    assert found["pressure"].status == found["wear_life"].status == "skipped"
    assert not {"pressure.peak", "life.distance"} & set(values(spec))
