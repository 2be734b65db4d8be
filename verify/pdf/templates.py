"""Fills the templates in, which gives the HTML of both the page and the PDF."""

import re
from collections.abc import Mapping
from functools import cache, partial
from pathlib import Path

from jinja2 import Environment, StrictUndefined
from markupsafe import Markup

from verify.base import NAME, VERSION, Text
from verify.formula import Symbol
from verify.formula.units import Unit
from verify.language import DIGITS, LibraryText, Style, digits_apart
from verify.pdf import sandbox, typeset
from verify.pdf.options import ReportOptions

# White space that shows nothing, and from which WeasyPrint would still make boxes.
BETWEEN_BLOCKS = re.compile(r"(?<=>)\s+(?=</?(?:t[dhr]|thead|table|div|li|ul|h\d)\b)")


def render(template: str, options: ReportOptions, fields: Mapping[str, object]) -> str:
    common = {
        "date": options.date.isoformat(),
        "language": options.style.language,
        "paper": options.paper,
        "version": VERSION,
        "program": f"{NAME} {VERSION}",
    }
    with sandbox.faults_explained(options.templates):
        filled = _environment(options.style, options.templates).get_template(template)
        return BETWEEN_BLOCKS.sub("", filled.render(**common, **fields))


@cache
def _environment(style: Style, templates: Path | None) -> Environment:
    environment = sandbox.Sandbox(
        loader=sandbox.loader(templates),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        optimized=False,  # folding constants takes longer than it saves in one document
    )

    def figure(named: Symbol, apart_from: Symbol | None = None, unit: Unit | None = None) -> Markup:
        size = style.unit(unit or named.unit).size
        digits = digits_apart(named.value / size, apart_from.value / size) if apart_from else DIGITS
        return typeset.number(style, named.value / size, digits)

    def percent(utilisation: float) -> Markup:
        digits = digits_apart(utilisation, 1, 3)
        return typeset.number(style, 100 * utilisation, digits) + f"{style.space}%"

    environment.globals["_"] = lambda template, **gaps: style.say(Text(template, gaps))
    environment.globals["image"] = lambda name: sandbox.image(templates, name)
    environment.filters |= {
        "say": style.word,
        "symbol": lambda named: typeset.symbol(named.name),
        "unit": lambda named: style.say(style.unit(named.unit).label),
        "result": partial(typeset.result, style),
        "from_library": lambda words: style.word(LibraryText(words)),
        "figure": figure,
        "as_used": partial(typeset.as_used, style),
        "percent": percent,
    }
    return environment
