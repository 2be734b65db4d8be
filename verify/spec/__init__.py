"""A design's sections, and the library. Each value keeps its line and its spelling.

Every key is a field of a section here, starting from `design.Design`, and every rule is in its
section or in `rules`. Only the sizes of one kind of guide are elsewhere, with that kind.
"""

import verify.spec.rules
