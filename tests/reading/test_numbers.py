import math
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from verify.formula.units import HARDNESS, MM, MPA, N_M, NEWTON, UNITS
from verify.reading import quantities
from verify.reading.numbers import Refusal

KINDS = [unit.typed for unit in (*UNITS.values(), HARDNESS) if unit.typed]
MILLIMETRES = {
    "500mm": 500,
    "+.5 mm": 0.5,
    "5. mm": 5,
    "0,762 mm": 0.762,
    "12,5 mm": 12.5,
    "12.000 mm": 12,
    "1 250,5 mm": 1250.5,
    "1\u202f250\u00a0mm": 1250,
    "1'250 mm": 1250,
    "1,250.5 mm": 1250.5,
    "1.250,5 mm": 1250.5,
    "1,250,000 mm": 1_250_000,
    "−5 mm": -5,
    "2e-3 m": 2,
    "2×10⁻³ m": 2,
    "2*10^-3 m": 2,
    "10³ mm": 1000,
    "1 1/4 in": 31.75,
    "1-1/4”": 31.75,
    "1½ in": 38.1,
    "3/8 in": 9.525,
    "2' 6\"": 762,
    "2 ft 6 1/2 in": 774.7,
    "0": 0,
}


@pytest.mark.parametrize(("typed", "value"), MILLIMETRES.items())
def test_numbers_as_people_type_them(typed, value):
    assert quantities.read(typed, MM.typed).value == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    "typed",
    [
        *("12,000 mm", "11/4 in", "1/0 in", "1.2.3 mm", "1 25 mm", "12,34,567 mm", "2' 14\""),
        *("10-20 mm", "50±1 mm", "2*3 mm", "9**9**9 mm", "0x10 mm", "5² mm", "~5 mm", "--5 mm"),
        *(
            "nan mm",
            "inf mm",
            "1e999 mm",
            "1e-999 mm",
            "9" * 200 + " mm",
            "9" * 5000 + "' 6 in",
            "5 mm 6 mm",
            "mm",
        ),
    ],
)
def test_what_is_not_one_number_is_refused(typed):
    with pytest.raises(Refusal):
        quantities.read(typed, MM.typed)


@pytest.mark.parametrize(
    ("typed", "kind"),
    [("5 mN", NEWTON.typed), *((f"5 {unit}", N_M.typed) for unit in ("mNm", "cm mN", "мНм"))],
)
def test_milli_is_never_taken_for_mega(typed, kind):
    with pytest.raises(Refusal, match="millinewtons"):
        quantities.read(typed, kind)


PIECES = [*"0159.,-/ e^*'\"°%²½", "000", "10", "999", "mm", "in", "N", "HRC", "C", "кг", "s"]


@settings(max_examples=200)
@given(st.lists(st.sampled_from(PIECES), max_size=8).map("".join) | st.text(max_size=8))
def test_any_text_is_a_number_or_a_refusal(typed):
    for kind in KINDS:
        with suppress(Refusal):
            assert not math.isnan(quantities.read(typed, kind).value)


LENGTHS = {"mm": 1, "MM": 1, "мм": 1, "µm": 0.001, "cm": 10, "m": 1000, "in": 25.4, "”": 25.4}
POWERS = ["e{}", "E{}", "*10^{}", "×10^{}", " x 10^({})"]


@st.composite
def spelt_lengths(draw):
    """A length as someone may type it, and the millimetres that they mean."""
    whole, decimals = draw(st.integers(0, 10**7)), draw(st.text("0123456789", max_size=4))
    mark, group = draw(
        st.sampled_from([(m, g) for m in ".," for g in ("", *" \u202f',") if m != g])
    )
    text = f"{whole:_}".replace("_", group) + (mark + decimals if decimals else "")
    value = float(f"{whole}.{decimals}")
    if draw(st.booleans()):
        power = draw(st.integers(-9, 9))
        text += draw(st.sampled_from(POWERS)).format(power)
        value *= 10.0**power
    sign, unit = draw(st.sampled_from(["", *"+-−–"])), draw(st.sampled_from(list(LENGTHS)))
    gap = draw(st.sampled_from(["", " ", "\u00a0"]))
    return f"{sign}{text}{gap}{unit}", value * LENGTHS[unit] * (1 if sign in "+" else -1)


@settings(max_examples=500)
@given(spelt_lengths())
def test_a_value_reads_back_as_itself_or_is_called_ambiguous(spelt):
    typed, value = spelt
    try:
        assert quantities.read(typed, MM.typed).value == pytest.approx(value, rel=1e-12)
    except Refusal as refusal:
        assert (refusal.code, typed.count(",")) == ("ambiguous-number", 1)


@given(st.integers(0, 40), st.integers(0, 11), st.integers(1, 63), st.sampled_from(" -"))
def test_feet_inches_and_fractions(feet, inches, above, gap):
    reading = quantities.read(f"{feet}′{gap}{inches}{gap}{above}/64″", MM.typed)
    assert reading.value == pytest.approx((12 * feet + inches + above / 64) * 25.4)


@pytest.mark.parametrize("typed", ["2 N·mm⁻²", "2 N per square mm", "2 Н/кв.мм", "“2 MPa”"])
def test_spellings_of_a_pressure(typed):
    assert quantities.read(typed, MPA.typed).value == 2


@pytest.mark.parametrize(("typed", "meant"), [("5 milimetre", "millimetre"), ("5 inchs", "inch")])
def test_a_near_miss_of_a_unit(typed, meant):
    with pytest.raises(Refusal, match=f"Did you mean `{meant}"):
        quantities.read(typed, MM.typed)


def test_the_sign_tells_two_technical_moments_apart():
    assert quantities.read("1 кгс·м", N_M.typed).value == pytest.approx(9806.65)
    assert quantities.read("1 кГ·см", N_M.typed).value == pytest.approx(98.0665)
    with pytest.raises(Refusal, match="could be"):
        quantities.read("1 кгсм", N_M.typed)
