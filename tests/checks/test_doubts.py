"""What a design is queried on, and what its verdict is said to rest on."""

import pytest
from pytest import approx

import verify
from tests.designs import (
    ARCHARD,
    BOXED,
    FLATS,
    HALF_GROOVED,
    bush,
    carriage,
    checked,
    checks,
    face,
    flat,
    force,
    load,
    tribokinetic,
    values,
    wearing,
)

MOGLICE = {"materials": {"slider": "moglice", "base": "sch25"}, "friction": None}


def slider(**properties):
    return {"materials": {"slider": properties, "base": "steel"}}


@pytest.mark.parametrize(
    ("target", "status", "words"),
    [(30, "pass", "meets"), (100, "warn", "is 290.3 km"), (300, "fail", "only 290.3 km")],
)
def test_below_the_tested_range_the_cautious_life_is_judged(target, status, words):
    # 3^1.9/1.1e9 at 2.5 MPa, and 0.4 of that at 1 MPa. As printed, it is 0.6^1.9/1.1e9.
    found = checks(wearing(flat(**MOGLICE), None, target=f"{target} km"))["wear_life"]
    assert (found.status, found.value) == (status, approx(110 / (0.4 * 3**1.9)))
    assert words in found.text


def test_the_choice_to_extrapolate_is_stated():
    result = checked(wearing(flat(**MOGLICE), None, target="100 km", extrapolate=True))
    assert result.verdict == "pass"
    assert any("author chose" in sentence for sentence in result.basis)


def test_the_basis_gives_the_constants_their_source_and_their_margin():
    basis = " ".join(checked(wearing(flat(), {**ARCHARD, "source": "Report 31"})).basis)
    for words in ("K = 1×10⁻⁶ mm³/(N·m)", "Report 31", "up to 2 times", "Overhang is not checked"):
        assert words in basis


@pytest.mark.parametrize("source", [None, "assumed for this example", "TBD", "-"])
def test_constants_without_a_source_warn(source):
    found = checks(wearing(flat(), {**ARCHARD, "source": source}))["wear_model_range"]
    assert (found.status, "no source" in found.text) == ("warn", True)


@pytest.mark.parametrize("tested", [{}, {"min_pressure": "0.01 MPa"}])
def test_a_law_of_ones_own_gets_no_clean_pass_just_above_its_threshold(tested):
    found = checks(wearing(flat(), tribokinetic(tau0=0.099) | tested, target="1e5 km"))
    assert (found["wear_life"].status, found["wear_model_range"].status) == ("pass", "warn")


def test_a_placeholder_counts_as_its_value_and_warns():
    spec = flat({"width": "~50 mm"}, loads=[load("~ 20 kN", name="cut")])
    assert values(spec) == values(flat())
    found = checks(spec)["placeholders"]
    assert (found.status, "width of a face, force in cut" in found.text) == ("warn", True)
    assert "placeholders" not in checks(flat())


@pytest.mark.parametrize(
    ("spec", "words"),
    [
        (flat(**slider(**{"from": "grey-iron", "hardness": "2000 HB"})), "2000 HB is unlikely"),
        (flat({"length": "50 m"}), "50 000 mm long and 50 mm wide"),
        (bush({"length": "1 m"}), "A bush 1000 mm long"),
        (flat(loads=[load("20 N")]), "own weight"),
        (flat(**MOGLICE | {"friction": 0.03}), "the library has 0.08"),
        (flat(friction=0.001), "friction coefficient"),
        (wearing(flat(), {**ARCHARD, "rate": "1e-10 mm3/(N m)"}), "specific wear rate"),
        (wearing(flat(), allowable_wear="5 mm"), "allowable wear"),
        (wearing(flat(), target="8 h"), "target time"),
        (
            wearing(flat(loads=[load(time_share="100 %"), load(time_share="0 %")])),
            "time share of zero",
        ),
        (bush(**slider(**{"from": "bronze", "modulus": "11.5 GPa"})), "the library has 115 000"),
        (flat(**slider(**{"from": "moglice", "metal": True})), "marked as a metal"),
        (carriage([*FLATS, face("again", -90, 0)]), "counted twice"),
    ],
)
def test_an_unlikely_figure_is_queried(spec, words):
    found = checks(spec)["plausibility"]
    assert (found.status, words in found.text) == ("warn", True), found.text


@pytest.mark.parametrize(
    ("properties", "speed", "status"),
    [
        ({"name": "liner"}, 35, "skipped"),
        ({"name": "liner"}, 36, "warn"),
        ({"name": "plate", "metal": True}, 36, "skipped"),
        ({"from": "sch25"}, 36, "skipped"),
        ({"allowable_pv": "0.1 MPa m/s"}, 100, "pass"),
        ({"allowable_pv": "2850 psi ft/min"}, 100, "fail"),
    ],
)
def test_pv(properties, speed, status):
    spec = flat(loads=[load(speed=f"{speed} mm/s")], **slider(**properties))
    assert checks(spec)["pv"].status == status


def test_the_bases_limits_count_too_on_every_guide():
    base = {"from": "steel", "allowable_pv": "1e-4 MPa m/s", "max_speed": "9 mm/s"}
    for spec in (flat(), bush(), carriage(FLATS)):
        found = checks(spec | {"materials": {"slider": "bronze", "base": base}})
        assert found["pv"].status == found["speed"].status == "fail"


@pytest.mark.parametrize(
    ("repair", "status"),
    [
        ({"thickness": "0.1 mm"}, "fail"),
        ({"max_thickness": "1 mm"}, "warn"),
        ({"thickness": "2 mm", "min_thickness": "2.1 mm"}, "fail"),
        ({"thickness": "2 mm", "max_thickness": "1.9 mm"}, "fail"),
        ({"thickness": "2 mm", "min_thickness": "2 mm", "max_thickness": "2 mm"}, "pass"),
        ({"min_thickness": "2 mm"}, "skipped"),
    ],
)
def test_the_layer(repair, status):
    assert checks(wearing(flat(grooves=HALF_GROOVED, repair=repair)))["layer"].status == status


@pytest.mark.parametrize("clearance", ["0 mm", "0.01 mm"])
def test_a_worn_clearance_gives_the_peak_of_one_typed_that_wide(clearance):
    def gibbed(gap):
        faces = [*BOXED[:3], face("far", 120, 90, clearance=gap)]
        return carriage(faces, force((300, 0, 0), (0, 3000, 0)), force(of=(0, 0, -2000)))

    wide = f"{float(clearance.split()[0]) + 0.1} mm"
    assert values(wearing(gibbed(clearance)))["pressure.worn"] == approx(
        values(gibbed(wide))["pressure.peak"]
    )
    assert "clearance" not in checks(gibbed(clearance))


@pytest.mark.parametrize(("target", "mentioned"), [("20 km", True), ("2000 km", False)])
def test_wear_in_is_mentioned_where_it_would_decide(target, mentioned):
    found = checks(wearing(bush(), target=target))["wear_life"]
    assert (found.status, "wear_in" in found.text) == ("fail", mentioned)


@pytest.mark.parametrize(
    "spec",
    [
        flat(lubricant="И-Н-Е-32"),
        flat(lubricant="ISO VG 69"),
        flat(**slider(**{"from": "dk7"})),
        flat(**slider(**{"from": "ZX-100A"})),
        flat(loads=[load(speed="5 mm/m")]),
        flat(loads=[load(speed="5 m/mn")]),
        flat({"width": "5 mill"}),
    ],
)
def test_another_grade_or_unit_is_never_offered(spec):
    (message,) = verify.check(spec).messages
    assert "Did you mean" not in message.text
