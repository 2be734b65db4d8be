"""Adds an event to a record, with its findings. A repeated event is not added again."""

import datetime
from collections.abc import Callable, Iterator
from difflib import get_close_matches
from pathlib import Path, PurePath
from typing import Any, NamedTuple

from verify.base import VERSION, Error, Text, _, readable
from verify.language import PLAIN
from verify.repairs.history import History
from verify.repairs.record import entries
from verify.repairs.record.chain import require_intact_tail
from verify.repairs.record.entries import Entry, Facts, RecordedFinding, asset_key
from verify.repairs.record.intake import Draft
from verify.repairs.record.store import Record
from verify.repairs.review import review

REVIEWED = ("survey", "design", "application", "correction")
# An asset may have many inspections, and a review needs them only to see where a repair ended.
RECENT_INSPECTIONS = 20
RECORD_SUFFIXES = {".db", ".sqlite"}
PICTURE_SUFFIXES = {".jpg", ".jpeg", ".png", ".webp", ".tif", ".tiff", ".bmp", ".gif"}
PICTURE_SUFFIXES |= {".heic", ".heif", ".avif", ".jxl", ".dng", ".svg"}
SIMILARITY = 0.8  # how alike two names must be for one to be suggested


class Added(NamedTuple):
    entry: Entry
    is_new: bool


def add(record: Record, draft: Draft) -> Added:
    """Append the event, unless the record has it already."""
    require_intact_tail(record)
    event = draft.facts
    mark = entries.fingerprint(event.model_dump(mode="json", exclude_defaults=True))
    if same := record.row_of_event(mark):
        return Added(same.entry(), is_new=False)
    if older := _as_another_release_stored_it(record, draft):
        return Added(older, is_new=False)
    if event.supersedes:
        _require_not_superseded(record, draft, event.supersedes)
    head = record.head()
    entry = Entry(
        format=entries.FORMAT,
        type="entry",
        number=head.number + 1,
        previous=head.hash,
        recorded=datetime.datetime.now(datetime.UTC).strftime("%Y-%m-%dT%H:%M:%SZ"),
        tool=VERSION,
        event=event,
        source=draft.source,
        results=draft.results,
    )
    findings = [*draft.findings, *_findings(record, entry, draft.files.get)]
    entry = entry.model_copy(update={"findings": findings})
    record.append(entries.line_of(entry), draft.files)
    return Added(entry, is_new=True)


def _as_another_release_stored_it(record: Record, draft: Draft) -> Entry | None:
    """Return the entry of this event, if another release derived something else from its files."""
    event = draft.facts
    if (event.replacement or event).kind not in ("design", "survey"):  # nothing else is derived
        return None
    for entry in (row.entry() for row in record.rows_of(event.asset, [event.kind])):
        has_same_files = _own_files(entry.event) == _own_files(event)
        is_alike = entry.source.sha256 == draft.source.sha256 or _typed(entry.event) == _typed(
            event
        )
        if entry.tool != VERSION and has_same_files and is_alike:
            return entry
    return None


def _own_files(event: Facts) -> list[str]:
    library = (event.replacement or event).library
    return [file.sha256 for file in event.files if file != library]


def _typed(event: Facts) -> str:
    """Return an event's fingerprint without the library's entries, which releases rewrite."""
    left_out: Any = {"library": True, "replacement": {"library"}}
    return entries.fingerprint(
        event.model_dump(mode="json", exclude_defaults=True, exclude=left_out)
    )


def notes_on_new_names(record: Record, path: Path, asset: str) -> Iterator[str]:
    """Yield notes on starting a new record or asset, which may only be a typing mistake."""
    if not record.last_number():
        endings = RECORD_SUFFIXES | {path.suffix}
        others = {each.name for each in path.parent.iterdir() if each.suffix in endings}
        near = get_close_matches(path.name, others - {path.name}, 1, SIMILARITY)
        meant = "".join(f" Did you mean `{readable(each)}`?" for each in near)
        yield f"note: This starts a new record, {readable(str(path))}.{meant}"
    else:
        yield from (f"note: {each}" for each in new_asset(record, asset))


