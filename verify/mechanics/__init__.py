"""The formulas, in the papers' symbols. Terms in, terms out: no files, specs or verdicts."""
