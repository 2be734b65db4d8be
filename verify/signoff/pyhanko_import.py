"""Loads pyHanko without its noise. Import this first."""

import logging
import warnings

with warnings.catch_warnings():
    warnings.filterwarnings("ignore", "DSA is deprecated")  # pyHanko imports it; we do not use it
    import pyhanko.sign.signers
    import pyhanko.sign.validation  # noqa: F401

# A fault that pyHanko logs is reported as a finding. fontTools logs each table that it drops.
for library in ("pyhanko", "pyhanko_certvalidator", "fontTools.subset"):
    logging.getLogger(library).addHandler(logging.NullHandler())
