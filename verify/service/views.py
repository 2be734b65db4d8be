"""What the workers make for the page: pieces of HTML, so that its script holds no engineering."""

import json
from pathlib import Path

from pydantic import ValidationError

from verify.checks import CHECKS
from verify.errors import Error
from verify.messages import BadFile
from verify.outputs.terminal import figures as figures_of
from verify.report import page
from verify.report.edition import edition_for
from verify.result import with_remedies
from verify.service import editing
from verify.service.form import form_of
from verify.service.jobs import BAD_SPEC, Answer, library_at, result_of
from verify.spec.decoding import decode
from verify.spec.document import read_tree
from verify.spec.tree import Section


def filled(template: str, **fields: object) -> str:
    return page.render(template, edition_for(), fields)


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
        return _json(text=editing.edited(editing.Edit.model_validate_json(body)))
    except ValidationError:
        return _json(400, detail="This is not an edit.")
    except Error as fault:
        return _json(BAD_SPEC, detail=str(fault))


def outline(library: Path | None, spec: bytes) -> Answer:
    """The verdict, the checks and the form: all that is quick."""
    result, known = result_of(library, spec), library_at(library)
    try:
        tree = read_tree(spec, [])
    except BadFile:
        tree = None
    form = form_of(tree, result.messages) if isinstance(tree, Section) else None
    rows = [(check, CHECKS[check.id].title, *figures_of(check)) for check in result.checks]
    names = {"from": known.materials, "grade": known.oils}
    return _json(
        id=result.id,
        verdict=result.verdict,
        lines=[message.line for message in result.messages if message.severity == "error"],
        results=filled("page/results.html", result=result, rows=rows),
        form=filled("page/form.html", form=form, names=names),
    )


def figures(library: Path | None, spec: bytes) -> Answer:
    """The sketch, the charts, and what would pass."""
    from verify.report.charts import charts_by_check
    from verify.report.inputs import section_of

    result, style = with_remedies(result_of(library, spec)), edition_for().style
    if not (calculation := result._calculation):
        return _json(sketch="", charts="", remedies="")
    charts = [chart for each in charts_by_check(calculation, style).values() for chart in each]
    section = section_of(calculation, style)
    return _json(
        sketch=filled("page/sketch.html", design=calculation.design, section=section),
        charts=filled("page/charts.html", charts=charts),
        remedies=filled("page/remedies.html", result=result),
    )
