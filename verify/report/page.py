"""Fills the templates in, which gives the HTML of both the page and the PDF."""

import re
from collections.abc import Mapping
from functools import cache, partial

from jinja2 import FileSystemLoader, StrictUndefined
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from verify.files import bundled
from verify.formula import Symbol
from verify.formula.units import CELSIUS, DEGREE
from verify.language import DIGITS, Style, digits_apart
from verify.report import typeset
from verify.report.edition import Edition
from verify.text import Text
from verify.version import NAME, VERSION

INPUT_DIGITS = 6
# White space that shows nothing, and from which WeasyPrint would still make boxes.
BETWEEN_BLOCKS = re.compile(r"(?<=>)\s+(?=</?(?:t[dhr]|thead|table|div|li|ul|h\d)\b)")


def render(template: str, edition: Edition, fields: Mapping[str, object]) -> str:
    filled = _environment(edition.style).get_template(template)
    html = filled.render(date=edition.date.isoformat(), program=f"{NAME} {VERSION}", **fields)
    return BETWEEN_BLOCKS.sub("", html)


@cache
def _environment(style: Style) -> ImmutableSandboxedEnvironment:
    environment = ImmutableSandboxedEnvironment(
        loader=FileSystemLoader(bundled("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )

    def figure(named: Symbol, digits: int = DIGITS) -> Markup:
        return typeset.number(style, named.value / style.unit(named.unit).size, digits)

    def as_used(given: Symbol) -> Markup:
        unit = given.unit if given.unit in (DEGREE, CELSIUS) else style.coherent(given.unit)
        return typeset.amount(style, given.value, unit, INPUT_DIGITS)

    def percent(utilisation: float) -> Markup:
        digits = digits_apart(utilisation, 1, 3)
        return typeset.number(style, 100 * utilisation, digits) + f"{style.space}%"

    environment.globals["_"] = lambda template, **gaps: style.say(Text(template, gaps))
    environment.filters |= {
        "say": style.word,
        "symbol": lambda named: typeset.symbol(named.name),
        "unit": lambda named: style.say(style.unit(named.unit).label),
        "result": partial(typeset.result, style),
        "figure": figure,
        "as_used": as_used,
        "percent": percent,
    }
    return environment
