"""What the service does with a form of the record's page: it reads it back, or saves it."""

import json
from functools import partial
from pathlib import Path

from pydantic import ValidationError

from verify.base import Text, _
from verify.language import Style
from verify.reading.messages import wording_of
from verify.repairs.history import History
from verify.repairs.record.intake import Draft
from verify.repairs.record.store import Altered, open_record
from verify.repairs.record.survey_table import MEANINGS, unclear_columns
from verify.repairs.surveys import read_back
from verify.service.jobs import BAD_SPEC, Answer
from verify.service.record import forms, jobs
from verify.service.record.answers import FilledForm, Superseded, UnclearReadings
from verify.service.views import as_answer, filled
from verify.service.wording import PageWords
from verify.spec.library import Library


def submitted(db: Path, library: Library, style: Style, saves: bool, body: bytes) -> Answer:
    try:
        form = FilledForm.model_validate_json(body)
    except ValidationError:
        return as_answer(400, detail="The body is not a valid form submission.")
    try:
        event, files = _event_of(form, db)
    except UnclearReadings as fault:
        text = style.say(fault.text)
        return as_answer(BAD_SPEC, detail=text, faults=[{"key": fault.key, "text": text}])
    except Altered as fault:
        return as_answer(jobs.BROKEN, detail=str(fault))
    work = partial(jobs.added, db) if saves else partial(_read_back, style)
    answer = jobs.with_draft(library, event, files, work, partial(_in_the_forms_words, style))
    if answer.status == BAD_SPEC and (table := form.uploads.get("table")):
        headings = unclear_columns(table[0][1], form.answers.get("sheet") or None)
        columns = filled("record/columns.html", style, headings=headings, meanings=MEANINGS)
        return as_answer(BAD_SPEC, **json.loads(answer.body), columns=columns)
    return answer


def _event_of(form: FilledForm, db: Path) -> tuple[dict[str, object], dict[str, bytes]]:
    if form.supersedes is None:
        return form.event(None)
    with open_record(db) as record:
        history = History([row.entry() for row in record.rows_of(form.asset)], record.attachment)
        old = next((x for x in history.entries if x.number == form.supersedes), None)
        return form.event(Superseded(history.facts_of(old), record.attachment) if old else None)


def _read_back(style: Style, draft: Draft) -> Answer:
    sentences = map(style.say, read_back(draft.facts.replacement or draft.facts))
    notes = [_in_the_forms_words(style, wording_of(note)) for note in draft.notes]
    return as_answer(read=list(sentences), notes=notes)


def _in_the_forms_words(style: Style, wording: Text | str) -> str:
    """Return a message with the label of each field in place of its key."""
    message = style.word(wording)
    for key, label in forms.LABELS.items():
        message = message.replace(f"`{key}`", style.say(_("“{label}”", label=label)))
    return PageWords(style).plainly(message.replace("event's ", "form's "))
