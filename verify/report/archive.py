"""What a PDF carries so that it can be proved years later. `docs/archive.md` gives the format."""

import json
from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from hashlib import sha256
from typing import NamedTuple

from verify.calculation import Calculation
from verify.files import PACKAGE, bundled
from verify.outputs import as_json
from verify.report.edition import Edition
from verify.result import summed_up
from verify.stored import Stored
from verify.version import NAME, VERSION

FORMAT = 1
MANIFEST = "report.json"
SPEC, LIBRARY, RESULTS = "spec.yaml", "library.yaml", "results.json"
PREVIOUS = "previous-"
ROLES = ("prepared", "checked", "approved")

Box = tuple[float, float, float, float]  # left, bottom, right and top, in points


class Contents(NamedTuple):
    """What one kind of document adds to the manifest, and the files that it attaches."""

    kind: str
    fields: Mapping[str, object]
    files: Mapping[str, bytes]


def contents_of(calculation: Calculation, edition: Edition) -> Contents:
    own = Stored.of(calculation)
    files = {SPEC: own.spec, LIBRARY: own.library, RESULTS: results_of(calculation)}
    fields: dict[str, object] = {"id": own.id}
    if previous := edition.previous:
        files |= {PREVIOUS + SPEC: previous.spec, PREVIOUS + LIBRARY: previous.library}
        fields["previous_id"] = previous.id
    return Contents("calculation", fields, files)


def results_of(calculation: Calculation) -> bytes:
    """Without the spec's own path, so that the folder leaves no mark."""
    return as_json.render([replace(summed_up(SPEC, calculation, []), messages=())]).encode()


@cache
def build() -> str:
    """A hash of the program, since two commits of one version may draw a page differently."""
    files = [
        *PACKAGE.rglob("*.py"),
        *PACKAGE.glob("data/**/*.*"),
        *bundled("templates").rglob("*.*"),
    ]
    hashes = sorted(sha256(file.read_bytes().replace(b"\r", b"")).digest() for file in files)
    return sha256(b"".join(hashes)).hexdigest()[:12]


def manifest(
    contents: Contents, edition: Edition, boxes: Mapping[str, Box], toolchain: Mapping[str, str]
) -> bytes:
    fields = {
        "format": FORMAT,
        "tool": {"name": NAME, "version": VERSION, "build": build()},
        "kind": contents.kind,
        **contents.fields,
        "date": edition.date.isoformat(),
        "language": edition.style.language,
        "units": edition.style.units,
        "paper": edition.paper,
        "own_templates": edition.templates is not None,
        "signature_boxes": boxes,
        "toolchain": toolchain,
    }
    return (json.dumps(fields, indent=2) + "\n").encode()
