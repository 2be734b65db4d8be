"""Brings each catalogue into step with the source: `python -m verify.language.update`."""

import ast
import io
from collections.abc import Iterator
from pathlib import Path

import yaml
from babel.messages import Catalog
from babel.messages.extract import extract_from_file
from babel.messages.pofile import read_po, write_po

from verify.base import bundled, write_whole
from verify.language.catalogue import (
    DOCUMENTS,
    DOMAINS,
    LANGUAGES,
    LIBRARY,
    PAGE,
    SOURCE_LANGUAGE,
    path_of,
)

PACKAGE = Path(__file__).parents[1]
TEMPLATES = "jinja2.ext:babel_extract"
READERS = {".py": "python", ".html": TEMPLATES, ".svg": TEMPLATES, ".css": TEMPLATES}
OF_THE_PAGE = ("verify/service/", "templates/page/", "verify/repairs/status.py")
WITH_FIELDS = ("verify/spec/", "verify/guides/")


def extracted(domain: str = DOCUMENTS) -> Catalog:
    """Return every string that a reader may meet, with the files that it stands in."""
    strings, in_documents = Catalog(), extracted() if domain == PAGE else Catalog()
    for folder in dict.fromkeys((PACKAGE, bundled("templates"))):
        for path in sorted(path for path in folder.rglob("*") if path.suffix in READERS):
            place = path.relative_to(folder.parent).as_posix()
            messages = (
                list(_marked(path)) if place.startswith(OF_THE_PAGE) == (domain == PAGE) else []
            )
            messages += _help_in(path) if domain == PAGE and place.startswith(WITH_FIELDS) else []
            for words in (message for message in messages if message not in in_documents):
                strings.add(words, locations=[(place, 0)])
    for words in _library_words() if domain == DOCUMENTS else ():
        strings.add(words, locations=[("verify/data/library.yaml", 0)], context=LIBRARY)
    for entry in strings:
        entry.flags.discard("python-format")  # a % is a per cent
    return strings


def _marked(path: Path) -> Iterator[str]:
    options = {"silent": "false"}  # or a template with a fault gives no strings
    messages = extract_from_file(READERS[path.suffix], path, {"_": None}, (), options)
    return (str(message[1]) for message in messages)


def _help_in(path: Path) -> Iterator[str]:
    """Yield the help texts of the fields that a module declares."""
    for call in (
        node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Call)
    ):
        texts = [keyword.value for keyword in call.keywords if keyword.arg == "help"]
        texts += call.args[:1] if ast.unparse(call.func) in ("free_text", "paragraphs") else []
        yield from (str(text.value) for text in texts if isinstance(text, ast.Constant))


def _library_words() -> Iterator[str]:
    library = yaml.safe_load((PACKAGE / "data" / "library.yaml").read_bytes())
    entries = [entry for part in library.values() if isinstance(part, list) for entry in part]
    for entry in (*entries, *(pair.get("wear", {}) for pair in library["pairs"])):
        words = (entry.get(key, "") for key in ("title", "caveat", "source"))
        yield from (each for each in words if len(each) > 1)
    yield "Unnamed material"  # as `spec/materials.py` has it


def catalogue_of(language: str, domain: str = DOCUMENTS) -> Catalog:
    return read_po(io.BytesIO(path_of(language, domain).read_bytes()), abort_invalid=True)


def update(language: str, domain: str = DOCUMENTS) -> int:
    """Add the new strings, drop the unused, and return how many await a translation."""
    catalogue, written = catalogue_of(language, domain), io.BytesIO()
    catalogue.update(extracted(domain), no_fuzzy_matching=True, update_creation_date=False)
    for entry in catalogue:
        entry.flags.discard("python-format")
    write_po(
        written, catalogue, width=100, sort_output=True, ignore_obsolete=True, include_lineno=False
    )
    write_whole(path_of(language, domain), written.getvalue().rstrip() + b"\n")
    return sum(not entry.string for entry in catalogue)


if __name__ == "__main__":
    for language in LANGUAGES:
        for domain in DOMAINS if language != SOURCE_LANGUAGE else ():
            print(f"{path_of(language, domain)}: {update(language, domain)} to translate")
