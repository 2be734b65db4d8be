"""Which faces of a carriage a survey covers, and the play that their wear adds."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from verify.analysis.survey import BedSurvey
from verify.base import _
from verify.formula import Method, Step, Symbol, Term
from verify.formula.units import MM, UM
from verify.guides.ways import WayCarriage
from verify.mechanics.faces import CarriageFace
from verify.mechanics.profiles import WayProfile


class SurveyedFace(NamedTuple):
    way: str
    profile: WayProfile  # from the base's −x end
    share: Term  # of the way's wear that this face has lost

    @property
    def depth(self) -> Symbol:
        """The deepest wear below the datum or a higher spot, since a gib must clear that."""
        wear = self.profile.wear
        depth = (wear.max() - min(wear.min(), 0)) * self.share.value
        return Symbol("U_c", _("Deepest surveyed wear of “{way}”", way=self.way), depth, UM)


def surveyed_faces(guide: WayCarriage, survey: BedSurvey) -> dict[int, SurveyedFace]:
    """Return the survey of each face by its number. A way covers every face in its track."""
    faces, surveyed = guide.geometry(), {}
    own = {
        name: SurveyedFace(way.name, way.profile, share)
        for way in survey.ways
        for name, share in guide.way_named(way.name).items()
    }
    for number, face in enumerate(faces):
        alike = (x for x in (face, *faces) if x.name in own and face.shares_track_with(x).all())
        if nearest := next(alike, None):
            surveyed[number] = own[nearest.name]
    return surveyed


def surveyed_play(
    faces: Sequence[CarriageFace], surveyed: Mapping[int, SurveyedFace]
) -> dict[CarriageFace, Term]:
    """Return the clearance of each worn gib, increased by its deepest surveyed wear."""
    title = _("Clearance, with the surveyed wear")
    return {
        faces[n]: Step("c_U", title, faces[n].clearance + each.depth, MM, Method())
        for n, each in surveyed.items()
        if faces[n].is_gib and np.any(each.depth.value)
    }
