"""The clearance of a rod in a bush: as given, or at either end of a fit."""

from dataclasses import dataclass

from verify.base import Text, _
from verify.formula import Citation, Evidence, Method, Numbers, Procedure, Step, Symbol, Term
from verify.formula.units import MM, UM

ISO_286 = Method("I")
BOTH_ENDS = Method(
    assumes=(
        _(
            "The fit is checked at both limits: χ, the arc and friction at the least clearance "
            "(index t, tight), and contact stress and wear at the greatest (index l, loose). "
            "{source} uses the mean clearance. Errors of form and thermal expansion are not "
            "allowed for.",
            source=Citation("C"),
        ),
    )
)


@dataclass(frozen=True)
class Clearance:
    """A radial clearance. At a limit of a fit, `index` and `end` label the steps that use it."""

    delta: Symbol
    index: str = ""
    end: Text | None = None
    fit: str | None = None

    def label(self, name: str, title: Text) -> tuple[str, Text]:
        """Return a step's `name` and `title`, marked with this end of the fit."""
        if not self.end:
            return name, title
        marked = f"{name}{',' if '_' in name else '_'}{self.index}"
        return marked, _("{quantity}, {end}", quantity=title, end=self.end)


def of_diametral(Z: Term) -> Clearance:
    """Return the radial clearance for the diametral clearance Z."""
    return Clearance(Step("Δ", _("Radial clearance"), Z / 2, MM))


def deviation(name: str, title: Text, zone: str, D: Symbol, value: Numbers) -> Procedure:
    """Return the limit deviation `value` of a `zone`, as the table has it for the diameter D."""

    def evidence() -> Evidence:
        # The table is in mm, whatever the reader's units.
        how = _("From the table, for {zone} at {size} mm.", zone=zone, size=float(D.value))
        return Evidence("", how, (D,), ())

    return Procedure(name, title, value, UM, ISO_286, evidence)


def limits_of_fit(EI: Term, ES: Term, ei: Term, es: Term) -> tuple[Step, Step]:
    """Return the least and the greatest diametral clearance.

    EI and ES are the bore's lower and upper deviations, and ei and es the rod's.
    """
    return (
        Step("Z_min", _("Least diametral clearance"), EI - es, MM, ISO_286),
        Step("Z_max", _("Greatest diametral clearance"), ES - ei, MM, ISO_286),
    )


def ends_of_fit(fit: str, Z_min: Term, Z_max: Term) -> tuple[Clearance, Clearance]:
    """Return the radial clearances of the named `fit`, whose diametral ones are Z_min and Z_max."""
    tight = Step("Δ_t", _("Least radial clearance"), Z_min / 2, MM, BOTH_ENDS)
    loose = Step("Δ_l", _("Greatest radial clearance"), Z_max / 2, MM, BOTH_ENDS)
    return (
        Clearance(tight, "t", _("least clearance"), fit),
        Clearance(loose, "l", _("greatest clearance"), fit),
    )
