"""A small report, the stored samples, and ways to alter a document and save it anew."""

import datetime
import io
import re
from pathlib import Path

import pikepdf

import verify
from verify.engine import calculation_of
from verify.pdf.options import ReportOptions
from verify.report.document import report_of
from verify.signoff.audit import audit

SAMPLES = Path(__file__).parent / "samples"
SMALL = {
    "id": "small",
    "guide": {"type": "flat", "length": "500 mm", "width": "50 mm"},
    "materials": {"slider": "sch25", "base": "sch25"},
    "friction": 0.08,
    "loads": [{"name": "feed", "force": "10 kN", "speed": "0.3 m/min"}],
}


def small_report(**changes):
    return report_of(
        calculation_of(verify.check(SMALL | changes)), ReportOptions(datetime.date(2026, 3, 2))
    ).as_pdf()


def resaved(data, *changes):
    with pikepdf.open(io.BytesIO(data)) as pdf:
        for change in changes:
            change(pdf)
        pdf.save(saved := io.BytesIO())
    return saved.getvalue()


def edit(name, old, new):
    def change(pdf):
        stream = pdf.attachments[name].get_file().obj
        assert old in stream.read_bytes()
        stream.write(stream.read_bytes().replace(old, new))

    return change


def reprinted(number, old, new, which=None):
    """Other digits in place of some that a page draws: everywhere, or only the nth time."""

    def change(pdf):
        page = pdf.pages[number - 1]
        stream, found = page.Contents.read_bytes(), []
        for font in page.Resources.Font.values():
            pairs = re.findall(rb"<(\w{4})> <00(3\d)>", font.ToUnicode.read_bytes())
            glyphs = {chr(int(text, 16)): code for code, text in pairs}
            if glyphs.keys() >= {*old, *new}:
                drawn = rb"(?:>[-\d. ]*<)?".join(glyphs[digit] for digit in old)
                found += [
                    (x.span(), b"".join(map(glyphs.get, new))) for x in re.finditer(drawn, stream)
                ]
        found = sorted(dict(found).items())
        assert found
        for (start, end), codes in reversed(found if which is None else [found[which]]):
            stream = stream[:start] + codes + stream[end:]
        page.Contents.write(stream)

    return change


OLDER = edit("report.json", f'"{verify.__version__}"'.encode(), b'"0.1.0"')
NEVER_RELEASED = edit("report.json", f'"{verify.__version__}"'.encode(), b'"0.0.1"')
OTHER_BUILD = edit("report.json", b'"build": "', b'"build": "0')
OWN_TEMPLATES = edit("report.json", b'"own_templates": false', b'"own_templates": true')
OTHER_LIBRARIES = edit("report.json", b'"pango": "', b'"pango": "9')


def codes(data, status=None):
    return {each.code for each in audit(data).findings if status in (None, each.status)}
