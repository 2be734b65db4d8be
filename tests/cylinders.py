"""Small specs of bushes as they are built."""

from tests.designs import bush

CONFORMING = {"contact_model": "conforming"}


def fitted(fit, guide=(), **sections):
    """The Ø50 × 100 bush, with a fit in place of its clearance."""
    spec = bush(**sections)
    del spec["guide"]["radial_clearance"]
    spec["guide"] |= {"fit": fit, **dict(guide)}
    return spec
