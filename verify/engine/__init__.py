"""A spec in, a complete result out."""

from verify.engine.calculation import (
    AnyCalculation,
    Calculation,
    MachineCalculation,
    StoredDesign,
    calculate,
    one_guide,
)
from verify.engine.checking import UNNAMED, check, check_bytes, check_file, refused
from verify.engine.reader import SCHEMA_KEY, is_a_machine, is_other_kind, read_design
from verify.engine.result import (
    CheckOptions,
    CheckResult,
    ConditionResult,
    RemedyResult,
    Result,
    SubstituteResult,
    Value,
    Verdict,
    advice,
    calculation_of,
    conclusion_of,
    fails,
    figures_of,
    mark_in,
    measured,
    result_of,
    result_unit,
    value_of,
)
