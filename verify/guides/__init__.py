"""The kinds of guide. Every module here is imported, so each `Guide` subclass registers itself."""

from verify.base.modules import import_all

import_all(
    __name__, first=("flat", "vee", "cylindrical", "dovetail", "saddle", "box", "rods", "listed")
)
