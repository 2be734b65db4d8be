"""Exponents and margins against those derived by hand."""

import pytest

import verify
from tests.designs import ARCHARD, calculation, checked, flat, load, tribokinetic, wearing
from verify.sizing.sensitivity import sensitivity, wear_margins


def exponents(listed):
    return {effect.given.key.rpartition(".")[2].lower(): effect.exponent for effect in listed}


def margins(spec):
    found = wear_margins(calculation(spec))
    return [[(end.bound, end.number) for end in margin.factors] for margin in found]


def test_the_pressure_under_a_moment():
    # F/(b·l) = 1 MPa and 6M/(b·l²) = 0.6 MPa
    found = sensitivity(calculation(flat(loads=[load(moment="800 N m")])))
    wanted = {"length": -2.2 / 1.6, "count": -1, "width": -1, "force": 1 / 1.6, "moment": 0.6 / 1.6}
    assert exponents(found.pressure) == pytest.approx(wanted, abs=1e-3)
    assert list(exponents(found.pressure)) == list(wanted)
    assert found.life == []


def test_the_life_under_a_tribokinetic_law():
    # S = [u]·B·(τ₀/(τ − τ₀))^m. With τ = 2τ₀ the exponent of τ is −2m, and m has no effect.
    found = exponents(sensitivity(calculation(wearing(flat(), tribokinetic()))).life)
    wanted = dict.fromkeys(("length", "count", "width", "tau0"), 4)
    wanted |= {"friction": -4, "force": -4, "b": 1, "allowable_wear": 1}
    assert found == pytest.approx(wanted, abs=2e-3)


def test_the_margins_of_a_tribokinetic_law():
    # τ = 3τ₀ gives 25 km against 10. Then 2^m may be 10, and τ/τ₀ − 1 may be √10.
    # Beyond 1.5 times τ₀ the stress is under 2τ₀, and the life is conditional.
    spec = wearing(flat(loads=[load("30 kN")]), tribokinetic(), target="10 km")
    assert margins(spec) == [
        [("max", 2.5)],
        [("min", 0.4)],
        [("max", 1.66)],
        [("min", 0.721), ("max", 1.5)],
    ]


def test_the_margins_of_slider_and_base():
    # The slider lasts 100 km of 150. The base is covered a quarter of the time, and wears 37.5 µm.
    over_the_stroke = load(between=["-800 mm", "800 mm"])
    spec = flat({"stroke": "1600 mm", "base_length": "2000 mm"}, loads=[over_the_stroke])
    life = {"target": "150 km", "allowable_base_wear": "75 um"}
    assert margins(wearing(spec, base=ARCHARD, **life)) == [[("max", 0.666)], []]
    life["allowable_wear"] = "0.3 mm"
    assert margins(wearing(spec, base=ARCHARD, **life)) == [[("max", 2)], [("max", 2)]]


@pytest.mark.parametrize(
    ("force", "said", "unsaid"),
    [
        ("20 kN", "passes at up to 2 times the value used", "would pass"),
        (
            "41 kN",
            "It would pass with length of the slider at least 410\u00a0mm",
            "times the value",
        ),
    ],
)
def test_the_report_says_it(tmp_path, force, said, unsaid):
    verify.write_report(checked(wearing(flat(loads=[load(force)]))), tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert said in page
    assert unsaid not in page
