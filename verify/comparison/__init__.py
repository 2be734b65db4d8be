"""What changed between two revisions of a design, and what it did to each check."""

from verify.comparison.whole import Comparison, compare

__all__ = ["Comparison", "compare"]
