"""Writes a document of any kind as one HTML page, or as a PDF/A with its attachments."""

from collections.abc import Callable
from dataclasses import dataclass

from verify.pdf import fonts
from verify.pdf.manifest import Contents, manifest_fields
from verify.pdf.options import ReportOptions
from verify.pdf.printing import PrintJob, styled


@dataclass(frozen=True)
class Document:
    markup: Callable[[], str]  # its HTML, still without its fonts
    printable: Callable[[str], str]  # that HTML, with only characters that the fonts have
    contents: Contents
    options: ReportOptions

    def as_html(self) -> bytes:
        html = self.markup()
        return styled(html, fonts.embedded(html)).encode()

    def as_pdf(self) -> bytes:
        return self.print_job().pdf()

    def print_job(self) -> PrintJob:
        html, fields = self.printable(self.markup()), manifest_fields(self.contents, self.options)
        return PrintJob(html, self.contents.files, fields, self.options.date)
