"""The margins of the wear constants, in words."""

from verify.calculation import Calculation
from verify.checks import CHECKS
from verify.sizing.sensitivity import Margin, wear_margins
from verify.text import Text, _


def margin_sentences(calculation: Calculation) -> list[Text]:
    return [
        _("{constant}: {margin}", constant=margin.title, margin=_factors(margin))
        for margin in wear_margins(calculation)
    ]


def _factors(margin: Margin) -> Text:
    if not margin.factors:
        return _("no plausible value changes the verdict.")
    first, last = margin.factors[0], margin.factors[-1]
    if first is not last:
        return _(
            "the design passes from {low} to {high} times the value used.",
            low=first.amount,
            high=last.amount,
        )
    gaps = {"factor": first.amount, "check": CHECKS[str(first.governing)].title}
    if first.bound == "max":
        return _("the design passes at up to {factor} times the value used ({check}).", **gaps)
    return _("the design passes at {factor} times the value used or more ({check}).", **gaps)
