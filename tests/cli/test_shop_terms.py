"""Answers in the reader's own units and words, on the 14-inch lathe."""

import json
import re
from pathlib import Path

import pytest

from tests.designs import flat, wearing

LATHE = (Path(__file__).parents[2] / "specs" / "lathe-14-inch.yaml").read_text()


@pytest.fixture
def lathe(slideway):
    def at(depth, name="lathe.yaml"):
        Path(name).write_text(LATHE.replace("0.150 in", f"{depth} in"))
        return name

    return at


def test_how_deep_may_i_cut(slideway, lathe):
    said = slideway("solve", lathe(0.15), "--for", "loads.roughing.cut.depth").stdout
    depth = float(re.match(r"Depth of cut in roughing at most ([\d.]+) in: pressure", said)[1])
    # The answer has three figures, as the lathe's wear is stepwise.
    assert [slideway("check", lathe(x)).exit_code for x in (depth, depth * 1.01)] == [0, 1]


def test_a_failure_comes_first_in_us_units_and_json_stays_in_si(slideway, lathe):
    text = slideway("check", lathe(0.4), "--units", "us").stdout
    assert ": fail: pressure: " in text.splitlines()[1]
    assert "290.1 psi" in text and "MPa" not in text and "loads.0" not in text
    us, si = (slideway("check", lathe(0.4), "--format", "json", "--units", x) for x in ("us", "si"))
    assert us.stdout == si.stdout


def test_a_diff_in_us_units(slideway, lathe):
    text = slideway("diff", lathe(0.15), lathe(0.2, "new.yaml"), "--units", "us").stdout
    assert "depth of cut in roughing: 0.15 in → 0.2 in" in text
    assert "290.1 psi" in text and "MPa" not in text


@pytest.mark.parametrize(
    ("life", "said"),
    [
        ({"target": "1000 h"}, "2778 h"),
        ({"target": "1 year", "usage": "1000 h/year"}, "2.778 years"),
        ({"target": "100000 strokes"}, "500 000 strokes"),
    ],
)
def test_the_life_is_given_in_the_targets_own_unit(slideway, life, said):
    """100 km at 10 mm/s, in strokes of 100 mm."""
    Path("a.yaml").write_text(json.dumps(wearing(flat({"stroke": "100 mm"}), **life)))
    row = next(x for x in slideway("check", "a.yaml").stdout.splitlines() if "wear_life" in x)
    assert said in " ".join(row.split())
