"""The charts: their scales, their text, and their places in the report."""

import io
import re
from concurrent.futures import ThreadPoolExecutor
from itertools import combinations
from xml.etree import ElementTree

import matplotlib
import numpy as np
import pdfplumber
import pytest
from markupsafe import Markup
from PIL import ImageFont

from tests.report.reading import CASES, DATE, EXAMPLES, HOSTILE, result_of
from verify.base import _, verbatim
from verify.engine import calculation_of
from verify.formula import Curve
from verify.formula.units import KM, UM
from verify.language import PLAIN, Style
from verify.pdf.colours import ACCENT, INK
from verify.pdf.fonts import FONTS
from verify.pdf.plot import Axis, Chart, Plot, stacked
from verify.pdf.printing import PrintJob
from verify.report.chart_rows import chart_rows
from verify.report.charts import charts_by_check

SVG = "{http://www.w3.org/2000/svg}"
CAPTION = _("Wear")


def plot_of(*y, label=None, style=PLAIN, shaded=False, **scale):
    """A curve of these values in µm, at 0, 1, 2… km."""
    plot = Plot(style, Axis(label or _("Distance"), KM), Axis(_("Wear"), UM), **scale)
    plot.curve(Curve(1e6 * np.arange(len(y)), 1e-3 * np.array(y)), label, shaded=shaded)
    return plot


def elements(svg, tag):
    return list(ElementTree.fromstring(svg).iter(SVG + tag))


def texts(chart):
    return elements(chart.svg, "text")


def y_ticks(chart):
    """The height of each label's middle, by its text. Only these labels are set flush right."""
    labels = (x for x in texts(chart) if x.get("text-anchor") == "end")
    return {each.text: float(each.get("y")) - 2.5 for each in labels}


def numbers_in(text):
    return [float(each) for each in re.findall(r"-?[\d.]+", text)]


def stroked(chart, *pen):
    paths = elements(chart.svg, "path")
    return [x.get("d") for x in paths if (x.get("stroke"), x.get("stroke-width")) == pen]


@pytest.mark.parametrize(
    ("values", "logarithmic", "ticks"),
    [
        ([0, 80], False, "0 20 40 60 80"),
        ([-200, 200], False, "-200 -100 0 100 200"),
        ([-0.3, 0.1], False, "-0.3 -0.2 -0.1 0 0.1"),
        ([1000, 1010], False, "1000 1002.5 1005 1007.5 1010"),
        ([0, 0], False, "-1 -0.5 0 0.5 1"),
        ([90, 90 + 1e-11], False, "86 88 90 92 94"),
        ([0, 4, np.inf, np.nan], False, "0 1 2 3 4"),
        ([np.nan, np.inf], False, "0 0.25 0.5 0.75 1"),
        ([0, 4e300], False, "0 1×10³⁰⁰ 2×10³⁰⁰ 3×10³⁰⁰ 4×10³⁰⁰"),
        ([-1, 0, 70, 600], True, "100 200 500"),
        ([0.5, 3000], True, "1 10 100 1000"),
        ([200, 350], True, "200 250 300 350"),
        ([10, 10], True, "5 10 20"),
        ([0, 0], True, "1 2 5 10"),
        ([1e-250, 1e250], True, "1×10⁻²⁰⁰ 1×10⁻¹⁰⁰ 1 1×10¹⁰⁰ 1×10²⁰⁰"),
        ([1e-290, 1e290], True, "1×10⁻³⁰⁰ 1×10⁻²⁰⁰ 1×10⁻¹⁰⁰ 1 1×10¹⁰⁰ 1×10²⁰⁰ 1×10³⁰⁰"),
    ],
)
def test_ticks_are_round_and_within_the_scale(values, logarithmic, ticks):
    chart = plot_of(*values, logarithmic=logarithmic, shaded=True).chart(CAPTION, from_zero=False)
    assert list(y_ticks(chart)) == ticks.split()


def test_ticks_are_in_the_readers_format():
    small, large = (plot_of(*y, style=Style("uk")).chart(CAPTION) for y in ([-1, 1], [0, 8e7]))
    assert list(y_ticks(small)) == ["−1", "−0,5", "0", "0,5", "1"]
    assert list(y_ticks(large)) == ["0", "2×10⁷", "4×10⁷", "6×10⁷", "8×10⁷"]


@pytest.mark.parametrize("scale", [{}, {"downward": True}, {"logarithmic": True}], ids=str)
def test_a_point_is_drawn_where_its_ticks_say(scale):
    plot = plot_of(10, 50, 100, **scale)
    plot.point(1e6, 0.05)
    chart = plot.chart(CAPTION)
    [dot] = (x for x in elements(chart.svg, "path") if x.get("fill") == INK)
    [x] = (float(each.get("x")) for each in texts(chart) if each.text == "1")
    ticks = y_ticks(chart)
    assert numbers_in(dot.get("transform")) == pytest.approx([x, ticks["50"]], abs=0.3)
    assert (ticks["100"] > ticks["50"]) == ("downward" in scale)


def test_levels_and_uprights_run_right_across():
    plot = plot_of(0, 50, 100)
    plot.level(0.075, None)
    plot.upright(1e6, _("target"))
    chart = plot.chart(CAPTION)
    (_x, bottom, _x, top), (left, _y, right, _y) = map(numbers_in, stroked(chart, INK, "0.6"))
    level, upright, _in_legend = map(numbers_in, stroked(chart, INK, "0.9"))
    y, x = y_ticks(chart)["75"], (left + right) / 2
    assert level == pytest.approx([left, y, right, y], abs=0.3)
    assert upright == pytest.approx([x, bottom, x, top], abs=0.3)


