"""What a PDF says of itself, for later proof. `docs/reference/reports.md` gives the format."""

import json
from collections.abc import Mapping
from functools import cache
from hashlib import sha256
from typing import NamedTuple

from verify.base import NAME, PACKAGE, VERSION, bundled
from verify.pdf.options import ReportOptions

FORMAT = 1
MANIFEST, RESULTS = "report.json", "results.json"
ROLES = ("prepared", "checked", "approved")

Box = tuple[float, float, float, float]  # left, bottom, right and top, in points


class Contents(NamedTuple):
    """What one kind of document adds to the manifest, and the files that it attaches."""

    kind: str
    fields: Mapping[str, object]
    files: Mapping[str, bytes]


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


def manifest_of(
    contents: Contents,
    options: ReportOptions,
    boxes: Mapping[str, Box],
    toolchain: Mapping[str, str],
) -> bytes:
    fields = {
        "format": FORMAT,
        "tool": {"name": NAME, "version": VERSION, "build": build()},
        "kind": contents.kind,
        **contents.fields,
        "date": options.date.isoformat(),
        "language": options.style.language,
        "units": options.style.units,
        "paper": options.paper,
        "own_templates": options.templates is not None,
        "signature_boxes": boxes,
        "toolchain": toolchain,
    }
    return (json.dumps(fields, indent=2) + "\n").encode()
