"""A cut's forces on the carriage, in each possible direction."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from verify.base import Text, _, known
from verify.formula import Constant, Step, Symbol, Term, constant
from verify.formula.functions import cos, sin
from verify.formula.units import DEGREE, NEWTON
from verify.mechanics import cutting
from verify.reading.inputs import Input
from verify.spec.cuts import AnyCut, Drilling, Milling, Turning

AXES = "xyz"
TURNS = 8  # directions of a milling cutter's force


class CutForce(NamedTuple):
    parts: Sequence[Term]  # along x, y and z
    detail: Text | None = None  # what tells it from the cut's other directions


class ResolvedCut(NamedTuple):
    chip: cutting.Chip
    force: Symbol  # the cutting force, with any factor on the loads
    directions: Sequence[CutForce]


def resolve_cut(cut: AnyCut, factored: Callable[[Symbol], Symbol]) -> ResolvedCut:
    chip, work = _chip(cut), cut.material

    def force(name: str, title: Text, k: Input | None, m: Input | None) -> Symbol:
        return factored(chip.force(name, title, cut.factor, known(k), known(m)))

    if isinstance(cut, Drilling):
        thrust = force("F_c", _("Thrust of the drill"), work.k_c, work.m_c)
        return ResolvedCut(chip, thrust, [CutForce(_vector({cut.axis: thrust}))])
    F_c = force("F_c", _("Cutting force"), work.k_c, work.m_c)
    F_f, F_p = cutting.turned_with_the_edge(
        force("F_f", _("Feed force"), work.k_f, work.m_f),
        force("F_p", _("Passive force"), work.k_p, work.m_p),
        cut.entering_angle,
    )
    if isinstance(cut, Turning):
        return ResolvedCut(chip, F_c, list(_turning(cut, F_c, F_f, F_p)))
    return ResolvedCut(chip, F_c, list(_milling(cut, cutting.active_force(F_c, F_f), F_p)))


def _chip(cut: AnyCut) -> cutting.Chip:
    kappa = cut.entering_angle
    if isinstance(cut, Turning):
        return cutting.turning_chip(cut.depth, cut.feed, kappa)
    if isinstance(cut, Milling):
        return cutting.milling_chip(cut.depth, cut.feed, kappa, cut.width, cut.diameter, cut.teeth)
    return cutting.drilling_chip(cut.feed, kappa, cut.diameter)


def _vector(by_way: dict[str, Term]) -> list[Term]:
    """Return a vector from forces keyed by direction, such as -z."""
    signed = {way[1]: -force if way[0] == "-" else force for way, force in by_way.items()}
    return [signed.get(axis, Constant(0)) for axis in AXES]


def _shown(way: str) -> str:
    return way.replace("-", "−")


def _turning(cut: Turning, F_c: Term, F_f: Term, F_p: Term) -> Iterator[CutForce]:
    ways = cut.directions
    along_c, along_p = (ways.cutting, ways.passive) if ways else ("-z", "-y")
    (third,) = set(AXES) - {along_c[1], along_p[1]}
    for feed in (f"+{third}", f"-{third}"):
        detail = _("the feed force toward {way}", way=_shown(feed))
        yield CutForce(_vector({along_c: F_c, along_p: F_p, feed: F_f}), detail)


def _milling(cut: Milling, F_a: Term, F_p: Term) -> Iterator[CutForce]:
    first, second = (axis for axis in AXES if axis != cut.axis[1])
    for turn in range(TURNS):
        title = _(
            "Direction of that force, from +{first} toward +{second}", first=first, second=second
        )
        phi = constant("φ_a", title, 360 * turn / TURNS, DEGREE)
        across = {
            f"+{axis}": Step(
                f"F_a,{axis}", _("Its component along {axis}", axis=axis), F_a * share(phi), NEWTON
            )
            if (turn + 2 * n) % 4 != 2
            else Constant(0)
            for n, (axis, share) in enumerate(((first, cos), (second, sin)))
        }
        for way in (f"+{cut.axis[1]}", f"-{cut.axis[1]}"):
            detail = _(
                "the cutter's force at {angle} from +{first} toward +{second}, and along it "
                "toward {way}",
                angle=phi,
                first=first,
                second=second,
                way=_shown(way),
            )
            yield CutForce(_vector({**across, way: F_p}), detail)
