"""Does a dossier follow from the entries that it carries?"""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise
from math import isclose

from verify.pdf.manifest import MANIFEST, RESULTS
from verify.repairs.dossier import archive
from verify.repairs.dossier.assessment import DECISIVE, Assessment
from verify.repairs.dossier.extract import Extract, design_files, events_in
from verify.repairs.record.entries import Entry, Head, asset_key, digest
from verify.signoff.archived import ArchivedPdf, Damaged, Release
from verify.signoff.findings import AuditFinding
from verify.signoff.results import AGREEMENT


def extract_in(dossier: ArchivedPdf) -> Extract:
    """Raises `Damaged` unless every entry and design has its hash, and its place in the chain."""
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
        designs[file.sha256] = dossier.file(name := archive.DESIGN.format(file.sha256))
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
    """As far as can be seen without the other assets' entries, which lie between them."""
    last = entries[-1].number
    return (
        all(before.number < after.number for before, after in pairwise(entries))
        and all(hashes.get(each.number - 1, each.previous) == each.previous for each in entries)
        and all((each.event.supersedes or 0) < each.number for each in entries)
        and (last < head.number or (last, hashes[last]) == head)
    )


def has_failed_finding(dossier: ArchivedPdf) -> bool:
    """By its own account, which `compare_findings` tests."""
    results = _attached_results(dossier)
    return not (isinstance(results, dict) and results.get("verdict") == "pass")


def _attached_results(dossier: ArchivedPdf) -> object:
    with suppress(ValueError, RecursionError):
        return json.loads(dossier.file(RESULTS))
    raise _altered(RESULTS)


def compare_findings(dossier: ArchivedPdf, assessment: Assessment) -> AuditFinding:
    release, running = dossier.manifest.tool, Release.running()
    if _agree(_attached_results(dossier), archive.results_of(assessment)):
        text = f"Recomputed by release {running}, the attached entries give the attached results."
        return AuditFinding("pass", "results-agree", text)
    if release == running:
        return AuditFinding("fail", "results-differ", "The results do not follow from the entries.")
    text = f"Releases differ: {running} draws other results from the entries than {release} did."
    return AuditFinding("fail", "release-difference", text)


def _agree(then: object, now: object) -> bool:
    """A later release may add values."""
    if isinstance(then, dict) and isinstance(now, dict):
        lost = now.keys() - then.keys()
        return all("." in key for key in lost) and all(_agree(then[k], now.get(k)) for k in then)
    if isinstance(then, list) and isinstance(now, list):
        return len(then) == len(now) and all(map(_agree, then, now))
    if isinstance(then, float) and isinstance(now, float):
        return isclose(then, now, rel_tol=AGREEMENT, abs_tol=1e-9)
    return then == now


def page_faults(dossier: ArchivedPdf, extract: Extract, assessment: Assessment) -> Iterator[str]:
    """What any release prints, whatever its templates: read from the pages' own text."""
    style, head = dossier.options.style, extract.head
    pages = [_unspaced(text) for text in dossier.texts]
    if f"{head.number}:{head.hash}" not in pages[0]:
        yield "Page 1 does not give the head that is in the manifest."
    elif strange := [n for n, text in enumerate(pages, 1) if head.hash[:12] not in text]:
        yield f"The mark of the record's head is not on page {strange[0]}."
    printed = "".join(pages)
    if missing := [n for n, hash in extract.hashes.items() if hash[:12] not in printed]:
        yield f"No page gives the hash of the attached entry {missing[0]}."
    if _unspaced(state := style.say(assessment.state.word)) not in pages[0]:
        yield f"Page 1 does not give the state {state}."
    for name, value in assessment.current.forecast.values.items():
        is_due = name in DECISIVE and value.value < float("inf")
        if is_due and _unspaced(style.word(value)) not in pages[0]:
            yield f"Page 1 does not show the result `{name}`."


def _unspaced(text: str) -> str:
    return re.sub(r"\s", "", text)
