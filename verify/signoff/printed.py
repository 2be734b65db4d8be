"""What every release prints of a calculation, read from the pages' own text.

This is all that can be verified of an earlier release's pages, which cannot be redrawn.
"""

import hashlib
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from math import inf

from verify.base import _
from verify.checks.evaluation import CONCLUSIONS
from verify.formula.units import IN_POUNDS, UNITS, coherent
from verify.language import PLAIN, Style, rounded
from verify.outputs.recorded import Recorded, RecordedCheck
from verify.pdf import typeset
from verify.pdf.manifest import RESULTS
from verify.reading.inputs import Input
from verify.reading.traversal import inputs_of
from verify.report import archive
from verify.signoff.archived import ArchivedPdf
from verify.signoff.page_text import unspaced
from verify.signoff.pages import listed
from verify.signoff.results import recorded
from verify.spec.design import Design
from verify.spec.machine import Machine, Spec, designs_of

MARKS = {"pass": "✓", "fail": "✗", "warn": "▲"}
WAIVED = "△"
NUMBER = r"(?:\d{1,3}(?:[\u00a0 ]\d{3})+(?!\d)|\d+)(?:[.,]\d+)?"
SIGNED = rf"−?{NUMBER}(?:×10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?"
FROM_SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹−,", "-0123456789-.")
TO_SUPERSCRIPTS = str.maketrans("−0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
RAISED_POWER = re.compile(r"(?<=×10)\n(−?\d+)")  # set as a run of its own
SECTION = re.compile(r"(?m)^2\.\d+$(?=\n\D)")
# Release 0.1.0 printed its remedies, each after its key, and did not record them.
UNRECORDED_REMEDY = re.compile(rf"[a-z]+\.[\w.\n]+\D{{1,30}}{SIGNED}(?:[^\d,.]{{1,25}}{SIGNED})?")


def mark_of(report: ArchivedPdf) -> str:
    return hashlib.sha256(report.file(archive.SPEC)).hexdigest()


def summary_faults(report: ArchivedPdf) -> Iterator[str]:
    """Yield the faults in what all templates print: the spec's mark, verdict and checks' rows."""
    results, style = recorded(report.file(RESULTS)), report.options.style
    first, spec_hash = report.texts[0], mark_of(report)
    if strange := [n for n, text in enumerate(report.texts, 1) if spec_hash[:12] not in text]:
        yield f"The fingerprint of the attached spec is missing from page {listed(strange)}."
    elif spec_hash not in unspaced("".join(report.texts)):
        yield "No page gives the SHA-256 of the attached spec."
    verdict = style.say(CONCLUSIONS[results.conclusion])
    if not re.search(rf"(?m)^{verdict}$", first):
        yield f"Page 1 does not give the verdict {verdict}."
    rows = re.findall(rf"(?s)(.*?)([{''.join(MARKS.values())}{WAIVED}])", first)
    for check in (check for check in results.checks if check.status in MARKS and not check.axis):
        while rows and not _shows(rows[0][0], rows[0][1], check, style):
            rows.pop(0)
        if not rows:
            yield f"Page 1 does not show the attached result of `{check.id}`."
            return
        rows.pop(0)


def _shows(row: str, mark: str, check: RecordedCheck, style: Style) -> bool:
    if mark != (WAIVED if check.waiver else MARKS[check.status]):
        return False
    if check.limit is None or check.unit not in UNITS:
        return True
    sides = re.findall(rf"(?m)^(?:({SIGNED})[^\n]*|[^\d\n]+)\n[<≤>≥]\n({SIGNED})", row)
    wanted = [_in_reader_units(x, check.unit, style) for x in (check.value, check.limit)]
    if re.search(r"[<≤>≥]\n\S+\s%", row):  # a share, which the results give as a fraction
        wanted = [100 * each for each in wanted]
    if sides and check.id == "wear_life":  # in the unit of its target, which its sentence has
        limits = (x for x in _figures_in([check.text], style) if _rounds_to(x, sides[-1][1]))
        scale = next(limits, wanted[1]) / wanted[1]
        return all(_rounds_to(scale * x, y, 1.1e-3) for x, y in zip(wanted, sides[-1], strict=True))
    return bool(sides and all(map(_rounds_to, wanted, sides[-1])))


def _in_reader_units(value: float | None, unit: str, style: Style) -> float:
    return inf if value is None else value * UNITS[unit].size / style.unit(UNITS[unit]).size


def _value(printed: str) -> float:
    return float(unspaced(printed).translate(FROM_SUPERSCRIPTS).replace("×10", "e"))


def _rounds_to(value: float, printed: str, within: float = 5.01e-4) -> bool:
    return abs(_value(printed) - value) <= within * abs(value) < inf if printed else value == inf


def first_page_faults(report: ArchivedPdf, design: Spec) -> Iterator[str]:
    """Yield the faults of page 1.

    It must have the title block and the recorded sentences, and no figure from anywhere else. A
    machine's has only the sentences that need action, and figures that are not recorded.
    """
    results, style, made = recorded(report.file(RESULTS)), report.options.style, report.manifest
    page = report.texts[0].rpartition(mark_of(report)[:12])[0]
    names = [x.name for each in designs_of(design) for x in each.materials.both]
    people = (
        [getattr(design.people, role) for role in design.people.fields] if design.people else []
    )
    title_block = [
        design.title,
        made.id,
        design.revision,
        design.project,
        design.drawing,
        str(made.date),
    ]
    words = list(
        filter(None, (*title_block, *names, *people, *(check.waiver for check in results.checks)))
    )
    sentences = [x.text for x in results.checks if x.status in ("fail", "warn")]
    if isinstance(design, Design):
        sentences += [x.text for x in results.checks if x.status == "skipped"]
        sentences += [*results.basis, *(remedy.text for remedy in results.remedies or ())]
    in_full = sentences if (style.language, style.units) == ("en", "si") else []
    printed = unspaced(page).replace("−", "-")
    if absent := [x for x in (*words, *in_full) if unspaced(x).replace("−", "-") not in printed]:
        yield f"Page 1 does not say: {absent[0]}"
    if made.own_templates or made.previous_id or isinstance(design, Machine):
        return  # each may add figures of its own
    if results.remedies is None and results.failed:
        page = UNRECORDED_REMEDY.sub("", page)
    labels = [style.word(material.label) for material in design.materials.both]
    labels += map(style.word, inputs_of(design.guide))  # on a carriage's section
    labels += (check.text for check in results.checks if check.id == "wear_life")
    due = [*_figures_in((*words, *labels, *sentences), style), *_figures_of(results, style)]
    page = RAISED_POWER.sub(lambda found: found[1].translate(TO_SUPERSCRIPTS), page)
    for figure in re.findall(SIGNED, SECTION.sub("", page).replace("−", "")):
        # A recorded figure is rounded, and is rounded again in other units.
        within = 1.1e-2 if style.units != "si" and _digits_in(figure) <= 3 else 1.1e-3
        if len(figure) > 1 and not any(_rounds_to(abs(each), figure, within) for each in due):
            yield f"Page 1 shows the number {figure}, which is not in the attached results."
            return


def _digits_in(printed: str) -> int:
    return len(re.sub(r"\D", "", printed.partition("×")[0]).strip("0"))


def _figures_in(texts: Iterable[str], style: Style) -> Iterator[float]:
    """Yield each figure as it stands, and as this reader would see it where a unit follows."""
    units = {PLAIN.say(unit.label): name for name, unit in UNITS.items()}
    labels = "|".join(map(re.escape, sorted(filter(None, units), key=len, reverse=True)))
    for text in texts:
        yield from map(float, re.findall(r"\d+", text))
        for number, label in re.findall(rf"({SIGNED})(?: ({labels})(?!\w))?", text):
            yield _value(number)
            if label in units:
                yield _in_reader_units(_value(number), units[label], style)


def _figures_of(results: Recorded, style: Style) -> Iterator[float]:
    conditional = {each.check for each in results.conditions}
    yield sum(check.status == "warn" and check.id not in conditional for check in results.checks)
    for check in results.checks:
        used = 100 * (check.utilisation or 0)
        yield from (used, float(rounded(used, 3)))
        for value in (check.value, check.limit):
            if value is not None and check.unit in UNITS:
                yield from (_in_reader_units(value, check.unit, style), 100 * value)


def input_faults(report: ArchivedPdf, design: Spec) -> Iterator[str]:
    """Yield the faults in the printed inputs and the sketch.

    Each input must stand as typed beside its value as used, and the sketch have no other sizes.
    """
    style, pages = report.options.style, "\n".join(report.texts[1:])
    text = unspaced(pages).replace("−", "-")
    # Release 0.1.0 did not list constants that gave no wear.
    results = recorded(report.file(RESULTS))
    is_worked = any(x.id == "wear_life" and x.value is not None for x in results.checks)
    law = design.materials.slider.wear if is_worked and isinstance(design, Design) else None
    constants = law and law.changed({"min_pressure": None, "max_pressure": None})
    # Release 0.1.0 did not list a data sheet's limits.
    typed = (x for x in inputs_of(design) if x.origin == "spec" and not x.key.startswith("repair."))
    inputs = list(dict.fromkeys((*typed, *inputs_of(constants))))
    forms = {given: _forms(given, style, isinstance(design, Machine)) for given in inputs}
    # A machine's report does not repeat what its axes share.
    counts = Counter(set(forms.values()) if isinstance(design, Machine) else forms.values())
    for given, input_forms in forms.items():
        if sum(map(text.count, input_forms)) < counts[input_forms]:
            yield f"The pages do not give `{given.key}` as {given.typed}."
            return
    sizes = [
        abs(_in_reader_units(x.value / x.unit.size, x.unit.name, style)) for x in inputs_of(design)
    ]
    sketch = (
        pages[: pages.find(style.say(_("As typed")))] if not report.manifest.previous_id else ""
    )
    for figure in re.findall(rf"=\s({NUMBER})", sketch):
        if not any(_rounds_to(size, figure) for size in sizes) and f"={figure}" not in unspaced(
            design.notes or ""
        ):
            yield f"The sketch shows the number {figure}, which is not in the attached spec."
            return


def _forms(given: Input, style: Style, is_of_a_machine: bool) -> tuple[str, ...]:
    """Return the ways to print an input: in a row of the inputs, or a table of loads or faces."""
    # Up to release 0.2.0, a mass in US units was given in lbf·s²/in.
    earlier = coherent(given.unit.dimension, style.units)
    printed = [typeset.as_used(style, given)]
    if given.unit.dimension in IN_POUNDS:
        printed.append(typeset.amount(style, given.value, earlier, typeset.INPUT_DIGITS))
    typed, *as_used = (
        unspaced(x).replace("−", "-") for x in (given.typed, *(x.striptags() for x in printed))
    )
    key, tabled = re.sub(r"^axes\.\d+\.", "", given.key), ["guide.faces.", "survey."]
    if ".cut." in key or not key.startswith((*tabled, *["loads."] * (not is_of_a_machine))):
        return tuple(typed + used for used in dict.fromkeys(as_used))
    used = as_used[0]
    return (used,) if typed == used else (used + typed, f"{used}({typed})")
