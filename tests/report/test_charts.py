"""The charts: their scales, their text, and their places in the report."""

import io
from itertools import combinations
from xml.etree import ElementTree

import numpy as np
import pdfplumber
import pytest
from markupsafe import Markup
from PIL import ImageFont

from tests.designs import calculation
from tests.report.reading import CASES, DATE, EXAMPLES
from tests.report.test_content import HOSTILE
from verify.base import _, verbatim
from verify.formula import Curve
from verify.formula.units import KM, UM
from verify.language import PLAIN, Style
from verify.pdf.axes import AxisScale
from verify.pdf.fonts import FONTS
from verify.pdf.plot import Axis, Chart, Plot
from verify.pdf.printing import PrintJob
from verify.report.chart_rows import chart_rows
from verify.report.charts import charts_by_check

SVG = "{http://www.w3.org/2000/svg}"
CAPTION = _("Wear")


def plot_of(*y, label=None):
    plot = Plot(PLAIN, Axis(label or _("Distance"), KM), Axis(_("Wear"), UM))
    plot.curve(Curve(1e6 * np.arange(len(y)), 1e-3 * np.array(y)), label)
    return plot


def texts(chart):
    return list(ElementTree.fromstring(chart.svg).iter(f"{SVG}text"))


@pytest.mark.parametrize(
    ("values", "logarithmic", "ticks"),
    [
        ([0, 97], False, [0, 20, 40, 60, 80]),
        ([-240, 240], False, [-200, -100, 0, 100, 200]),
        ([0, 0], False, [-1, -0.5, 0, 0.5, 1]),
        ([0, 1, np.inf, np.nan], False, [0, 0.2, 0.4, 0.6, 0.8, 1]),
        ([0, 70, 600], True, [100, 200, 500]),
        ([0.5, 3000], True, [1, 10, 100, 1000]),
    ],
)
def test_ticks_are_round_and_within_the_scale(values, logarithmic, ticks):
    scale = AxisScale.around(np.array(values, dtype=float), logarithmic=logarithmic)
    assert scale.ticks() == pytest.approx(ticks)


def test_a_point_is_drawn_where_its_ticks_say():
    plot = plot_of(0, 50, 100)
    plot.point(1e6, 0.075)
    chart = plot.chart(CAPTION)
    dot = ElementTree.fromstring(chart.svg).find(f"{SVG}circle")
    ticks = {each.text: each for each in texts(chart)}
    assert float(dot.get("cx")) == pytest.approx(float(ticks["1"].get("x")), abs=0.2)
    assert float(dot.get("cy")) == pytest.approx(float(ticks["75"].get("y")) - 2.5, abs=0.2)


def test_a_value_below_zero_stays_on_the_chart():
    assert "-50" in [each.text for each in texts(plot_of(-60, 100).chart(CAPTION))]


def test_users_text_stays_text():
    words = f"{HOSTILE} </text></svg>"
    chart = plot_of(0, 1, label=verbatim(words)).chart(CAPTION)
    assert {each.text for each in texts(chart)} >= {words, f"{words}, km"}
    assert not [each for each in ElementTree.fromstring(chart.svg).iter() if "script" in each.tag]
    page = f"<html><head></head><body>{chart.svg}</body></html>"
    with pdfplumber.open(io.BytesIO(PrintJob(page, {}, {}, DATE).pdf())) as pdf:
        assert "<script>alert(1)</script>" in "".join(x["text"] for x in pdf.pages[0].chars)


def extent(text, font):
    """Its left, top, right and bottom, by the font's own widths."""
    size = float(text.get("font-size", 7))
    length, x, y = (
        font.getlength(text.text) * size / 100,
        float(text.get("x")),
        float(text.get("y")),
    )
    if turned := text.get("transform"):
        x, y = map(float, turned.removeprefix("translate(").partition(")")[0].split())
        return x - 0.8 * size, y - length / 2, x + 0.2 * size, y + length / 2
    x -= length * {"start": 0, "middle": 0.5, "end": 1}[text.get("text-anchor")]
    return x, y - 0.7 * size, x + length, y


@pytest.mark.parametrize("style", [Style(), Style("uk"), Style("uk", "us")], ids=str)
@pytest.mark.parametrize(
    "spec", [*EXAMPLES, CASES / "accuracy" / "worn-near-the-chuck.yaml"], ids=lambda x: x.stem
)
def test_no_label_is_clipped_or_overlaps_another(spec, style):
    font = ImageFont.truetype(FONTS[0].path, 100)
    charts = [x for each in charts_by_check(calculation(spec), style).values() for x in each]
    for chart in (each for each in charts if 'class="chart"' in each.svg):
        width, height = map(float, ElementTree.fromstring(chart.svg).get("viewBox").split()[2:])
        boxes = [(x.text, extent(x, font)) for x in texts(chart) if not x.get("font-size")]
        for words, (left, top, right, bottom) in boxes:
            assert min(left, top, width - right, height - bottom) > -0.5, words
        for (one, a), (other, b) in combinations(boxes, 2):
            assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1], (one, other)


def test_small_charts_are_paired_and_one_left_over_fills_its_row():
    small, wide = plot_of(0, 1).chart(CAPTION), Chart(Markup(), CAPTION, is_wide=True)
    rows = chart_rows({1: [small], 2: [wide], 3: [small, small], 4: [small], 5: [small]})
    sections = {n: [[each.section for each in row] for row in own] for n, own in rows.items()}
    assert sections == {1: [], 2: [[2]], 3: [[3, 3]], 4: [[1, 4]], 5: [[5]]}
    assert 'width="490pt"' in rows[5][0][0].chart.svg
