"""A 1,000 × 1,000 design map: each variant's cost, against one `yaml.safe_load` of its spec."""

import timeit
from importlib.util import find_spec
from math import pi
from pathlib import Path
from statistics import median

import yaml

import verify
from tests.benchmarks._measuring import EXAMPLE, FLAT_SADDLE, Figure, interleaved, slideway

STEPS = 1000
# Each grid has variants that pass, that fail and that cannot be made.
MAPS = {
    "iron": (EXAMPLE, "guide.width=40mm:100mm", "guide.length=300mm:1000mm"),
    "tribokinetic": (FLAT_SADDLE, "guide.width=15mm:60mm", "grooves.pitch=1mm:100mm"),
}


def run(scratch):
    for name, (spec, *ranges) in MAPS.items():
        options = [f"--vary={each}:{STEPS}" for each in ranges]
        command = slideway("sweep", spec, *options, "-o", scratch / "map.png")
        interleaved([slideway("sweep", spec, f"--vary={ranges[0]}:2", *command[-2:])], 1, scratch)
        loads, costs = [], []
        for _ in range(3):
            loads.append(load_time(spec))
            costs += interleaved([command], 1, scratch, warm=False)
        variant, load = median(cost.wall for cost in costs) / STEPS**2, median(loads)
        times = f"{variant * 1e6:.1f} µs a variant against {load * 1e6:.0f} µs"
        yield Figure(name, variant / load, 0.01, "×", times)
        yield Figure("peak memory", max(cost.memory for cost in costs), 1000, "MB")
        if spec == EXAMPLE:
            yield from beside_efficalc(variant)


def load_time(spec):
    text = Path(spec).read_text(encoding="utf-8")
    return typical_time(lambda: yaml.safe_load(text))


def typical_time(work):
    return median(timeit.repeat(work, number=1, repeat=200))


def beside_efficalc(variant):
    if not find_spec("efficalc"):
        print("  efficalc is not installed, so is not compared: pip install -e '.[benchmark]'")
        return
    from efficalc.calculation_runner import CalculationRunner

    def evaluate():
        results = CalculationRunner(efficalc_sheet).calculate_results("dict")
        return {name: each.result() for name, each in results.items()}

    found, ours = evaluate(), verify.check(EXAMPLE).values
    for name, key in (("p_0", "pressure.peak"), ("S", "life.distance")):
        assert abs(found[name] / ours[key].value - 1) < 1e-3, f"{key} is not a like calculation"
    theirs = typical_time(evaluate)
    times = f"{variant * 1e6:.1f} µs a variant against {theirs * 1e6:.0f} µs an evaluation"
    yield Figure("efficalc", variant / theirs, 1, "×", times)


def efficalc_sheet():
    """The example's pressure and life, in N, mm and s. The base's wear is left out."""
    from efficalc import Calculation, Comparison, Input, sqrt

    l, b, count = Input("l", 700), Input("b", 60), Input("n", 2)
    h, r, l_g, k = Input("h", 0.4), Input("r", 2), Input("l_g", 50), Input("k", 7)
    c_w, f, H, nu = Input("c_w", 2e-8), Input("f", 0.1), Input("H", 1863.26), Input("nu", 115.78)
    u, hours = Input("u", 0.08), Input("T", 20_000)
    R = Calculation("R", l_g**2 / (8 * h))
    theta = Calculation("theta", 2 * pi * h * sqrt(R * r) / (b * k))
    worn = Calculation("theta_u", theta * (h - u) / h)
    speed = rate = 0
    cases = [(38e3, 3200e3, 500 / 60, 0.6), (16e3, 900e3, 4000 / 60, 0.25), (16e3, 1600e3, 0, 0.15)]
    for n, case in enumerate(cases):
        F, M, V, t = (Input(f"{name}_{n}", x) for name, x in zip("FMVt", case, strict=True))
        Comparison(Calculation(f"e_{n}", M / F), "<", l / 2)
        plain = Calculation(f"q_{n}", (F / (b * l) + 6 * M / (b * l**2)) / count)
        peak = Calculation(f"p_{n}", plain / (1 - theta), result_check=True)
        Comparison(peak, "<=", 2 if case[2] < 50 else 5)
        speed = t * V + speed
        rate = t * V * c_w * f * plain / H * V * b / nu + rate
    mean = Calculation("V_m", speed)
    # With ball grooves and this law the life integral has a closed form.
    S = Calculation("S", u * (1 - (theta + worn) / 2) * mean / rate / 1e6, result_check=True)
    Comparison(S, ">=", hours * 3600 * mean / 1e6)
