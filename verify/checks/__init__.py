"""The checks: each module here that subclasses `Check` is one."""

from verify.base.modules import import_all
from verify.checks.check import CHECKS, STABILITY_CHECKS, Check
from verify.checks.criteria import Criterion
from verify.checks.evaluation import CONCLUSIONS, Conclusion, Evaluation, Finding, Judged, Status

# The order of the results. A module that is not named comes after these.
import_all(
    __name__,
    first=(
        *("equilibrium", "overturning", "lift_off", "stroke", "pressure", "pressure_practice"),
        *("rigidity", "rod_bending"),
        *("hertz_validity", "contact_stress", "material_limits", "wear_life", "base_wear"),
        *("survey", "accuracy", "deflection", "wear_model_range", "cut_range", "rebuild", "layer"),
        *("clearances", "gib_play", "proportion", "material_pair", "motion", "drive", "preload"),
        *("stick_slip", "oil_supply", "groove_advice"),
        *("load_path", "machine_cases", "placeholders", "plausibility", "machine"),
    ),
)
