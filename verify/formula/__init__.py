"""One formula, written once: it evaluates, checks its dimensions and can be typeset."""

from verify.formula.envelopes import Envelope, worst_of
from verify.formula.references import Citation
from verify.formula.steps import (
    Evidence,
    Method,
    Procedure,
    Row,
    Step,
    Symbol,
    constant,
    symbols_under,
    total,
)
from verify.formula.terms import TOLERANCE, Comparison, Constant, Curve, Numbers, Term
