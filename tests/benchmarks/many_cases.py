"""A report of a Moglice saddle with ten times the load cases."""

import yaml

from tests.benchmarks._measuring import FLAT_SADDLE, interleaved, slideway, time_ratios


def spec_with(count):
    """Its pressures straddle both the law's threshold and the start of its tested range."""
    spec = yaml.safe_load((FLAT_SADDLE).read_bytes())
    spec["loads"] = [
        {
            "name": f"operation {n + 1}",
            "force": f"{5 + 80 * n / count:.2f} kN",
            "moment": f"{100 + n % 7 * 20} N m",
            "speed": f"{0.1 + n % 5 / 10:.1f} m/min",
            "time_share": f"{100 / count:.6f} %",
        }
        for n in range(count)
    ]
    return spec | {"limits": {"pressure": "4 MPa"}}


def run(scratch):
    commands = []
    for count in (150, 15):
        (path := scratch / f"{count}.yaml").write_text(yaml.safe_dump(spec_with(count)))
        commands.append(slideway("report", path, "-o", scratch / "cases.pdf"))
    yield from time_ratios(*interleaved(commands, 3, scratch), 6)
