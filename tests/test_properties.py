"""What must hold of any design."""

from math import inf, isfinite

import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy.integrate import quad

from tests.designs import (
    ARCHARD,
    HALF_GROOVED,
    bush,
    checked,
    flat,
    load,
    tribokinetic,
    values,
    wearing,
)
from verify.analysis import Analysis
from verify.analysis.variants import varied
from verify.engine import calculation_of
from verify.formula import Constant

CLOSED = {"depth": "0.3 mm", "length": "40 mm", "pitch": "6 mm"}
faces = st.sampled_from(
    [
        {},
        {"grooves": HALF_GROOVED},
        {"grooves": {"type": "ball", "ball_radius": "2 mm", **CLOSED}},
        {"grooves": {"type": "cone", "half_angle": "60 deg", **CLOSED}},
    ]
)
laws = st.one_of(
    st.just(ARCHARD),
    st.just({"law": "dimensionless", "coefficient": 2e-8}),
    st.builds(tribokinetic, m=st.floats(0.3, 4), tau0=st.floats(0.01, 0.2)),
)
forces = st.floats(1e3, 1e5)
offsets = st.floats(-190, 190)


def worn(face, law, force, offset):
    hard = {"hardness": "200 HB"}
    loads = [
        load(f"{force!r} N", moment=f"{force * offset!r} N mm", time_share="70 %"),
        load("15 kN", "80 mm/s", time_share="30 %"),
    ]
    sections = {"materials": {"slider": hard, "base": hard}, "lubricant": "ISO VG 68", **face}
    spec = flat({"stroke": "1 m"}, loads=loads, **sections)
    return wearing(spec, law, law, allowable_wear="0.5 mm")


@given(faces, laws, forces, offsets, st.floats(1, 5))
def test_more_load_never_lengthens_life(face, law, force, offset, factor):
    light, heavy = (values(worn(face, law, F, offset)) for F in (force, factor * force))
    assert (heavy["life.distance"] or inf) <= (light["life.distance"] or inf) * (1 + 1e-6)
    assert heavy["wear.at_target"] >= light["wear.at_target"] * (1 - 1e-6)


@given(faces, laws, st.lists(forces, min_size=2, max_size=3))
def test_an_array_of_variants_gives_what_each_does_alone(face, law, variants):
    def results(force):
        found = Analysis(varied(design, {"loads.0.force": force}))
        (wear,), (track,) = found.wear, found.tracks
        return [wear.distance.value, wear.at_target.value, track.at_target.value]

    design = calculation_of(checked(worn(face, law, 1e4, 0))).design
    alone = np.transpose([results(force) for force in variants])
    np.testing.assert_allclose(results(variants), alone, rtol=1e-4)


UNITS = {  # by their definitions, in the first of each kind
    "length": {"mm": 1, "cm": 10, "m": 1000, "in": 25.4},
    "force": {"N": 1, "kN": 1000, "kgf": 9.80665, "lbf": 4.4482216152605},
    "moment": {"N m": 1, "N mm": 0.001, "lbf ft": 4.4482216152605 * 0.3048},
    "speed": {"mm/s": 1, "m/s": 1000, "m/min": 1000 / 60, "ft/min": 304.8 / 60},
    "stress": {"MPa": 1, "kPa": 0.001, "psi": 4.4482216152605 / 25.4**2},
    "distance": {"km": 1, "m": 0.001},
}


@given(
    st.fixed_dictionaries({kind: st.sampled_from(list(sizes)) for kind, sizes in UNITS.items()}),
    st.sampled_from([0, 750, 1500, 2250]),  # none, e = l/6, lifted, e = l/2
)
def test_the_choice_of_units_never_changes_a_result_even_at_a_tie(chosen, moment):
    def result(units):
        def typed(value, kind):
            return f"{value / UNITS[kind][units[kind]]:.15e} {units[kind]}"

        case = load(typed(15_000, "force"), typed(50, "speed"), moment=typed(moment, "moment"))
        spec = flat(
            {"length": typed(300, "length"), "width": typed(50, "length")},
            grooves={**HALF_GROOVED, "depth": typed(1, "length"), "pitch": typed(4, "length")},
            loads=[case],
        )
        spec["materials"]["slider"] = {"allowable_pressure": typed(2, "stress")}
        life = {"allowable_wear": typed(0.2, "length"), "target": typed(110, "distance")}
        found = checked(wearing(spec, **life))
        statuses = {check.id: check.status for check in found.checks}
        return statuses, {key: value.value for key, value in found.values.items()}

    statuses, figures = result({kind: next(iter(sizes)) for kind, sizes in UNITS.items()})
    assert result(chosen) == (statuses, approx(figures, rel=1e-9))


@given(forces, offsets)
def test_the_pressure_on_a_face_integrates_to_the_force_and_the_moment(force, offset):
    found = values(flat(loads=[load(f"{force!r} N", moment=f"{force * offset!r} N mm")]))
    peak, length = found["pressure.peak"], found["contact.length"]
    least = 2 * force / (50 * 400) - peak if length == 400 else 0

    def line_load(x):  # from the heavier end
        return 50 * (peak + (least - peak) * x / length)

    assert least >= -1e-8 * peak
    assert quad(line_load, 0, length)[0] == approx(force)
    assert quad(lambda x: x * line_load(x), 0, length)[0] == approx(force * (200 - abs(offset)))


@given(st.floats(10, 45_000))
def test_the_pressure_around_a_bush_integrates_to_the_force_and_the_friction(force):
    result = checked(bush(loads=[load(f"{force!r} N")]))
    [contact] = calculation_of(result).analysis.solved.contacts
    half = contact.arc.half_angle.value

    def per_radian(phi):
        return 25 * 100 * contact.arc.pressure_at(Constant(phi)).value

    # Hertz takes the arc for flat, which costs up to 0.6 % at the limit of χ.
    assert quad(lambda phi: per_radian(phi) * np.cos(phi), -half, half)[0] == approx(force, 6e-3)
    assert 0.1 * quad(per_radian, -half, half)[0] == approx(result.values["friction.force"].value)


@given(faces, laws, st.sampled_from([-1e3, 0.0, 1e-9, 1e4, 1e6]), st.floats(-400, 400))
def test_every_number_is_finite_and_no_pass_is_over_its_limit(face, law, force, offset):
    result = checked(worn(face, law, force, round(offset)))
    numbers = [value.value for value in result.values.values()]
    numbers += [x for check in result.checks for x in (check.value, check.limit, check.utilisation)]
    assert all(isfinite(number) for number in numbers if number is not None)
    for check in result.checks:
        assert "—" not in check.text  # how an undefined number prints
        if check.status == "pass" and check.limit is not None:
            assert check.utilisation <= 1 + 1e-9
