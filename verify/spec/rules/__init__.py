"""The rules that span a design's sections. A rule within one section is in that section's class.

They require only the inputs that the requested checks need.
"""

from verify.base.modules import import_all

import_all(__name__, first=("guides", "loads", "wear", "faces"))
