"""An oil's viscosity at its working temperature."""

from verify.base import _
from verify.formula import Constant, Method, Step, Term, constant
from verify.formula.functions import lg
from verify.formula.units import MM2_PER_S, ONE

WALTHER = Method("F")
UNIT_VISCOSITY = constant("ν_1", _("Unit of viscosity in the equation"), 1, MM2_PER_S)
KELVIN_AT_0, KELVIN_AT_40, KELVIN_AT_100 = 273.15, 313.15, 373.15


def viscosity_at(T: Term, nu_40: Term, nu_100: Term) -> Step:
    """Return the viscosity at T °C, from those at 40 °C and 100 °C, nu_40 and nu_100.

    By Walther's equation, lg lg of the viscosity is linear in lg of the temperature in kelvins.
    """
    Z_40 = Step("Z_40", _("Double logarithm at 40 °C"), _walther(nu_40), ONE, WALTHER)
    Z_100 = Step("Z_100", _("Double logarithm at 100 °C"), _walther(nu_100), ONE, WALTHER)
    along = lg((T + KELVIN_AT_0) / KELVIN_AT_40) / lg(Constant(KELVIN_AT_100) / KELVIN_AT_40)
    between = Z_40 + (Z_100 - Z_40) * along
    Z = Step("Z", _("Double logarithm at the working temperature"), between, ONE, WALTHER)
    nu = (10 ** (10**Z) - 0.7) * UNIT_VISCOSITY
    return Step("ν", _("Viscosity at the working temperature"), nu, MM2_PER_S, WALTHER)


def _walther(nu: Term) -> Term:
    return lg(lg(nu / UNIT_VISCOSITY + 0.7))


def viscosity_of_grade(nu_40: Term) -> Step:
    """Return the working viscosity of an oil of which only nu_40, that at 40 °C, is known."""
    at_40 = Method(
        assumes=(
            _(
                "The oil is taken to work at 40 °C, the temperature at which its grade gives its "
                "viscosity."
            ),
        )
    )
    return Step("ν", _("Viscosity at the working temperature"), nu_40, MM2_PER_S, at_40)
