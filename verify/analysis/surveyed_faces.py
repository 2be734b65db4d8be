"""Which faces of a carriage a survey covers, and the play that their wear adds."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from verify.analysis.survey import BedSurvey
from verify.base import _
from verify.formula import Method, Step, Symbol, Term
from verify.formula.units import MM, UM
from verify.guides.balance import Carriage
from verify.guides.driven import DrivenGuide
from verify.mechanics.carriage import NONE, FaceGeometry, overlap_across
from verify.mechanics.profiles import WayProfile


class SurveyedFace(NamedTuple):
    way: str
    profile: WayProfile  # from the base's −x end
    share: Term  # of the way's wear that this face has lost

    @property
    def depth(self) -> Symbol:
        """From the datum or a higher spot, since a gib is set to clear the highest."""
        wear = self.profile.wear
        depth = (wear.max() - min(wear.min(), 0)) * self.share.value
        return Symbol("U_c", _("Deepest surveyed wear of “{way}”", way=self.way), depth, UM)


def surveyed_faces(guide: DrivenGuide, survey: BedSurvey) -> dict[int, SurveyedFace]:
    """By the face's number. A way applies to every face that runs in its track."""
    faces, found = guide.geometry(), {}
    own = {
        name: SurveyedFace(way.name, way.profile, share)
        for way in survey.ways
        for name, share in guide.way_named(way.name).items()
    }
    for number, face in enumerate(faces):
        alike = (x for x in (face, *faces) if x.name in own and overlap_across(face, x).all())
        if nearest := next(alike, None):
            found[number] = own[nearest.name]
    return found


def with_surveyed_play(body: Carriage, surveyed: Mapping[int, SurveyedFace]) -> Carriage:
    """The carriage with each clearance increased by the deepest surveyed wear of its face."""
    title = _("Clearance, with the surveyed wear")
    grown = {
        n: Step("c_U", title, body.faces[n].clearance + each.depth, MM, Method())
        for n, each in surveyed.items()
        if body.faces[n].clearance is not NONE and np.any(each.depth.value)
    }
    faces = [replace(x, clearance=grown.get(n, x.clearance)) for n, x in enumerate(body.faces)]
    return replace(body, faces=faces, inputs=[*body.inputs, *grown.values()])


def are_opposed(first: FaceGeometry, second: FaceGeometry) -> bool:
    """Whether wear on one lets the carriage move away from the other."""
    return bool(np.cos(first.normal.value - second.normal.value) < -1e-6)
