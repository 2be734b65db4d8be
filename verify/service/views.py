"""What the workers make for the page: pieces of HTML, so that its script holds no engineering."""

import json
import re
from collections.abc import Iterator

from pydantic import ValidationError

from verify.base import STARTERS, Error
from verify.checks import CHECKS
from verify.engine import UNNAMED, CheckOptions, Result, check_bytes, figures_of
from verify.language import PLAIN
from verify.pdf import templates
from verify.pdf.options import report_options
from verify.reading.decoding import decode
from verify.reading.document import read_tree
from verify.reading.messages import BadFile
from verify.reading.traversal import inputs_of
from verify.reading.tree import MappingNode
from verify.service import editing
from verify.service.form import form_of
from verify.service.jobs import BAD_SPEC, Answer
from verify.spec.design import Design
from verify.spec.library import Library


def filled(template: str, **fields: object) -> str:
    """A template of the page, rendered."""
    return templates.render(template, report_options(), fields)


def _json(status: int = 200, **fields: object) -> Answer:
    return Answer(json.dumps(fields).encode(), status)


def opened(data: bytes) -> Answer:
    """A file's text, in whatever encoding it was saved."""
    try:
        text, notes = decode(data)
    except BadFile as bad:
        return _json(BAD_SPEC, detail=str(bad))
    return _json(text=text, note=" ".join(note.text for note in notes))


def edited(body: bytes) -> Answer:
    try:
        text, note = editing.edited(editing.FormEdit.model_validate_json(body))
    except ValidationError:
        return _json(400, detail="This is not an edit.")
    except Error as fault:
        return _json(BAD_SPEC, detail=str(fault))
    return _json(text=text, note=note)


def outline(library: Library, spec: bytes, id: str = UNNAMED) -> Answer:
    """The verdict, the checks and the form: all that is quick."""
    result = check_bytes(spec, library, id, options=CheckOptions(reader=PLAIN)).result
    try:
        tree = read_tree(spec, [])
    except BadFile:
        tree = None
    form = form_of(tree, result.messages) if isinstance(tree, MappingNode) else None
    rows = [(check, CHECKS[check.id].title, *figures_of(result, check)) for check in result.checks]
    return _json(
        verdict=result.verdict,
        lines=[message.line for message in result.messages if message.severity == "error"],
        summary=filled("page/summary.html", result=result),
        results=filled("page/results.html", result=result, rows=rows),
        form=filled("page/form.html", form=form),
    )


def figures(library: Library, spec: bytes) -> Answer:
    """The sketch, the charts, and what would pass."""
    from verify.report.charts import charts_by_check
    from verify.report.views import views_of

    result, calculation = check_bytes(spec, library, options=CheckOptions(suggest=True))
    style = report_options().style
    if calculation is None:
        return _json(sketch="", charts="", remedies="")
    charts = [chart for each in charts_by_check(calculation, style).values() for chart in each]
    views = views_of(calculation, style)
    offers = list(_offers(result, calculation.design))
    return _json(
        sketch=filled("page/sketch.html", design=calculation.design, views=views),
        charts=filled("page/charts.html", charts=charts),
        remedies=filled("page/remedies.html", result=result, offers=offers),
    )


def _offers(result: Result, design: Design) -> Iterator[tuple[str, str, str]]:
    """Each remedy's words and key, and its value as the spec's author would type it."""
    inputs = inputs_of(design)
    commas = any(given.origin == "spec" and given.parsed.number.decimal_comma for given in inputs)
    for remedy in result.remedies or ():
        number = repr(float(remedy.value)).removesuffix(".0")
        words = remedy.text[0].upper() + remedy.text[1:]
        if commas:  # with a fourth decimal where three could be taken for thousands
            number = re.sub(r"(,\d{3})$", r"\g<1>0", number.replace(".", ","))
            words = re.sub(r"(?<=\d)\.(?=\d[^”]*$)", ",", words)
        value = number if remedy.unit == "1" else f"{number} {remedy.unit}"
        yield words, remedy.input, value


def warm_up(library: Library) -> None:
    for view in (outline, figures):
        view(library, (STARTERS / "flat.yaml").read_bytes())
