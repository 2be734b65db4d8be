"""The kinds of guide: each module here that subclasses `Guide` is one."""

from verify.base.modules import import_all

import_all(__name__, first=("flat", "vee", "cylindrical", "dovetail", "saddle", "box", "carriage"))
