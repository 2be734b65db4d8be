"""What changed between two revisions of a design, and what it did to each check."""

from verify.comparison.revisions import RevisionDiff, compare
