"""`check` on a large repository, against one process that merely loads its YAML."""

import random

from tests.benchmarks._measuring import Figure, interleaved, python, slideway, time_ratios

LOAD_ALL = (
    "import pathlib, sys, yaml\n"
    "for path in pathlib.Path(sys.argv[1]).rglob('*.yaml'): yaml.safe_load(path.read_bytes())"
)
SLIDERS = (
    "moglice",
    "{from: grey-iron, hardness: 200 HB}",
    "{name: Liner, wear: {law: archard, rate: 2e-7 mm3/(N m)}}",
)
GROOVES = (
    "{type: triangular, depth: 0.8 mm, half_angle: 45 deg, pitch: 30 mm}",
    "{type: ball, depth: 0.4 mm, ball_radius: 2 mm, length: 30 mm, pitch: 8 mm}",
    "{type: cone, depth: 0.5 mm, half_angle: 60 deg, length: 30 mm, pitch: 8 mm}",
)
SPEC = """\
id: slide-{number}
title: Slide {number}
guide: {{type: flat, length: {length} mm, width: {width} mm, count: 2}}
materials:
  slider: {slider}
  base: sch25
friction: 0.08
lubricant: {{grade: ISO VG 68}}
grooves: {grooves}
loads:
  - {{name: cut, force: {force:.2f} kN, moment: {moment} N m, speed: 0.3 m/min, time_share: 55 %}}
  - {{name: rapid, force: {weight:.2f} kN, speed: 6 m/min, time_share: 15 %}}
  - {{name: parked, force: {weight:.2f} kN, speed: 0 m/min, time_share: 30 %}}
life: {{allowable_wear: 0.1 mm, target: {hours} h}}
"""


def repository(folder, count):
    """Every law and groove, with duty cycles and life targets."""
    pick = random.Random(count)
    for number in range(count):
        spec = SPEC.format(
            number=number,
            length=pick.randint(400, 700),
            width=pick.randint(35, 60),
            slider=pick.choice(SLIDERS),
            grooves=pick.choice(GROOVES),
            force=pick.uniform(20, 50),
            moment=pick.randint(200, 2500),
            weight=pick.uniform(5, 12),
            hours=pick.randint(2, 20) * 1000,
        )
        path = folder / f"machine-{number // 50}" / f"slide-{number}.yaml"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(spec)
    return folder


def run(scratch):
    large, huge = repository(scratch / "large", 2000), repository(scratch / "huge", 20_000)
    checking = slideway("check", large, "--format", "json")
    ours, baseline = interleaved([checking, python("-c", LOAD_ALL, large)], 3, scratch)
    yield from time_ratios(ours, baseline, 1.5)
    checking = slideway("check", huge, "--format", "json")
    tenfold, baseline = interleaved(
        [checking, python("-c", LOAD_ALL, huge)], 1, scratch, warm=False
    )
    times = f"{tenfold.wall:.1f} s against {baseline.wall:.1f} s"
    yield Figure("20,000 specs", tenfold.wall / baseline.wall, 1.5, "×", times)
    yield Figure("peak memory", tenfold.memory, 1000, "MB")
