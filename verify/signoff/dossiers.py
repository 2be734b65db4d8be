"""Checks that a dossier follows from the entries that it carries."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise
from math import inf, isclose

from pydantic import BaseModel

from verify.formula.units import CELSIUS, UNITS
from verify.language import Amount, Style
from verify.outputs.recorded import ABSENT, Difference, RecordedValue, differences, figures_of
from verify.pdf.manifest import MANIFEST, RESULTS
from verify.repairs.conditions import OPEN
from verify.repairs.dossier import archive
from verify.repairs.dossier.assessment import DECISIVE, Assessment, state_of
from verify.repairs.dossier.extract import Extract, design_files, events_in
from verify.repairs.dossier.facts import stated
from verify.repairs.forecast import Forecast
from verify.repairs.record.entries import Entry, Head, asset_key, digest
from verify.signoff import corrections
from verify.signoff.archived import ArchivedPdf, Damaged
from verify.signoff.findings import AuditFinding
from verify.signoff.page_text import unspaced
from verify.signoff.results import agreement, not_following

# The results of a repair that follow from its design's life, by the starts of their names.
FROM_THE_DESIGN = (
    *("life.", "wear.predicted", "wear.ratio", "inspection.next", "failing-design:"),
    *("no-prediction:", "no-trend:", "short-of-target:", "noisy-readings:"),
)
MOST_ON_PAGE_ONE = 12  # findings: more may run on to the next page


def extract_in(dossier: ArchivedPdf) -> Extract:
    """Return the extract of the record that a dossier carries.

    Raises `Damaged` unless every entry and design has its hash, and its place in the chain.
    """
    made, lines = dossier.manifest, dossier.file(archive.ENTRIES).splitlines()
    if not (made.head and made.entries):
        raise _altered(MANIFEST)
    try:
        entries = [Entry.model_validate_json(line) for line in lines]
    except ValueError:
        raise _altered(archive.ENTRIES) from None
    head = Head(*made.head)
    hashes = [(entry.number, digest(line)) for entry, line in zip(entries, lines, strict=True)]
    if hashes != list(made.entries.items()) or not _are_chained(entries, made.entries, head):
        raise _altered(archive.ENTRIES)
    if {asset_key(entry.event.asset) for entry in entries} != {asset_key(made.id)}:
        raise _altered(MANIFEST)
    designs = {}
    for file in design_files(entries):
        name = archive.name_of(file)
        if file.name == RESULTS and made.tool.version == "0.1.0":  # which did not attach them
            continue
        designs[file.sha256] = dossier.file(name)
        if digest(designs[file.sha256]) != file.sha256:
            raise _altered(name)
    pictures = {
        file.sha256: picture
        for event in events_in(entries)
        for file in event.attachments
        if (picture := dossier.files.get(archive.PICTURE.format(file.sha256)))
    }
    return Extract(head, lines, designs, pictures)


def _altered(name: str) -> Damaged:
    return Damaged(f"The attachment {name} has been altered.")


def _are_chained(entries: list[Entry], hashes: dict[int, str], head: Head) -> bool:
    """Return whether the entries link up, as far as can be seen without other assets' entries."""
    last = entries[-1].number
    return (
        all(before.number < after.number for before, after in pairwise(entries))
        and all(hashes.get(each.number - 1, each.previous) == each.previous for each in entries)
        and all((each.event.supersedes or 0) < each.number for each in entries)
        and (last < head.number or (last, hashes[last]) == head)
    )


class NotedFinding(BaseModel):
    status: str
    code: str
    entry: int | None


class RecordedRepair(BaseModel):
    values: dict[str, RecordedValue]
    findings: list[NotedFinding]

    def figures(self) -> dict[str, object]:
        """Return the values by name, and the findings under names such as `worn-out:finding`.

        A finding gives its status and its entries.
        """
        statuses: dict[str, list[str]] = {}
        for finding in self.findings:
            where = f" in entry {finding.entry}" if finding.entry else ""
            statuses.setdefault(f"{finding.code}:finding", []).append(finding.status + where)
        return figures_of(self.values) | {
            name: ", ".join(listed) for name, listed in statuses.items()
        }


class RecordedDossier(BaseModel):
    verdict: str
    current: int
    repairs: list[RecordedRepair]


def _attached_results(dossier: ArchivedPdf) -> RecordedDossier:
    with suppress(ValueError, RecursionError):
        results = RecordedDossier.model_validate_json(dossier.file(RESULTS))
        if 1 <= results.current <= len(results.repairs):
            return results
    raise _altered(RESULTS)


def has_failed_finding(dossier: ArchivedPdf) -> bool:
    """Return whether the attached results, which `compare_findings` verifies, hold a failure."""
    return _attached_results(dossier).verdict != "pass"


def has_open_condition(dossier: ArchivedPdf) -> bool:
    results = _attached_results(dossier)
    return any(each.code == OPEN for each in results.repairs[results.current - 1].findings)


