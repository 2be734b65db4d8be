"""Checks that a report's results follow from its spec."""

import json
from collections.abc import Iterator
from math import isclose

from verify.base import VERSION
from verify.engine import AnyCalculation
from verify.outputs.recorded import ABSENT, Difference, Recorded, differences, read_results
from verify.pdf.manifest import RESULTS
from verify.report import archive
from verify.signoff import corrections
from verify.signoff.archived import ArchivedPdf, Damaged
from verify.signoff.findings import AuditFinding
from verify.spec.design import Design
from verify.spec.library_file import built_in
from verify.spec.machine import Spec, designs_of
from verify.spec.materials import LibraryEntry


def recorded(data: bytes) -> Recorded:
    """Return the attached results. Raises `Damaged` if they are not as a report writes them."""
    if (results := read_results(data)) is None:
        raise Damaged(f"The attachment {RESULTS} has been altered.")
    return results


def compare_results(report: ArchivedPdf, calculation: AnyCalculation) -> list[AuditFinding]:
    tool, release = report.manifest.tool, report.manifest.tool.version
    attached, recomputed = report.file(RESULTS), archive.results_of(calculation)
    differing = list(differences(recorded(attached).figures(), recorded(recomputed).figures()))
    if corrections.is_earlier(release):
        findings = list(_across_releases(release, differing, calculation))
    elif differing or not tool.is_this_build or _words(attached) == _words(recomputed):
        findings = list(map(not_following, differing))
    else:
        findings = [
            AuditFinding("fail", "results-differ", f"The text of {RESULTS} has been altered.")
        ]
    return findings or [agreement("spec gives", release)]


def agreement(what: str, release: str) -> AuditFinding:
    made = f" The document was made by release {release}." if release != VERSION else ""
    text = f"Recomputed by release {VERSION}, the attached {what} the attached results.{made}"
    return AuditFinding("pass", "results-agree", text)


def not_following(difference: Difference) -> AuditFinding:
    old, new = difference.sides
    text = (
        f"The results differ when recomputed: {difference.subject} is given as {old}, but should "
        f"be {new}."
    )
    return AuditFinding("fail", "results-differ", text)


def _across_releases(
    release: str, differing: list[Difference], calculation: AnyCalculation
) -> Iterator[AuditFinding]:
    """Yield the findings on the differences from an earlier release's results.

    A later release may add checks and values, but a failure needs a correction to explain it.
    """
    table = corrections.since(release, calculation)
    pairs = []
    for difference in differing:
        correction = next((row for row in table if row.covers(difference.name)), None)
        if difference.name == "verdict":  # it follows from the checks, on both sides
            yield corrections.changed_verdict(difference.old, difference.new, release)
        elif difference.old != ABSENT or difference.new == "fail":
            pairs.append((difference, correction))
    yield from corrections.explained(release, pairs)


def _words(results: bytes) -> object:
    return json.loads(results, parse_float=lambda _digits: 0)


def _entries_in(design: Design) -> dict[str, LibraryEntry]:
    slider, base = (material.entry for material in design.materials.both)
    oil = design.lubricant.entry if design.lubricant else None
    used: dict[str, LibraryEntry] = {each.name: each for each in (slider, base, oil) if each}
    used |= {each.label: each for each in design.pairs}
    work = (load.cut.material.entry for load in design.loads if load.cut)
    return used | {f"{each.name} (work material)": each for each in work if each}


def library_changes(spec: Spec, release: str) -> Iterator[AuditFinding]:
    """Yield a finding for each attached library value that the built-in entry no longer has."""
    today = built_in()
    named: dict[str, LibraryEntry] = {each.name: each for each in today.materials}
    named |= {each.name: each for each in today.oils}
    named |= {each.label: each for each in today.pairs}
    named |= {f"{each.name} (work material)": each for each in today.work_materials}
    used = {name: x for design in designs_of(spec) for name, x in _entries_in(design).items()}
    for name, entry in used.items():
        now = named.get(name)
        if now is None or (now.source, now.since) != (entry.source, entry.since):  # a company's own
            continue
        for key, old in entry.inputs.items():
            if (new := now.inputs.get(key)) and not isclose(old.value, new.value):
                text = (
                    f"The library's {key} of {name} is {new.typed} in {VERSION}, and {old.typed} "
                    "here."
                )
                if corrections.is_earlier(release):
                    yield AuditFinding(
                        "warn", "library-corrected", f"{text} The results use the old value."
                    )
                else:
                    yield AuditFinding("fail", "library-differs", text)
