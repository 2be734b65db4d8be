"""Reads a report as its checker does: from what is printed, with a calculator."""

import datetime
import math
import re
from functools import cache
from pathlib import Path
from unittest import mock

from lxml import etree

from tests.designs import checked
from tests.spec.samples import EXAMPLES
from verify.engine import calculation_of
from verify.pdf.options import ReportOptions
from verify.report.document import report_of

CASES = Path(__file__).parents[1] / "cases"
WORKED = sorted(
    path
    for path in CASES.glob("*/*.yaml")
    if path.parent.name not in ("typed", "refused", "stacks")
)
DATE = datetime.date(2026, 3, 2)
HOSTILE = '<script>alert(1)</script> <img src="x"> {{ 7*7 }} {x} $a_b$ & %s </style>'
CALCULATOR = {
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "arcsin": math.asin,
    "arccos": math.acos,
    "arctan": math.atan,
    "lg": math.log10,
    "ln": math.log,
    "sqrt": math.sqrt,
    "floor": lambda value: math.floor(value + 1e-9),
    "π": math.pi,
    "inf": math.inf,
}


# A result keeps its calculation's searches, so every edition of a file's report shares them.
checked_once = cache(checked)


def result_of(spec):
    return checked_once(spec) if spec in EXAMPLES or spec in WORKED else checked(spec)


def html_of(spec, options=None):
    """The report's HTML, without the fonts that take most of the time to make."""
    return report_of(calculation_of(result_of(spec)), options or ReportOptions(DATE)).markup()


def without_charts(spec, style):
    """Several times quicker."""
    with mock.patch("verify.report.content.charts_by_check", return_value={}):
        return html_of(spec, ReportOptions(DATE, style))


def parsed(html):
    html = re.sub(r"</(t[dh]|li|div|h\d)>", r"\g<0> ", html)  # as the eye parts them
    return etree.HTML(html, etree.HTMLParser(remove_comments=True, huge_tree=True))


def of_class(element, name):
    return [each for each in element.iter() if name in each.get("class", "").split()]


def text_of(element):
    return " ".join("".join(element.itertext()).split())


def _keystrokes(element):
    kind = element.get("class", "")
    inner = (element.text or "") + "".join(_keystrokes(c) + (c.tail or "") for c in element)
    if element.tag == "sup":
        return f"**({inner})"
    shapes = {"fraction": "({})", "above": "({})/", "below": "({})", "root": "({})"}
    return shapes.get(kind, "{}").format(inner)


def expression(element):
    """What is printed, in Python's notation."""
    text = re.sub(r"\s", "", _keystrokes(element)).lstrip("=").replace("−", "-").replace(",", ".")
    text = re.sub(r"×10\*\*\((-?\d+)\)", r"e\1", text)
    text = re.sub(r"([\d.]+)°", r"(\1*π/180)", text)
    text = re.sub(r"\|([^|]*)\|", r"abs(\1)", text)
    for sign, keys in {
        "·": "*",
        "√": "sqrt",
        "⌊": "floor(",
        "⌋": ")",
        ";": ",",
        "∞": "inf",
    }.items():
        text = text.replace(sign, keys)
    return text


def substitutions(html):
    """Each line's title, its numbers recomputed, and its result as printed."""
    for line in of_class(parsed(html), "line"):
        for numbers in of_class(line, "numbers"):
            try:
                recomputed = eval(expression(numbers), dict(CALCULATOR))
            except ZeroDivisionError:
                recomputed = math.inf
            printed = re.match(r"-?[\d.]+(e-?\d+)?|inf", expression(of_class(line, "result")[0]))
            yield text_of(of_class(line, "about")[0]), recomputed, float(printed[0])


def agrees(recomputed, printed):
    """To half a unit in the fourth figure."""
    if printed == 0 or math.isinf(printed):
        return recomputed == printed
    last_place = 10 ** (math.floor(math.log10(abs(printed))) - 3)
    return abs(recomputed - printed) <= 0.5000001 * last_place
