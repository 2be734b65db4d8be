"""A carriage's views and its table of faces, for the report and the page."""

from typing import NamedTuple

from verify.base import Text, _, known
from verify.carriage.equilibrium import Equilibrium
from verify.engine import Calculation
from verify.formula.units import DEGREE, MM
from verify.guides.contacts import HeldContact
from verify.guides.solved import SolvedGuide
from verify.language import Amount, Style
from verify.mechanics.faces import Bush, CarriageFace, Face
from verify.report.canvas import Canvas
from verify.report.section_view import section_view
from verify.report.side_view import side_view


class Views(NamedTuple):
    summary: Canvas  # the section alone, for page 1
    section: Canvas
    side: Canvas
    caption: Text
    faces: list[tuple[str, list[Amount | Text]]]  # each with the sizes that its table gives


def views_of(calculation: Calculation, style: Style) -> Views | None:
    """Return a carriage's views, in a state with no equilibrium or else the highest pressure."""
    if not (guide := calculation.analysis.carriage):
        return None
    case, state = governing_states(calculation.analysis.solved)[0]
    load = case.load(state)
    caption = _(
        "The section and the side view, to scale, in load case “{case}”{detail}. The castings "
        "behind the faces are only indicative, and each force is projected onto the plane of the "
        "view.",
        **case.words(state),
    )
    summary, section = (section_view(guide, style, *each) for each in ((None, 160), (load, 400)))
    faces = [(known(face.name), _sizes_of(face)) for face in guide.geometry()]
    return Views(summary, section, side_view(guide, style, load), caption, faces)


def _sizes_of(face: Face) -> list[Amount | Text]:
    if isinstance(face, Bush):
        guides = _("z only") if face.is_floating else _("y and z")
        return [*(Amount(term.value, MM) for term in (face.x, face.y, face.z)), guides]
    assert isinstance(face, CarriageFace)
    y, z, b, c = (Amount(term.value, MM) for term in (face.y, face.z, face.width, face.clearance))
    return [y, z, b, Amount(face.normal.value, DEGREE), c]


def governing_states(solved: SolvedGuide) -> list[tuple[Equilibrium, int]]:
    """Return each load case's worst state, the worst first: with no equilibrium, or by pressure."""
    failed = [x for x in solved.equilibria if x.solved.outcome.any()]
    states = {id(x): (x, int(x.solved.outcome.argmax())) for x in failed}
    for contact in sorted(solved.contacts_of(HeldContact), key=_by_pressure):
        worst = contact.state
        states.setdefault(id(worst.equilibrium), (worst.equilibrium, int(worst.state)))
    return list(states.values())


def _by_pressure(contact: HeldContact) -> float:
    return -round(float(contact.pressure.value), 9)
