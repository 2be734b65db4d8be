"""What no author can turn to a design's advantage."""

from itertools import pairwise
from math import inf

from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import verify
from tests.designs import (
    ARCHARD,
    BOXED,
    FLATS,
    HALF_GROOVED,
    bush,
    calculation,
    carriage,
    face,
    flat,
    force,
    load,
    values,
    wearing,
)
from tests.sizing.retyping import retyped
from verify.language import PLAIN
from verify.reading.traversal import inputs_of

forces, offsets = st.floats(1e3, 2e5), st.floats(-150, 150)


def moglice(F, grooved, **sections):
    sections |= {"grooves": HALF_GROOVED} if grooved else {}
    materials = {"slider": "moglice", "base": "sch25"}
    return wearing(flat(materials=materials, loads=[load(f"{F!r} N")], **sections), None)


@given(forces, offsets, st.floats(100, 700), st.floats(1, 240), st.floats(1, 2))
def test_more_overhang_never_lowers_the_peak(F, e, base, stroke, more):
    def peak(stroke):
        guide = {"base_length": f"{base!r} mm", "stroke": f"{stroke!r} mm"}
        spec = flat(guide, loads=[load(f"{F!r} N", moment=f"{F * e!r} N mm")])
        return values(spec).get("pressure.peak", inf)

    assert peak(more * stroke) >= peak(stroke) * (1 - 1e-9)


@given(forces, st.booleans(), st.floats(1, 3), st.floats(1, 3))
def test_a_higher_factor_never_lengthens_the_life(F, grooved, factor, more):
    low, high = (
        values(moglice(F, grooved, factors={"load": k, "life": k})) for k in (factor, factor * more)
    )
    assert high["life.distance"] <= low["life.distance"] * (1 + 1e-6)
    assert high["wear.at_target"] >= low["wear.at_target"] * (1 - 1e-6)


@given(forces, st.booleans(), st.floats(0.001, 0.08))
def test_a_friction_under_the_librarys_never_lengthens_the_life(F, grooved, friction):
    typed, own = (values(moglice(F, grooved, friction=f)) for f in (friction, None))
    assert typed["life.distance"] == approx(own["life.distance"])


@settings(max_examples=40)
@given(
    offsets,
    st.floats(-120, 120),
    st.floats(-300, 300),
    st.lists(st.integers(1, 49), min_size=1, max_size=3, unique=True),
)
def test_splitting_a_face_into_strips_changes_no_peak(x, y, sideways, cuts):
    def peaks(faces):
        push = force((x, y, 20), (100, sideways, -1000))
        found = values(carriage([*faces, *BOXED[1:]], push, drive=(30, -10)))
        own = [found.get(f"face.{each['name']}.peak", 0) for each in faces]
        return max(own), *(found.get(f"face.{each['name']}.peak", 0) for each in BOXED[1:])

    edges = [0, *sorted(cuts), 50]
    strips = [face(f"strip {a}", -125 + (a + b) / 2, 0, width=b - a) for a, b in pairwise(edges)]
    assert peaks(strips) == approx(peaks(FLATS[:1]), rel=1e-5, abs=1e-8)


def designs(F, e):
    case = load(f"{F:.0f} N", moment=f"{F * e / 1000:.0f} N m")
    overhung = {"base_length": "600 mm", "stroke": "300 mm"}
    pair = {"spacing": "200 mm", "drive_offset": "300 mm", "contact_model": "conforming"}
    return [
        wearing(flat(overhung, loads=[case]), base=ARCHARD, allowable_base_wear="30 um"),
        wearing(bush(pair, loads=[load(f"{F / 4:.0f} N")]), wear_in=True),
        carriage(BOXED, force((round(e), 40, 0), (0, 0, -round(F))), **overhung),
    ]


@settings(max_examples=24)
@given(st.floats(2e4, 6e4), offsets, st.integers(0, 2))
def test_every_remedy_is_modest_and_passes_when_put_back(F, e, kind):
    found = calculation(spec := designs(F, e)[kind])
    typed = {each.key: each for each in inputs_of(found.design)}
    for remedy in found.remedies:
        put_back = retyped(spec, remedy.key, PLAIN.word(remedy.end.amount))
        assert verify.check(put_back).verdict == "pass"
        old = typed[remedy.key].parsed.number.value
        assert abs(remedy.end.number - old) <= max(abs(old), 100) * 1.01
        assert not remedy.key.endswith(("faces.0.y", "faces.0.z"))
        if remedy.key == "guide.stroke" or ".force." in f"{remedy.key}.".split("forces")[-1]:
            assert abs(remedy.end.number) < abs(old)


def test_no_remedy_is_offered_where_only_more_load_would_pass():
    law = {"law": "tribokinetic", "B": 1e9, "m": 2, "tau0": "0.11 MPa"}
    found = calculation(wearing(flat(), law))
    assert (found.conclusion, found.remedies) == ("conditional", [])
