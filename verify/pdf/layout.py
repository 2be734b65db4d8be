"""Turns HTML into PDF through WeasyPrint, with nothing fetched from outside the program."""

import datetime
import io
import logging
import platform
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from functools import cache, partial
from typing import Any

from verify.base import Error
from verify.pdf.fonts import FONTS
from verify.pdf.manifest import Box

MEDIA_TYPES = {"yaml": "application/yaml", "json": "application/json", "jsonl": "text/plain"}
PRINTED_AND_LOCKED = 132  # an annotation's flags
BREAK_ANYWHERE = "table, table * { break-before: auto !important; break-after: auto !important }"
NO_PANGO = """A PDF needs the Pango library, which was not found. To install it:
  Debian, Ubuntu   sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  Fedora           sudo dnf install pango
  macOS            brew install pango
                   if still not found, export DYLD_FALLBACK_LIBRARY_PATH=/opt/homebrew/lib
  Windows          install MSYS2, and in its UCRT64 shell run: pacman -S mingw-w64-ucrt-x86_64-pango
                   outside C:\\msys64, set WEASYPRINT_DLL_DIRECTORIES to its ucrt64\\bin folder
`slideway check`, and a report written with `-o NAME.html`, work without it."""


@cache
def weasyprint() -> Any:
    """Return the library, which is loaded on first use. Raise `Error` if Pango is missing."""
    try:
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            import weasyprint  # prints advice of its own where it fails
    except OSError:
        raise Error(NO_PANGO) from None
    return weasyprint


def can_be_written() -> bool:
    try:
        weasyprint()
    except Error:
        return False
    return True


def laid_out(html: str) -> Any:
    """Lay the HTML out in pages, and return WeasyPrint's `Document`."""
    with _failing_on_logged_errors():
        try:
            return weasyprint().HTML(string=html, url_fetcher=_fetcher()).render()
        except AssertionError:  # it found nowhere to break a page
            loosened = html.replace("</head>", f"<style>{BREAK_ANYWHERE}</style></head>", 1)
            return weasyprint().HTML(string=loosened, url_fetcher=_fetcher()).render()


def written(
    document: Any, files: Mapping[str, bytes], date: datetime.date, boxes: Mapping[str, Box]
) -> bytes:
    """Return the document as PDF/A-3b, with these files and an empty signature field in each box.

    The same arguments always give the same bytes.
    """
    made = datetime.datetime.combine(date, datetime.time(), datetime.UTC)
    attachments = [
        weasyprint().Attachment(
            string=data, name=name, description=name, created=made, modified=made
        )
        for name, data in sorted(files.items())
    ]
    with _failing_on_logged_errors():
        options = {"pdf_variant": "pdf/a-3b", "attachments": attachments}
        return bytes(document.write_pdf(finisher=partial(_finish, made, boxes), **options))


@cache
def toolchain() -> dict[str, str]:
    """Return the versions of the libraries that affect the position of each glyph and line."""
    from importlib.metadata import version

    native = weasyprint().text.ffi
    at_least = native.harfbuzz.hb_version_atleast  # the only version call that WeasyPrint exposes
    major = max(n for n in range(100) if at_least(n, 0, 0))
    return {name: version(name) for name in ("weasyprint", "matplotlib", "fonttools", "numpy")} | {
        "pango": str(native.pango.pango_version()),
        "harfbuzz": f"{major}.{max(n for n in range(100) if at_least(major, n, 0))}",
        "subsetter": "harfbuzz" if native.harfbuzz_subset else "fonttools",
        "platform": f"{sys.platform} {platform.machine()}",
    }


def _date_fonts(made: datetime.datetime, pdf: Any) -> None:
    """Give each font the report's date, since fontTools stamps a subset with the present time."""
    from fontTools.misc.timeTools import timestampSinceEpoch
    from fontTools.ttLib import TTFont

    for entry in pdf.objects:
        if "Length1" in getattr(entry, "extra", {}):  # a TrueType font's file
            font, dated = TTFont(io.BytesIO(entry.stream[0]), recalcTimestamp=False), io.BytesIO()
            font["head"].modified = timestampSinceEpoch(max(made.timestamp(), 0))
            font.save(dated)
            entry.stream[0], entry.extra["Length1"] = dated.getvalue(), dated.tell()


