"""Brings each catalogue into step with the source: `python -m verify.language.update`."""

import io
from collections.abc import Iterator
from pathlib import Path

import yaml
from babel.messages import Catalog
from babel.messages.extract import extract_from_file
from babel.messages.pofile import read_po, write_po

from verify.base import bundled, write_whole
from verify.language.catalogue import LANGUAGES, LIBRARY, SOURCE_LANGUAGE, path_of

PACKAGE = Path(__file__).parents[1]
TEMPLATES = "jinja2.ext:babel_extract"
READERS = {".py": "python", ".html": TEMPLATES, ".svg": TEMPLATES, ".css": TEMPLATES}


def extracted() -> Catalog:
    """Every string that a reader may meet, with the files that it stands in."""
    strings = Catalog()
    for folder in dict.fromkeys((PACKAGE, bundled("templates"))):
        for path in sorted(path for path in folder.rglob("*") if path.suffix in READERS):
            place = path.relative_to(folder.parent).as_posix()
            options = {"silent": "false"}  # or a template with a fault gives no strings
            for found in extract_from_file(READERS[path.suffix], path, {"_": None}, (), options):
                strings.add(found[1], locations=[(place, 0)])
    for words in _library_words():
        strings.add(words, locations=[("verify/data/library.yaml", 0)], context=LIBRARY)
    for entry in strings:
        entry.flags.discard("python-format")  # a % is a per cent
    return strings


def _library_words() -> Iterator[str]:
    library = yaml.safe_load((PACKAGE / "data" / "library.yaml").read_bytes())
    entries = [entry for part in library.values() if isinstance(part, list) for entry in part]
    for entry in (*entries, *(pair.get("wear", {}) for pair in library["pairs"])):
        words = (entry.get(key, "") for key in ("title", "caveat", "source"))
        yield from (each for each in words if len(each) > 1)


def catalogue_of(language: str) -> Catalog:
    return read_po(io.BytesIO(path_of(language).read_bytes()), abort_invalid=True)


def update(language: str) -> int:
    """Adds the new strings and drops the unused. Returns how many await a translation."""
    catalogue, written = catalogue_of(language), io.BytesIO()
    catalogue.update(extracted(), no_fuzzy_matching=True, update_creation_date=False)
    for entry in catalogue:
        entry.flags.discard("python-format")
    write_po(
        written, catalogue, width=100, sort_output=True, ignore_obsolete=True, include_lineno=False
    )
    write_whole(path_of(language), written.getvalue().rstrip() + b"\n")
    return sum(not entry.string for entry in catalogue)


if __name__ == "__main__":
    for each in LANGUAGES:
        if each != SOURCE_LANGUAGE:
            print(f"{path_of(each)}: {update(each)} to translate")