def new_asset(record: Record, asset: str) -> Iterator[str]:
    if not any(record.rows_of(asset)):
        near = get_close_matches(asset_key(asset), record.assets(), 1, SIMILARITY)
        advice = "If so, withdraw this entry with a correction, and add it again."
        yield f"`{asset}` is a new asset." + "".join(f" Did you mean `{x}`? {advice}" for x in near)


def _on_photographs(record: Record, event: Facts) -> Iterator[str]:
    """Yield a note on each attachment that is named as a picture, and that no dossier can print."""
    for file in event.attachments:
        if PurePath(file.name).suffix.lower() in PICTURE_SUFFIXES:
            from verify.repairs.dossier.pictures import picture_of  # Pillow is slow to load

            if not picture_of(record.attachment(file.sha256)):
                yield PLAIN.say(not_printed(file.name))


def not_printed(name: str) -> Text:
    return _(
        "“{name}” will be kept, but not printed in the dossier. Save it as JPEG or PNG for that.",
        name=name,
    )


def warnings_on(record: Record, entry: Entry) -> Iterator[str]:
    """Yield warnings that an added entry may not do what its author meant."""
    yield from _on_photographs(record, entry.event.replacement or entry.event)
    if later := correction_of(record, entry):
        what = "superseded" if later.event.replacement else "withdrawn"
        advice = "To restore it, supersede that entry, with this event as the `replacement`."
        yield f"It does not count, because entry {later.number} has {what} it. {advice}"
    new = entry.event.replacement
    if new and (row := record.row(entry.event.supersedes or 0)):
        superseded = row.entry().event
        old = superseded.replacement or superseded
        if old.kind not in (new.kind, "correction"):
            yield (
                f"It replaces the {old.kind} of {old.date} with another kind of event. "
                f"Check that you meant entry {entry.event.supersedes}."
            )


def _require_not_superseded(record: Record, draft: Draft, number: int) -> None:
    place = f"{draft.path}:{draft.event.place('supersedes').line}"
    row, asset = record.row(number), draft.facts.asset
    if row is None or asset_key(row.entry().event.asset) != asset_key(asset):
        raise Error(f"{place}: {asset} has no entry {number}. `slideway trail status` lists them.")
    if other := correction_of(record, row.entry()):
        text = f"entry {other.number} already supersedes entry {number}. Supersede that one."
        raise Error(f"{place}: {text}")


def correction_of(record: Record, entry: Entry) -> Entry | None:
    """Return the later entry that supersedes this one, if any does."""
    later = (row.entry() for row in record.rows_of(entry.event.asset, ["correction"], entry.number))
    return next((each for each in later if each.event.supersedes == entry.number), None)


def _findings(
    record: Record, entry: Entry, drafted: Callable[[str], bytes | None]
) -> list[RecordedFinding]:
    """Return the review findings that this entry causes in its repair."""
    if (entry.event.replacement or entry.event).kind not in ("design", "application"):
        return []
    asset = entry.event.asset
    recent = record.latest_rows(asset, "inspection", RECENT_INSPECTIONS)
    earlier = [row.entry() for row in sorted([*record.rows_of(asset, REVIEWED), *recent])]
    history = History([*earlier, entry], lambda hash: drafted(hash) or record.attachment(hash))
    owners = (r for r in history.repairs if any(e.number == entry.number for e in r.events))
    if (repair := next(owners, None)) is None:  # it repeats a replacement
        return []
    others = {each.number for each in repair.of_kind("application")} - {entry.number}
    is_design = (entry.event.replacement or entry.event).kind == "design"
    return [
        RecordedFinding(status=finding.status, code=finding.code, text=PLAIN.say(finding.text))
        for finding in review(repair)
        if is_design or finding.entry not in others
    ]
