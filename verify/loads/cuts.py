"""A cut's forces on the carriage, in each possible direction."""

from collections.abc import Callable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

from verify.base import Text, _, known
from verify.formula import Constant, Step, Symbol, Term, constant
from verify.formula.functions import cos, sin
from verify.formula.units import DEGREE, NEWTON
from verify.mechanics import cutting
from verify.mechanics.milling import Cutter, covering, engagement, mean_chip
from verify.spec.cuts import AnyCut, Directions, Drilling, Milling, Shaping, SinglePointCut

AXES = "xyz"
TURNS = 8  # directions of a milling cutter's force


class CutForce(NamedTuple):
    parts: Sequence[Term]  # along x, y and z
    detail: Text | None = None  # what tells it from the cut's other directions


class ResolvedCut(NamedTuple):
    chip: cutting.Chip
    force: Symbol  # the cutting force, with any factor on the loads
    directions: Sequence[CutForce]


class UsualDirections(NamedTuple):
    """What the guide and the load case imply of a cut's directions."""

    radial_axis: str | None  # of a turned part
    travel: str | None

    def of(self, cut: SinglePointCut) -> tuple[str, str | None]:
        """Return the directions of the cutting force and, if it is known, the passive force."""
        if isinstance(cut, Shaping):
            return "+x" if self.travel == "-x" else cut.usual_cutting, "+z"
        return cut.usual_cutting, self.radial_axis and f"-{self.radial_axis}"


MACHINE_DIRECTIONS = UsualDirections("y", None)  # a saddle's, in the machine's coordinates


def resolve_cut(
    cut: AnyCut, factored: Callable[[Symbol], Symbol], usual: UsualDirections
) -> ResolvedCut:
    chip, work = _chip(cut), cut.material
    constants = ((work.k_c, work.m_c), (work.k_f, work.m_f), (work.k_p, work.m_p))
    law = cutting.Kienzle(cut.factor, *((known(k), known(m)) for k, m in constants))
    if isinstance(cut, Drilling):
        thrust = factored(chip.force("F_c", _("Thrust of the drill"), law.factor, *law.cutting))
        return ResolvedCut(chip, thrust, [CutForce(_vector({cut.axis: thrust}))])
    if isinstance(cut, SinglePointCut):
        F_c, F_f, F_p = map(factored, law.forces(chip, cut.entering_angle))
        return ResolvedCut(chip, F_c, list(_single_point(cut, F_c, F_f, F_p, usual)))
    arc = engagement(cut.width, cut.diameter)
    cutter = Cutter(law, cut.depth, cut.feed, cut.entering_angle, arc, cut.teeth)
    F_a, F_p = map(factored, cutter.greatest_forces())
    return ResolvedCut(chip, F_a, list(_milling(cut, covering(F_a, TURNS), F_p)))


def _chip(cut: AnyCut) -> cutting.Chip:
    kappa = cut.entering_angle
    if isinstance(cut, SinglePointCut):
        return cutting.turning_chip(cut.depth, cut.feed, kappa)
    if isinstance(cut, Milling):
        return mean_chip(cut.depth, cut.feed, kappa, cut.width, cut.diameter)
    return cutting.drilling_chip(cut.feed, kappa, cut.diameter)


def _vector(by_way: dict[str, Term]) -> list[Term]:
    """Return a vector from forces keyed by direction, such as -z."""
    signed = {way[1]: -force if way[0] == "-" else force for way, force in by_way.items()}
    return [signed.get(axis, Constant(0)) for axis in AXES]


def _shown(way: str) -> str:
    return way.replace("-", "−")


def _single_point(
    cut: SinglePointCut, F_c: Term, F_f: Term, F_p: Term, usual: UsualDirections
) -> Iterator[CutForce]:
    """Yield the forces in every direction that the spec leaves open."""
    given = cut.directions or Directions({})
    cutting_way, passive_way = usual.of(cut)
    along_c = given.cutting or cutting_way
    square = [sign + axis for axis in AXES if axis != along_c[1] for sign in "+-"]
    taken = (along_c[1], given.feed and given.feed[1])
    passive = given.passive or (
        passive_way if passive_way and passive_way[1] not in taken else None
    )
    ways = product([passive] if passive else square, [given.feed] if given.feed else square)
    for along_p, along_f in (each for each in ways if each[0][1] != each[1][1]):
        detail = _("the feed force toward {way}", way=_shown(along_f))
        if not passive:
            other = _("the passive force toward {way}", way=_shown(along_p))
            detail = _("{first}, {other}", first=other, other=detail)
        yield CutForce(_vector({along_c: F_c, along_p: F_p, along_f: F_f}), detail)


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
