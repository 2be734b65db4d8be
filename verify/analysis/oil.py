"""The oil that a guide needs, and the reserve that its grooves hold."""

from dataclasses import replace
from typing import NamedTuple

from verify.base import _
from verify.formula import Envelope, Row, Symbol, Term, total, worst_of
from verify.guides.guide import grooves_on
from verify.mechanics import oil_supply
from verify.mechanics.faces import Face
from verify.spec.design import Design
from verify.spec.guide import GuideSection


class OilDemand(NamedTuple):
    needed: Symbol
    reserve: Symbol | None  # on the face where it is least

    def values(self) -> dict[str, Envelope]:
        return {f"oil.{name}": Envelope([x]) for name, x in self._asdict().items() if x}


def oil_demand(design: Design) -> OilDemand | None:
    if not (oil := design.lubricant):
        return None
    faces = design.guide.geometry()
    lengths = {face: _oiled_length(design.guide, face) for face in faces}
    flows = {
        face: oil_supply.needed(replace(face, length=length).area, oil.service_factor)
        for face, length in lengths.items()
    }
    rows = [Row(face.name, (flow,)) for face, flow in flows.items()]
    needed = total("Q", _("Oil needed"), "Σ Q_{f}", rows, oil_supply.BULLETIN)
    reserves = [
        oil_supply.reserve(face.count * x.count(face.length), x.volume, flows[face])
        for face, x in grooves_on(faces, design).items()
    ]
    return OilDemand(needed, worst_of(reserves, least=True) if reserves else None)


def _oiled_length(guide: GuideSection, face: Face) -> Term:
    if not guide.stroke:
        return face.length
    start, end = guide.travel
    rear, front = start - face.length / 2, end + face.length / 2
    if (x := face.centres[-1]).value.any():
        rear, front = rear + x, front + x
    return oil_supply.oiled_length(face.length, rear, front, guide.base_length)