def compare_findings(dossier: ArchivedPdf, assessment: Assessment) -> list[AuditFinding]:
    release, then = dossier.manifest.tool.version, _attached_results(dossier)
    now = RecordedDossier.model_validate(archive.results_of(assessment))
    fails = any(each.status == "fail" for repair in then.repairs for each in repair.findings)
    attached = {"number of repairs": len(then.repairs), "current repair": then.current}
    due = {"number of repairs": len(now.repairs), "current repair": now.current}
    if corrections.is_earlier(release) and _planned_by_a_survey(then, assessment):
        due["number of repairs"] += 1
    with_verdict: dict[str, object] = {"verdict": then.verdict, **attached}
    findings = list(
        map(
            not_following,
            differences(with_verdict, {"verdict": "fail" if fails else "pass", **due}),
        )
    )
    for old, new, life in zip(then.repairs, now.repairs, assessment.lives, strict=False):
        differing = list(differences(old.figures(), new.figures()))
        if corrections.is_earlier(release):
            of_repair = _across_releases(release, differing, life.forecast, old)
        else:
            of_repair = map(not_following, differing)
        findings += (replace(x, text=f"Repair {life.number}. {x.text}") for x in of_repair)
    return findings or [agreement("entries give", release)]


def _planned_by_a_survey(then: RecordedDossier, assessment: Assessment) -> bool:
    """Return whether an earlier release took a last, routine survey for a planned repair."""
    lives = assessment.lives
    return len(then.repairs) == len(lives) + 1 and bool(lives[-1].forecast.repair.routine)


def _across_releases(
    release: str, differing: list[Difference], forecast: Forecast, then: RecordedRepair
) -> Iterator[AuditFinding]:
    """Yield the findings on a repair's differences from an earlier release's results.

    A later release may add values and warnings.
    """
    design = forecast.repair.calculation
    table = corrections.since(release, design) if design else []
    table = [row for row in table if any(map(row.covers, ("life.distance", "layer:status")))]
    for difference in differing:
        if table and difference.name == "failing-design:finding":  # the repair's own verdict stands
            old, new = (
                "pass" if side == ABSENT else "fail" for side in (difference.old, difference.new)
            )
            yield corrections.changed_verdict(old, new, release)
    had_none = not any(each.code.startswith("condition-") for each in then.findings)
    if had_none and forecast.repair.conclusion == "conditional":
        yield corrections.changed_verdict("pass", "conditional", release)
    of_repair = corrections.of_repair_since(release, forecast)
    if not _was_by_the_trend(then, forecast):
        of_repair = [row for row in of_repair if row.when != "forecast" or table]

    def correction_of(name: str) -> corrections.CorrectedResults | None:
        of_design = table[:1] if name.startswith(FROM_THE_DESIGN) else []
        return next(iter([*(row for row in of_repair if row.covers(name)), *of_design]), None)

    pairs = [
        (difference, correction_of(difference.name))
        for difference in differing
        if difference.old != ABSENT or str(difference.new).startswith("fail")
    ]
    yield from corrections.explained(release, pairs)


def _was_by_the_trend(then: RecordedRepair, forecast: Forecast) -> bool:
    """Return whether the recorded remaining life is the one that the trend alone gives.

    Release 0.1.0's remaining life equals `life.remaining_trend`, so it can be verified.
    """
    old, new = then.values.get("life.remaining"), forecast.values.get("life.remaining_trend")
    if not (old and new):
        return not (old and old.value)
    return isclose(inf if old.value is None else old.value * new.unit.size, new.value, rel_tol=1e-6)


def page_faults(dossier: ArchivedPdf, extract: Extract, assessment: Assessment) -> Iterator[str]:
    """Yield the faults in what any release prints, whatever its templates, from the pages' text."""
    style, head, results = dossier.options.style, extract.head, _attached_results(dossier)
    pages = [unspaced(text) for text in dossier.texts]
    if f"{head.number}:{head.hash}" not in pages[0]:
        yield (
            "Page 1 does not show the record's head (its last entry and hash) as the manifest "
            "gives it."
        )
    elif strange := [n for n, text in enumerate(pages, 1) if head.hash[:12] not in text]:
        yield f"The hash of the record's last entry is missing from page {strange[0]}."
    printed = "".join(pages)
    if missing := [n for n, hash in extract.hashes.items() if hash[:12] not in printed]:
        yield f"No page gives the hash of the attached entry {missing[0]}."
    repair = results.repairs[results.current - 1]
    failed = [each.code for each in repair.findings if each.status == "fail"]
    state = style.say(state_of(failed, assessment.current.forecast.repair.in_service).word)
    if unspaced(state) not in pages[0]:
        yield f"Page 1 does not give the state {state}."
    for name in filter(repair.values.__contains__, DECISIVE):
        value, unit = repair.values[name].value, UNITS.get(str(repair.values[name].unit))
        if value is not None and not (
            unit and unspaced(style.amount(value * unit.size, unit)) in pages[0]
        ):
            yield f"Page 1 does not show the result `{name}`."
    for sign, status in (("✗", "fail"), ("▲", "warn")):
        count = sum(each.status == status for one in results.repairs for each in one.findings)
        if count <= MOST_ON_PAGE_ONE and pages[0].count(sign) < count:
            yield f"Page 1 does not list all of the attached findings that {status}."
    yield from _entry_faults(extract, printed, style)


def _entry_faults(extract: Extract, printed: str, style: Style) -> Iterator[str]:
    for entry in extract.history.entries:
        for fact in stated(entry.event.replacement or entry.event):
            amount = fact.value
            if (
                isinstance(amount, Amount)
                and amount.unit is not CELSIUS
                and unspaced(style.word(amount)) not in printed
            ):
                yield f"No page gives the {style.word(amount)} of entry {entry.number}."
