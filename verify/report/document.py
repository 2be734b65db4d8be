"""A calculation as a document."""

from functools import partial

from verify.engine import AnyCalculation, MachineCalculation, StoredDesign
from verify.pdf import fonts
from verify.pdf.document import Document
from verify.pdf.options import ReportOptions
from verify.reading.decoding import decode
from verify.reading.messages import START, BadFile, Place, error
from verify.report.archive import contents_of


def report_of(
    calculation: AnyCalculation, options: ReportOptions, previous: StoredDesign | None = None
) -> Document:
    """Return the report, with a sheet of what changed since any `previous` revision."""

    def markup() -> str:
        from verify.pdf.templates import render  # with Jinja2, which is slow to load
        from verify.report.content import content
        from verify.report.machine import machine_content

        if isinstance(calculation, MachineCalculation):
            shown = machine_content(calculation, options.style, previous)
            return render("machine.html", options, shown)
        return render("report.html", options, content(calculation, options.style, previous))

    printable = partial(_refuse_unprintable, calculation.spec)
    return Document(markup, printable, contents_of(calculation, previous), options)


def _refuse_unprintable(spec: bytes, html: str) -> str:
    if not (missing := fonts.unprintable(html)):
        return html
    lines = enumerate(decode(spec)[0].split("\n"), 1)
    places = (
        Place(number, line.find(missing[0]) + 1) for number, line in lines if missing[0] in line
    )
    named = ", ".join(f"{character} (U+{ord(character):04X})" for character in missing[:5])
    text = (
        f"The PDF's fonts have no {named}. They cover Latin, Greek and Cyrillic: "
        "reword the text, or write the report with `-o NAME.html`."
    )
    raise BadFile([error("unprintable", next(places, START), text)])
