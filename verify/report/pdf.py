"""HTML to PDF, through WeasyPrint, with nothing fetched from outside the program."""

import io
import logging
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from functools import cache
from typing import Any

from verify.errors import Error
from verify.report.fonts import FONTS

NO_PANGO = """A PDF needs the Pango library, which was not found. To install it:
  Debian, Ubuntu   sudo apt install libpango-1.0-0 libpangoft2-1.0-0
  Fedora           sudo dnf install pango
  macOS            brew install pango
  Windows          install MSYS2, and in its shell run: pacman -S mingw-w64-x86_64-pango
                   then set WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\mingw64\\bin
`slideway check`, and a report written with `-o NAME.html`, work without it."""


@cache
def weasyprint() -> Any:
    try:
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            import weasyprint  # prints advice of its own where it fails
    except OSError:
        raise Error(NO_PANGO) from None
    return weasyprint


def laid_out(html: str) -> Any:
    """WeasyPrint's `Document`."""
    with _failing_on_logged_errors():
        return weasyprint().HTML(string=html, url_fetcher=_fetcher()).render()


def written(document: Any) -> bytes:
    with _failing_on_logged_errors():
        return bytes(document.write_pdf())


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
    """WeasyPrint only logs a chart that it could not draw, and a report must not lack one."""
    logger, collector = logging.getLogger("weasyprint"), _Collector()
    logger.addHandler(collector)
    try:
        yield
    finally:
        logger.removeHandler(collector)
    if collector.errors:
        raise Error(f"The report could not be drawn: {collector.errors[0]}")
