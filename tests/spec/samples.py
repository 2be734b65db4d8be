"""Specs as text, and ways to alter them."""

from pathlib import Path

from verify.engine import check_bytes
from verify.spec.library_file import built_in

EXAMPLES = sorted((Path(__file__).parents[2] / "specs").glob("*.yaml"))

FLAT = """\
guide:
  type: flat
  length: 500 mm
  width: 50 mm
materials:
  slider: moglice
  base: sch25
loads:
  - name: cut
    force: 30 kN
    speed: 5 mm/s
"""
BUSH = FLAT.replace("flat", "cylindrical").replace(
    "width: 50 mm", "diameter: 50 mm\n  radial_clearance: 0.1 mm"
)
LIFE = "life: {allowable_wear: 0.1 mm, target: 100 h}\n"


def edited(old, new, spec=FLAT):
    assert spec.count(old) == 1
    return spec.replace(old, new)


def checked(spec, library=None):
    data = spec if isinstance(spec, bytes) else spec.encode()
    return check_bytes(data, library or built_in()).result


def faults(spec):
    return [(each.code, each.line) for each in checked(spec).messages if each.severity == "error"]
