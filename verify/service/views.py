"""Renders the design page's HTML fragments in workers, so its script needs no engineering."""

import datetime
import json
import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from pydantic import ValidationError

from verify.base import STARTERS, _
from verify.checks.check import title_of
from verify.engine import (
    UNNAMED,
    Calculation,
    CheckOptions,
    MachineCalculation,
    Result,
    check_bytes,
    conclusion_of,
    figures_of,
    is_other_kind,
    mark_in,
)
from verify.language import Style
from verify.pdf import templates
from verify.pdf.options import ReportOptions
from verify.reading.decoding import decode
from verify.reading.document import read_tree
from verify.reading.messages import BadFile, wording_of
from verify.reading.traversal import inputs_of
from verify.reading.tree import MappingNode
from verify.service import editing
from verify.service.form import form_of
from verify.service.form_errors import place_errors
from verify.service.form_parts import FormField
from verify.service.jobs import BAD_SPEC, Answer
from verify.service.materials import other_materials
from verify.service.wording import PageWords
from verify.spec.design import Design
from verify.spec.library import Library

MAIN_KEY = re.compile(r"""(?im)(^|[{,])\s*["']?(guide|axes|loads)["']?\s*:""")
NO_DESIGN = _("That file is not a saved design, so it was not opened.")


def filled(template: str, style: Style, **fields: object) -> str:
    """Render one of the page's templates in the given language and units."""
    options = ReportOptions(datetime.date.min, style)
    return templates.render(f"page/{template}", options, {"page": PageWords(style), **fields})


def as_answer(status: int = 200, **fields: object) -> Answer:
    return Answer(json.dumps(fields).encode(), status)


def opened(style: Style, data: bytes) -> Answer:
    """Decode an uploaded file, whatever its encoding, if it looks at all like a design."""
    try:
        text, notes = decode(data)
    except BadFile as bad:
        return as_answer(BAD_SPEC, detail=style.say(wording_of(bad.messages[0])))
    if is_other_kind(data) or not MAIN_KEY.search(text):
        return as_answer(BAD_SPEC, detail=style.say(NO_DESIGN))
    return as_answer(text=text, note=" ".join(style.say(wording_of(x)) for x in notes))


def edited(library: Library, style: Style, body: bytes) -> Answer:
    try:
        text, note = editing.edited(editing.FormEdit.model_validate_json(body), library)
    except ValidationError:
        return as_answer(400, detail="The body is not a valid edit.")
    except editing.CannotEdit as refusal:
        return as_answer(BAD_SPEC, detail=style.say(refusal.reason))
    return as_answer(text=text, note=style.word(note or ""))


def outline(library: Library, style: Style, spec: bytes, id: str = UNNAMED) -> Answer:
    """Render the parts that are quick to compute: the verdict, the checks and the form."""
    result = check_bytes(spec, library, id, options=CheckOptions(reader=style)).result
    try:
        tree = read_tree(spec, [])
    except BadFile:
        tree = None
    if form := form_of(tree, library) if isinstance(tree, MappingNode) else None:
        place_errors(form, result.messages, style)
    in_yaml = [(x, replace(style, keys=True).say(wording_of(x))) for x in result.messages]
    parts = list(form.walk()) if form else []
    faulty = [part for part in parts if part.errors]
    has_examples = any(isinstance(part, FormField) and part.is_placeholder for part in parts)
    rows = [
        (check, mark_in(result, check), title_of(check.name), *figures_of(result, check))
        for check in result.checks
    ]
    conclusion, conditional = conclusion_of(result), {(x.axis, x.check) for x in result.conditions}
    warnings = sum(x.status == "warn" and (x.axis, x.id) not in conditional for x in result.checks)
    return as_answer(
        verdict=result.verdict,
        conclusion=conclusion,
        lines=[message.line for message in result.messages if message.severity == "error"],
        summary=filled(
            "summary.html", style, result=result, conclusion=conclusion, warnings=warnings
        ),
        results=filled(
            "results.html", style, result=result, rows=rows, faulty=faulty, messages=in_yaml
        ),
        form=filled("form.html", style, form=form, has_examples=has_examples),
    )


def figures(library: Library, style: Style, spec: bytes) -> Answer:
    """Render the slower parts: the sketch, the charts and the suggested changes."""
    from verify.report.charts import charts_by_check
    from verify.report.views import views_of

    options = CheckOptions(suggest=True, reader=replace(style, space=" "))
    result, calculation = check_bytes(spec, library, options=options)
    if calculation is None:
        return as_answer(sketch="", charts="", remedies="")
    if isinstance(calculation, MachineCalculation):
        return _of_a_machine(calculation, style)
    charts = [chart for each in charts_by_check(calculation, style).values() for chart in each]
    views = views_of(calculation, style)
    offers = [*_remedies(result, calculation.design), *_choices(calculation, library, style)]
    is_conditional = any(each.is_conditional for each in offers)
    return as_answer(
        sketch=filled("sketch.html", style, design=calculation.design, views=views),
        charts=filled("charts.html", style, charts=charts),
        remedies=filled(
            "remedies.html", style, result=result, offers=offers, is_conditional=is_conditional
        ),
    )


def _of_a_machine(calculation: MachineCalculation, style: Style) -> Answer:
    from verify.report.charts import charts_by_check
    from verify.report.machine_view import machine_view

    charts = {
        name: [chart for each in charts_by_check(axis, style).values() for chart in each]
        for name, axis in calculation.axes.items()
    }
    return as_answer(
        sketch=filled(
            "machine_sketch.html", style, drawing=machine_view(calculation.design, style)
        ),
        charts="".join(
            filled("charts.html", style, charts=x, axis=name) for name, x in charts.items()
        ),
        remedies=filled("machine_remedies.html", style) * (not calculation.passes),
    )


class Offer(NamedTuple):
    """A change that the page can apply."""

    words: str
    key: str
    value: str  # as the spec's author would type it
    is_conditional: bool


def _choices(calculation: Calculation, library: Library, style: Style) -> Iterator[Offer]:
    for each in calculation.substitutes:
        words = style.say(each.name)
        yield Offer(words[0].upper() + words[1:], each.key, each.value, each.is_conditional)
    for name, title, is_conditional in other_materials(calculation, library):
        words = style.say(_("Slider of {material}", material=title))
        yield Offer(words, "materials.slider.from", name, is_conditional)


def _remedies(result: Result, design: Design) -> Iterator[Offer]:
    inputs = inputs_of(design)
    commas = any(given.origin == "spec" and given.parsed.number.decimal_comma for given in inputs)
    for remedy in result.remedies or ():
        number = repr(float(remedy.value)).removesuffix(".0")
        words = remedy.text[0].upper() + remedy.text[1:]
        if commas:  # with a fourth decimal where three could be taken for thousands
            number = re.sub(r"(,\d{3})$", r"\g<1>0", number.replace(".", ","))
            words = re.sub(r"(?<=\d)\.(?=\d[^”]*$)", ",", words)
        value = number if remedy.unit == "1" else f"{number} {remedy.unit}"
        yield Offer(words, remedy.input, value, remedy.conditional)


def warm_up(library: Library) -> None:
    for view in (outline, figures):
        view(library, Style(), (STARTERS / "flat.yaml").read_bytes())
