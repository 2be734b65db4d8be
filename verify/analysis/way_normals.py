"""Which way a surveyed way faces. That decides its datum, and whether it can twist."""

import re

import numpy as np

from verify.formula import Numbers
from verify.guides.guide import Guide
from verify.reading.tree import plain_key

TOP = re.compile(r"top|flat|vee|v|prism|верхня|плоска|призма|призматична")
PLACE = re.compile(r"left|right|front|back|rear|way|\d+|ліва|права|передня|задня|напрямна")
NOT_TOP = re.compile(r"(?:side|gib|keeper|flank|bottom|under)s?|бічна|бокова|клин|планка")
SLOPES_OF_A_VEE = {"vee_front": -np.pi / 4, "vee_back": np.pi / 4}


def normal_of(way: str, guide: Guide | None) -> Numbers | None:
    """Return the angle of a way's normal from +z, or None if it is not known.

    A face of the design decides it. Otherwise the name may, since a record need have no design.
    """
    if guide and (normal := guide.normal_of(way)) is not None:
        return normal
    if (name := plain_key(way)) in SLOPES_OF_A_VEE:
        return np.float64(SLOPES_OF_A_VEE[name])
    words = [word for word in name.split("_") if not PLACE.fullmatch(word)]
    is_top = bool(words) and all(map(TOP.fullmatch, words))
    if guide and guide.has_only_top_faces:
        is_top = not any(map(NOT_TOP.fullmatch, words))
    return np.float64(0) if is_top else None


def faces_up(normal: Numbers | None) -> bool:
    return normal is not None and bool(np.all(np.cos(normal) > 0.1))


def are_parallel(first: Numbers | None, second: Numbers | None) -> bool:
    if first is None or second is None:
        return False
    return bool(np.all(np.cos(first - second) > np.cos(np.radians(1))))
