"""Applies the formulas to a design. Everything here serves arrays of variants as it does one."""

from verify.analysis.whole import Analysis

__all__ = ["Analysis"]
