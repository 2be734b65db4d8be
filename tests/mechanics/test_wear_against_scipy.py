"""The life integral, its inverse and the base's wear, against SciPy on the equations themselves."""

from dataclasses import dataclass
from math import pi, sqrt

import pytest
from scipy.integrate import quad, solve_ivp

from tests.designs import HALF_GROOVED, flat, load, tribokinetic, values, wearing

CLOSED = {"depth": "1 mm", "path_radius": "200 mm", "pitch": "5 mm"}
GROOVES = {
    "triangular": (HALF_GROOVED, lambda d: d / 2),
    "nearly touching": ({**HALF_GROOVED, "pitch": "2.002 mm"}, lambda d: d / 1.001),
    "ball": (
        {"type": "ball", "ball_radius": "2 mm", **CLOSED},
        lambda d: 2 * pi * d * sqrt(200 * 2) / 250,
    ),
    "cone": (
        {"type": "cone", "half_angle": "45 deg", **CLOSED},
        lambda d: 8 * sqrt(2) / 3 * d * sqrt(200 * d) / 250,
    ),
}


@dataclass
class Problem:
    """Laws are (m, τ₀) with B = 1e9 and f = 0.1; the cases share the distance equally."""

    slider: tuple[float, float]
    base: tuple[float, float] = (2, 0.02)
    pressures: tuple[float, ...] = (1,)
    grooves: str = "triangular"
    allowed: float = 0.5  # mm
    target: float = 100  # km

    def ours(self):
        share = f"{100 / len(self.pressures)} %"
        loads = [load(f"{20 * p!r} kN", time_share=share) for p in self.pressures]
        spec = flat({"stroke": "400 mm"}, grooves=GROOVES[self.grooves][0], loads=loads)
        life = {"allowable_wear": f"{self.allowed} mm", "target": f"{self.target} km"}
        return values(wearing(spec, tribokinetic(*self.slider), tribokinetic(*self.base), **life))

    def rate(self, law, u):
        """In mm per km."""
        m, tau_0 = law
        lands = 1 - GROOVES[self.grooves][1](max(1 - u, 0))
        each = [max(0.1 * p / lands / tau_0 - 1, 0) ** m for p in self.pressures]
        return 1e-3 * sum(each) / len(each)

    def until_worn(self, per_km):
        def per_mm(u):
            return per_km(u) / self.rate(self.slider, u)

        breaks = [self.allowed * x for x in (1e-4, 1e-3, 1e-2, 0.1, 0.5, 0.9, 0.99, 0.999)]
        return quad(per_mm, 0, self.allowed, points=breaks, limit=500, epsabs=0, epsrel=1e-8)[0]

    def at_target(self):
        def rates(_s, wear):
            return self.rate(self.slider, wear[0]), self.rate(self.base, wear[0])

        run = solve_ivp(rates, (0, self.target), [0, 0], "DOP853", rtol=1e-11, atol=1e-15)
        return list(1e3 * run.y[:, -1])


# On the triangular grooves τ = 0.2 MPa/(1 + u/mm), so a threshold of 0.125 is met at 0.6 mm.
WEARING_OUT = {
    **{name: Problem((1.9, 0.05), grooves=name) for name in GROOVES},
    **{
        f"past {name}": Problem((1.9, 0.05), grooves=name, allowed=1.7, target=2e3)
        for name in GROOVES
    },
    "steep law": Problem((8, 0.05), grooves="ball", target=1),
    "just short of stalling, m > 1": Problem((1.9, 0.125), allowed=0.5999, target=1e6),
    "just short of stalling, m < 1": Problem((0.5, 0.125), allowed=0.5999, target=1e3),
    "cases drop out": Problem((0.3, 0.125), pressures=(0.7, 0.8, 0.9, 2), target=600),
    "one case barely wears": Problem((1.9, 0.125), pressures=(0.9, 1.26), allowed=1.2, target=1e5),
    "base stops early": Problem((1.9, 0.05), base=(1, 0.19)),
    "base stops midway, m < 1": Problem((1.9, 0.05), base=(0.3, 0.16)),
    "base stops case by case": Problem((2, 0.05), base=(0.5, 0.15), pressures=(0.8, 0.9, 1)),
}
STALLING = {
    "m > 1": Problem((1.9, 0.125), allowed=0.8, target=1e5),
    "m > 1, very far": Problem((1.9, 0.125), allowed=0.8, target=1e8),
    "m = 1": Problem((1, 0.125), allowed=0.8, target=1e4),
    "m = 1, very far": Problem((1, 0.125), allowed=0.8, target=1e6),
    "m < 1, on the way": Problem((0.5, 0.125), allowed=0.8, target=1e3),
    "m < 1, stalled": Problem((0.5, 0.125), allowed=0.8, target=1e4),
    "m < 1, on cones": Problem((0.2, 0.11), grooves="cone", allowed=0.9, target=1e4),
    "the base stalls too": Problem((0.5, 0.125), base=(0.5, 0.125), allowed=0.8, target=1e4),
    "from the start": Problem((1.9, 0.3)),
}


@pytest.mark.parametrize("problem", WEARING_OUT.values(), ids=list(WEARING_OUT))
def test_life_and_base_wear_by_then(problem):
    ours = problem.ours()
    base = 1e3 * problem.until_worn(lambda u: problem.rate(problem.base, u))
    assert ours["life.distance"] == pytest.approx(problem.until_worn(lambda u: 1), rel=1e-4)
    assert ours["wear.base_at_life"] == pytest.approx(base, rel=1e-4)


@pytest.mark.parametrize(
    "problem", (WEARING_OUT | STALLING).values(), ids=list(WEARING_OUT | STALLING)
)
def test_wear_at_the_target(problem):
    ours = problem.ours()
    found = [ours["wear.at_target"], ours["wear.base_at_target"]]
    assert found == pytest.approx(problem.at_target(), rel=1e-4)


@pytest.mark.parametrize("problem", STALLING.values(), ids=list(STALLING))
def test_wear_that_stalls_sets_no_limit(problem):
    assert problem.ours()["life.distance"] is None