@pytest.mark.parametrize(("gap", "logarithmic"), [(np.nan, False), (np.inf, False), (0, True)])
def test_a_curve_is_broken_where_it_has_no_value(gap, logarithmic):
    plot = plot_of(1, 2, gap, 4, 5, logarithmic=logarithmic, shaded=True)
    plot.level(gap, None)
    chart = plot.chart(CAPTION)
    [curve] = stroked(chart, ACCENT, "1.4")
    assert re.findall("[A-Z]", curve) == ["M", "L", "M", "L"]
    assert not any(stroked(chart, INK, "0.9"))


def test_stacked_plots_share_one_x_axis():
    labels = [each.text for each in elements(stacked([plot_of(7, 8), plot_of(*[9] * 6)]), "text")]
    assert [labels.count(each) for each in ("Wear, µm", "Distance, km", "5")] == [2, 1, 1]


def test_a_chart_has_no_id_or_style_that_could_clash_or_be_refused():
    plot = plot_of(0, 1, label=CAPTION, shaded=True)
    plot.numbered_curve(Curve(np.array([0, 1e6]), np.array([0, 1e-3])), 1)
    parts = list(ElementTree.fromstring(plot.chart(CAPTION).svg).iter())
    assert {each.tag.removeprefix(SVG) for each in parts} == {"svg", "path", "text"}
    assert not {"id", "style", "clip-path"} & {name for each in parts for name in each.attrib}
    assert {each.get("font-family") for each in parts} == {"Slideway Sans", None}


def test_the_callers_settings_neither_change_a_chart_nor_are_changed_by_threads():
    def drawn(_number):
        return plot_of(0, 1, label=CAPTION).chart(CAPTION).svg

    usual = drawn(0)
    own = {"font.size": 20, "text.usetex": True, "savefig.bbox": "tight", "axes.grid.axis": "x"}
    with matplotlib.rc_context(own), ThreadPoolExecutor(4) as threads:
        before = matplotlib.rcParams.copy()
        assert set(threads.map(drawn, range(8))) == {usual}
        assert matplotlib.rcParams.copy() == before


def test_a_value_below_zero_stays_on_the_chart():
    assert "-50" in [each.text for each in texts(plot_of(-60, 100).chart(CAPTION))]


def test_users_text_stays_text():
    words = f"_{HOSTILE} $x^2$ & </text></svg>"
    chart = plot_of(0, 1, label=verbatim(words)).chart(CAPTION)
    assert {each.text for each in texts(chart)} >= {words, f"{words}, km"}
    assert not [each for each in ElementTree.fromstring(chart.svg).iter() if "script" in each.tag]
    page = f"<html><head></head><body>{chart.svg}</body></html>"
    with pdfplumber.open(io.BytesIO(PrintJob(page, {}, {}, DATE).pdf())) as pdf:
        assert "<script>alert(1)</script>" in "".join(x["text"] for x in pdf.pages[0].chars)


def test_a_character_that_the_font_lacks_is_left_to_the_page():
    chart = plot_of(0, 1, label=verbatim("導軌")).chart(CAPTION)
    assert "導軌" in [each.text for each in texts(chart)]


def extent(text, font):
    """Its left, top, right and bottom, by the font's own widths."""
    size, x, y = (float(text.get(name).removesuffix("px")) for name in ("font-size", "x", "y"))
    length = font.getlength(text.text) * size / 100
    if text.get("transform").startswith("rotate(-90"):
        return x - 0.8 * size, y - length / 2, x + 0.2 * size, y + length / 2
    x -= length * {"start": 0, "middle": 0.5, "end": 1}[text.get("text-anchor")]
    return x, y - 0.7 * size, x + length, y


def assert_legible(chart):
    """The numbers on curves are smaller than the labels, and may lie anywhere."""
    font = ImageFont.truetype(FONTS[0].path, 100)
    width, height = map(float, ElementTree.fromstring(chart.svg).get("viewBox").split()[2:])
    boxes = [(x.text, extent(x, font)) for x in texts(chart) if x.get("font-size") == "7px"]
    assert boxes
    for words, (left, top, right, bottom) in boxes:
        assert min(left, top, width - right, height - bottom) > -0.5, words
    for (one, a), (other, b) in combinations(boxes, 2):
        assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1], (one, other)


def test_the_margins_make_room_for_long_labels():
    plot = plot_of(1000.0001, 1000.0002)
    plot.upright(1e11, _("target"))
    chart = plot.chart(CAPTION, from_zero=False)
    assert {"100 000", "1000.000125"} <= {each.text for each in texts(chart)}
    assert_legible(chart)


@pytest.mark.parametrize("style", [Style(), Style("uk"), Style("uk", "us")], ids=str)
def test_no_label_is_clipped_or_overlaps_another(style):
    charts = [
        chart
        for spec in (*EXAMPLES, CASES / "accuracy" / "worn-near-the-chuck.yaml")
        for of_a_check in charts_by_check(calculation_of(result_of(spec)), style).values()
        for chart in of_a_check
        if 'class="chart"' in chart.svg
    ]
    assert charts
    for chart in charts:
        assert_legible(chart)


def test_small_charts_are_paired_and_one_left_over_fills_its_row():
    small, wide = plot_of(0, 1).chart(CAPTION), Chart(Markup(), CAPTION, is_wide=True)
    rows = chart_rows({1: [small], 2: [wide], 3: [small, small], 4: [small], 5: [small]})
    sections = {n: [[each.section for each in row] for row in own] for n, own in rows.items()}
    assert sections == {1: [], 2: [[2]], 3: [[3, 3]], 4: [[1, 4]], 5: [[5]]}
    assert 'width="490pt"' in rows[5][0][0].chart.svg
