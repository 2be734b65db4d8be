"""Writes a PDF's description of itself, in the format of `docs/reference/reports.md`."""

import json
from collections.abc import Mapping
from functools import cache
from hashlib import sha256
from typing import TYPE_CHECKING, NamedTuple

from verify.base import NAME, PACKAGE, VERSION, bundled

if TYPE_CHECKING:  # it loads NumPy, which the layout does not need
    from verify.pdf.options import ReportOptions

FORMAT = 1
MANIFEST, RESULTS = "report.json", "results.json"
ROLES = ("prepared", "checked", "approved")

Box = tuple[float, float, float, float]  # left, bottom, right and top, in points


class Contents(NamedTuple):
    """Holds what one kind of document adds to the manifest, and the files that it attaches."""

    kind: str
    fields: Mapping[str, object]
    files: Mapping[str, bytes]


@cache
def build() -> str:
    """Return a hash of the program, since two commits of one version may draw differently."""
    files = [
        *PACKAGE.rglob("*.py"),
        *PACKAGE.glob("data/**/*.*"),
        *bundled("templates").rglob("*.*"),
    ]
    hashes = sorted(sha256(file.read_bytes().replace(b"\r", b"")).digest() for file in files)
    return sha256(b"".join(hashes)).hexdigest()[:12]


def manifest_fields(contents: Contents, options: "ReportOptions") -> dict[str, object]:
    """Return the manifest's fields that are known before the layout."""
    return {
        "format": FORMAT,
        "tool": {"name": NAME, "version": VERSION, "build": build()},
        "kind": contents.kind,
        **contents.fields,
        "date": options.date.isoformat(),
        "language": options.style.language,
        "units": options.style.units,
        "paper": options.paper,
        "own_templates": options.templates is not None,
    }


def manifest_of(
    fields: Mapping[str, object], boxes: Mapping[str, Box], toolchain: Mapping[str, str]
) -> bytes:
    whole = {**fields, "signature_boxes": boxes, "toolchain": toolchain}
    return (json.dumps(whole, indent=2) + "\n").encode()
