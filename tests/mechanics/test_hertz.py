from math import inf, isnan, pi, sqrt

import pytest
from pytest import approx

from tests.mechanics.terms import mm, mpa, number, term
from verify.formula.units import N_PER_MM, PER_MPA
from verify.mechanics import hertz
from verify.mechanics.clearance import Clearance

ETA = term(1e-5, PER_MPA)


def arc(q, delta=0.05):
    journal = hertz.journal(term(q, N_PER_MM), mm(25), Clearance(mm(delta)), ETA)
    return hertz.arc(journal, holds=journal.chi < hertz.CHI_LIMIT)


def test_compliance():
    eta = hertz.compliance(mpa(91_000), number(0.3), mpa(7500), number(0.5))
    assert eta.value == approx(1e-5 + 1e-4)


def test_an_arc_whose_sine_is_a_fifth():
    contact = arc(50 * pi)  # χ = π/100
    assert contact.half_angle.value == approx(0.2013579)
    assert contact.peak.value == approx(20)
    assert contact.friction_factor.value == approx(1.0067896)
    angles = number([0, 0.6 * contact.half_angle.value, contact.half_angle.value])
    assert contact.pressure_at(angles).value == approx([20, 16, 0])


def test_the_peak_is_that_of_the_textbook_line_contact():
    relative_radius = 25**2 / 0.05
    assert arc(300).peak.value == approx(sqrt(300 / (pi * relative_radius * 1e-5)))


def test_no_load_gives_no_pressure():
    contact = arc(0)
    assert (contact.peak.value, contact.friction_factor.value) == (0, 1)


@pytest.mark.parametrize(("q", "delta"), [(460, 0.05), (5000, 0.05), (1, 0)])
def test_nothing_is_given_from_the_limit_of_the_theory_on(q, delta):
    contact = arc(q, delta)
    assert all(isnan(x.value) for x in (contact.half_angle, contact.peak, contact.friction_factor))


@pytest.mark.parametrize("q", [0, 1])
def test_no_clearance_makes_chi_unbounded(q):
    assert arc(q, 0).journal.chi.value == inf
