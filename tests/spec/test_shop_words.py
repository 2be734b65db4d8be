"""Words that take their meaning from the rest of the drawing."""

import pytest
from pytest import approx

import verify
from tests.designs import bush, flat, load, values

IN_INCHES = {"diameter": "2 in", "length": "4 in", "radial_clearance": "0.002 in"}


@pytest.mark.parametrize(
    ("sizes", "typed"),
    [
        ({}, {"diameter": "Ø50"}),
        ({}, {"diameter": "⌀ 5 cm"}),
        (IN_INCHES, {"diameter": "Ø2"}),
        (IN_INCHES, {"radial_clearance": "20 tenths"}),
    ],
)
def test_a_drawings_words_give_the_plain_result(sizes, typed):
    assert values(bush(sizes | typed)) == approx(values(bush(sizes)))


@pytest.mark.parametrize(
    ("sizes", "code"),
    [
        ({"radial_clearance": "5 tenths"}, "ambiguous-unit"),
        ({"diameter": "Ø2", "length": "4 in"}, "no-unit"),
    ],
)
def test_they_are_refused_where_the_drawing_does_not_settle_them(sizes, code):
    assert [message.code for message in verify.check(bush(sizes)).messages] == [code]


def test_rockwell_for_iron_is_called_approximate():
    slider = {"from": "cast iron", "hardness": "50 HRC"}
    life = {"allowable_wear": "0.1 mm", "target": "50 km"}
    materials = {"slider": slider, "base": "cast iron"}
    result = verify.check(
        flat(materials=materials, lubricant="Vactra 2", loads=[load()], life=life)
    )
    assert any("HRC" in sentence and "approximate" in sentence for sentence in result.basis)
