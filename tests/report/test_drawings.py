"""A carriage's views are to scale, and show what was solved."""

import re

import pytest
from pytest import approx

from tests.designs import box, calculation, cutting
from tests.report.reading import html_of, of_class, parsed
from verify.language import PLAIN
from verify.report.pressure_map import pressure_map
from verify.report.views import views_of


def spots(canvas, pen):
    paths = (stroke.path for stroke in canvas.strokes if stroke.pen == pen)
    return [[tuple(map(float, x.split())) for x in re.findall(r"[ML]([^MLZ]+)", p)] for p in paths]


def labels(canvas):
    return [label.text for label in canvas.labels]


def test_the_section_is_to_scale_hatched_and_dimensioned():
    section = views_of(calculation(box()), PLAIN).section
    (left, inner), (other, _right), (top, bottom), *_others = spots(section, "face")
    width = abs(inner[0] - left[0])
    assert abs(other[0] - left[0]) / width == approx(200 / 50, rel=0.01)
    assert abs(top[1] - bottom[1]) / width == approx(30 / 50, rel=0.01)
    hatching = spots(section, "hatch")
    assert hatching and all(hatching)
    assert "B = 200 mm" in labels(section)


def test_the_side_view_has_the_stroke_gravity_and_the_loads():
    spec = cutting({"stroke": "300 mm"}, operation="turning", depth="2 mm", feed="1 mm/rev")
    said = labels(views_of(calculation(spec), PLAIN).side)
    assert {"l_t = 300 mm", "g", "table: 980.7 N"} <= set(said)
    assert any(each.startswith("cut: ") for each in said)


@pytest.mark.parametrize(("x", "share"), [(0, 1), (100, 0.75)])
def test_the_map_shades_the_length_that_bears(x, share):
    """A load at l/4 from the middle bears on 3·(l/2 − l/4)."""
    spec = box({"clearance": "0.5 mm"}, at=(x, 0, 0))
    canvas = pressure_map(calculation(spec).analysis.solved, PLAIN)
    bearing, whole = ([x for x, _y in spots(canvas, pen)[0]] for pen in ("band-0", "edge"))
    assert (max(bearing) - min(bearing)) / (max(whole) - min(whole)) == approx(share, abs=0.002)


def test_page_1_has_the_section():
    (summary,) = of_class(parsed(html_of(box())), "summary")
    assert of_class(summary, "sketch")
