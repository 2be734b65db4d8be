"""`check --suggest` of a failing box way with 50 milling cases, against its plain check."""

import yaml

from tests.benchmarks._measuring import ROOT, Figure, interleaved, slideway, time_ratios


def box_way(count):
    """The milling table with cuts from 3 mm deep to 8 mm, of which the deepest fail."""
    spec = yaml.safe_load((ROOT / "specs" / "milling-table.yaml").read_bytes())
    case, depths = spec["loads"][0], (3 + 5 * n / (count - 1) for n in range(count))
    spec["loads"] = [
        case | {"name": f"cut {n}", "cut": case["cut"] | {"depth": f"{depth:.4g} mm"}}
        for n, depth in enumerate(depths)
    ]
    return spec


def run(scratch):
    (spec := scratch / "box-way.yaml").write_text(yaml.safe_dump(box_way(50)))
    checks = [slideway("check", spec, "--format", "json", *more) for more in (["--suggest"], [])]
    advised, plain = interleaved(checks, 5, scratch)
    yield from time_ratios(advised, plain, 2)
    yield Figure("memory", advised.memory, 400, "MB")