def _finish(made: datetime.datetime, boxes: Mapping[str, Box], _document: Any, pdf: Any) -> None:
    _conform(made, pdf)
    if boxes:
        _add_signature_fields(boxes, pdf)


def _add_signature_fields(boxes: Mapping[str, Box], pdf: Any) -> None:
    """Add empty fields that any program can sign. A field added later would count as a change."""
    import pydyf

    page, fields = pdf.objects[pdf.pages["Kids"][0]], pydyf.Array()
    for role, (left, bottom, right, top) in boxes.items():
        size = pydyf.Array([0, 0, round(right - left, 2), round(top - bottom, 2)])
        blank = pydyf.Stream(
            [],
            {"Type": "/XObject", "Subtype": "/Form", "BBox": size, "Resources": pydyf.Dictionary()},
        )
        pdf.add_object(blank)
        field = pydyf.Dictionary(
            {"Type": "/Annot", "Subtype": "/Widget", "FT": "/Sig", "T": pydyf.String(role)}
        )
        field |= {"Rect": pydyf.Array([left, bottom, right, top]), "F": PRINTED_AND_LOCKED}
        field |= {"P": page.reference, "AP": pydyf.Dictionary({"N": blank.reference})}
        pdf.add_object(field)
        fields.append(field.reference)
    page["Annots"] = pydyf.Array([*page.get("Annots", ()), *fields])
    pdf.add_object(form := pydyf.Dictionary({"Fields": fields, "SigFlags": 1}))
    pdf.catalog["AcroForm"] = form.reference


def _conform(made: datetime.datetime, pdf: Any) -> None:
    """Correct what WeasyPrint writes that PDF/A forbids, or that differs between machines."""
    if not weasyprint().text.ffi.harfbuzz_subset:
        _date_fonts(made, pdf)
    for entry in pdf.objects:
        getattr(entry, "extra", {}).pop("Interpolate", None)  # of an image
        if getattr(entry, "extra", {}).get("Type") == "/Metadata":
            entry.compress = False  # iText would spoil it otherwise, as it signs
        if getattr(entry, "extra", {}).get("ColorSpace") == "/DeviceCMYK":
            raise Error("A picture is in CMYK, which this PDF/A cannot hold. Save it in RGB.")
        if not isinstance(entry, dict):
            continue
        for key in ("Pattern", "Shading"):
            if key in entry and not _resolved(pdf, entry[key]):
                del entry[key]
        if entry.get("Type") == "/Filespec":
            suffix = entry["UF"].string.rpartition(".")[2]
            media_type = MEDIA_TYPES.get(suffix, "application/octet-stream").replace("/", "#2f")
            _resolved(pdf, entry["EF"]["F"]).extra["Subtype"] = f"/{media_type}"
            entry["AFRelationship"] = "/Source" if suffix == "yaml" else "/Data"
    pdf.catalog["AF"][:] = dict.fromkeys(pdf.catalog["AF"])


def _resolved(pdf: Any, value: Any) -> Any:
    return pdf.objects[int(value.split()[0])] if isinstance(value, bytes) else value


def _fetcher() -> Any:
    allowed = {font.path.as_uri() for font in FONTS}

    class Bundled(weasyprint().URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            if url not in allowed and not url.startswith("data:"):
                raise ValueError("a report may not fetch anything")
            return super().fetch(url)

    return Bundled()


class _Collector(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.ERROR)
        self.errors: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        self.errors.append(record.getMessage())


@contextmanager
def _failing_on_logged_errors() -> Iterator[None]:
    """Raise `Error` if WeasyPrint logs one, which is all it does for a chart it cannot draw."""
    logger, collector = logging.getLogger("weasyprint"), _Collector()
    logger.addHandler(collector)
    try:
        yield
    finally:
        logger.removeHandler(collector)
    if collector.errors:
        raise Error(f"The report could not be drawn: {collector.errors[0]}")
