"""The record's page: its assets, one asset's history, and the forms that add to it."""

import datetime

from verify.language import Style
from verify.repairs.adding import not_printed
from verify.repairs.dossier.assessment import State, state_of_repair
from verify.repairs.dossier.charts import measured_wear
from verify.repairs.dossier.facts import stated
from verify.repairs.dossier.surveys import ShownSurvey, shown_survey
from verify.repairs.history import History, history_of
from verify.repairs.record.chain import require_intact
from verify.repairs.record.store import Record
from verify.repairs.status import Status, statuses
from verify.service.jobs import Answer
from verify.service.record import forms, jobs
from verify.service.record.answers import answers_of
from verify.service.views import as_answer, filled

SURVEYS_DRAWN = 3


def _state(status: Status) -> State:
    """Return an asset's state, which is green only if nothing needs doing soon."""
    state = state_of_repair(status.current, status.current.findings)
    return state._replace(status=status.next_step.mark) if state.status != "conditional" else state


def overview(style: Style, today: datetime.date, record: Record) -> Answer:
    require_intact(record, None)
    assets = [(each, _state(each)) for each in statuses(record, None, today)]
    return as_answer(html=filled("record/assets.html", style, assets=assets, kinds=forms.KINDS))


def history(style: Style, today: datetime.date, asset: str, record: Record) -> Answer:
    verified = require_intact(record, asset)
    (status,) = statuses(record, asset, today)
    facts = {
        entry.number: stated(entry.event.replacement or entry.event)
        for entry in status.history.entries
    }
    fields = {
        "status": status,
        "state": _state(status),
        "chart": measured_wear(status.current, style),
        "surveys": _latest_surveys(status.history, style),
    }
    html = filled(
        "record/asset.html", style, **fields, verified=verified, stated=facts, kinds=forms.KINDS
    )
    return as_answer(html=html)


def _latest_surveys(history: History, style: Style) -> dict[int, ShownSurvey]:
    """Return the latest surveys, by entry number. Only the dossier draws them all."""
    surveys = [(event, repair) for repair in history.repairs for event in repair.of_kind("survey")]
    drawn = (
        shown_survey(event, repair.calculation, style) for event, repair in surveys[-SURVEYS_DRAWN:]
    )
    return {survey.event.number: survey for survey in drawn if survey}


def form(
    style: Style,
    today: datetime.date,
    asset: str,
    kind: str,
    supersedes: int | None,
    record: Record,
) -> Answer:
    """Render an event's form. A correction's is prefilled from the entry that it supersedes."""
    answers, facts, is_withdrawn = {"date": today.isoformat()}, None, False
    if supersedes:
        history = history_of(record, asset)
        if not (old := next((x for x in history.entries if x.number == supersedes), None)):
            return as_answer(jobs.NOT_FOUND, detail=f"This asset has no entry {supersedes}.")
        facts = history.facts_of(old)
        kind, answers = facts.kind, answers_of(facts)
        is_withdrawn = bool(old.event.supersedes and not old.event.replacement)
    if kind not in forms.KINDS:
        return as_answer(jobs.NOT_FOUND, detail="There is no such kind of event.")
    other_coats = sum(1 for _row in record.rows_of(asset, ["application"])) - bool(supersedes)
    fields = {
        "asset": asset,
        "kind": kind,
        "supersedes": supersedes,
        "old": facts,
        "is_withdrawn": is_withdrawn,
        "asks_the_coat": other_coats > 0 or "coat" in answers,
        "answers": answers,
        "today": today,
    }
    return as_answer(
        html=filled("record/event.html", style, **fields, forms=forms, units=style.units)
    )


def picture(hash: str, record: Record) -> Answer:
    """Return an attached image, re-encoded so that no uploaded file is ever served as it is."""
    from verify.repairs.dossier.pictures import picture_of

    drawn = picture_of(record.attachment(hash)) if record.has_attachment(hash) else None
    return Answer(drawn, 200, "image/jpeg") if drawn else Answer(b"", 204)


def printable(style: Style, name: str, start: bytes) -> Answer:
    """Say whether the dossier will print a file, from its first bytes."""
    from verify.repairs.dossier.pictures import starts_as_a_picture

    return as_answer(note="" if starts_as_a_picture(start) else style.say(not_printed(name)))
