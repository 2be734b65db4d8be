"""A design's sections, and the library. Each value keeps its line and its spelling."""

import verify.spec.rules
