"""The record's jobs, which run in workers. They read no file except the record."""

import datetime
import json
import re
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

import yaml
from pydantic import ValidationError

from verify.base import Error, Text
from verify.language import PLAIN
from verify.outputs import as_json
from verify.pdf.options import ReportOptions
from verify.reading.messages import BadFile, shortened, wording_of
from verify.repairs import adding, status
from verify.repairs.record.chain import require_full_chain, require_intact
from verify.repairs.record.intake import Draft
from verify.repairs.record.store import Altered, Record, open_record
from verify.service.jobs import BAD_SPEC, Answer, as_download
from verify.service.record.bodies import NewEvent
from verify.service.views import as_answer
from verify.service.worker import gc_disabled
from verify.spec.library import Library

NOT_FOUND, BROKEN = 404, 409
EVENT_FILE = Path("event.yaml")
IN_THE_EVENT = re.compile(rf"^{EVENT_FILE}[:\d]* ")  # a place in a file that the sender never saw

Reading = Callable[[Record], Answer]


def on_record(db: Path, asset: str | None, work: Reading, _body: bytes) -> Answer:
    """Run `work` on the open record. Answer 404 for an unknown asset, and 409 for damage."""
    try:
        with open_record(db) as record:
            if asset is not None and not any(record.rows_of(asset)):
                return as_answer(NOT_FOUND, detail=f"The record has no asset `{shortened(asset)}`.")
            return work(record)
    except Altered as fault:
        return as_answer(BROKEN, detail=str(fault))


def assets(asset: str | None, today: datetime.date, record: Record) -> Answer:
    verified = require_intact(record, asset)
    fields = status.document(status.statuses(record, asset, today), verified, bool(asset))
    return Answer(as_json.document(fields).encode())


@gc_disabled()
def dossier(asset: str, options: ReportOptions, record: Record) -> Answer:
    from verify.repairs.dossier.assessment import Assessment
    from verify.repairs.dossier.document import dossier_of
    from verify.repairs.dossier.extract import Extract

    require_full_chain(record)
    extract = Extract.of(record, asset)
    verdict = Assessment(extract.history, options.date).verdict
    return as_download(
        dossier_of(extract, options).as_pdf(), f"{extract.history.asset}-dossier", verdict
    )


def add(db: Path, library: Library, body: bytes) -> Answer:
    try:
        new = NewEvent.model_validate_json(body)
    except ValidationError as fault:
        first = fault.errors()[0]
        place = ".".join(map(str, first["loc"])) or "The body"
        return as_answer(400, detail=f"{place}: {first['msg']}")
    as_typed = json.loads(body, parse_float=str)  # or batch 1.10 would become 1.1
    return with_draft(library, as_typed["event"], new.files, partial(added, db))


def added(db: Path, draft: Draft) -> Answer:
    """Add an event, unless the record already has it."""
    if draft.filed:
        from verify.signoff.audit import findings_on_filing

        draft.findings += findings_on_filing(*draft.filed)
    with open_record(db, writing=True) as record:
        notes = [note.text for note in draft.notes]
        notes += adding.new_asset(record, draft.facts.asset)
        entry, is_new = adding.add(record, draft)
        notes += adding.warnings_on(record, entry)
        later = adding.correction_of(record, entry)
    fields = {
        "entry": entry.number,
        "asset": entry.event.asset,
        "is_new": is_new,
        "superseded_by": later and later.number,
        "findings": [finding.model_dump() for finding in entry.findings],
        "notes": notes,
    }
    return Answer(as_json.document(fields).encode())


def with_draft(
    library: Library,
    event: Mapping[str, object],
    files: Mapping[str, bytes],
    work: Callable[[Draft], Answer],
    reword: Callable[[Text | str], str] = PLAIN.word,
) -> Answer:
    """Validate an event, and run `work` on it. Answer with its faults if it is bad."""

    def fetch(path: Path) -> bytes:
        if path.as_posix() not in files:
            raise OSError(0, "it was not sent")
        return files[path.as_posix()]

    data = yaml.safe_dump(dict(event), sort_keys=False, allow_unicode=True, width=10**6).encode()
    try:
        return work(Draft(EVENT_FILE, data, fetch, library))
    except Altered as fault:
        return as_answer(BROKEN, detail=str(fault))
    except BadFile as bad:
        faults = [
            {"key": message.key or "", "text": reword(wording_of(message))}
            for message in bad.messages
            if message.severity == "error"
        ]
        return as_answer(BAD_SPEC, detail=faults[0]["text"], faults=faults)
    except Error as fault:
        lines = (IN_THE_EVENT.sub("", line) for line in str(fault).splitlines())
        return as_answer(BAD_SPEC, detail="\n".join(map(reword, lines)), faults=[])
