"""A dossier's attachments, for its audit. `docs/reference/record.md` gives the format."""

import json

from verify.engine import value_of
from verify.pdf.manifest import RESULTS, Contents
from verify.repairs.dossier.assessment import Assessment
from verify.repairs.dossier.extract import Extract, design_files
from verify.repairs.record.entries import File

KIND, ENTRIES = "dossier", "entries.jsonl"
PICTURE = "picture-{}.jpg"


def name_of(file: File) -> str:
    """Return the attachment name of a design's spec, library or results."""
    return f"design-{file.sha256}.{'json' if file.name == RESULTS else 'yaml'}"


def contents_of(extract: Extract, assessment: Assessment) -> Contents:
    files = {
        ENTRIES: b"".join(line + b"\n" for line in extract.lines),
        RESULTS: (json.dumps(results_of(assessment), indent=2) + "\n").encode(),
        **{
            name_of(file): extract.designs[file.sha256]
            for file in design_files(extract.history.entries)
            if file.sha256 in extract.designs
        },
        **{PICTURE.format(hash): data for hash, data in extract.pictures.items()},
    }
    fields = {"id": extract.history.asset, "head": extract.head, "entries": extract.hashes}
    return Contents(KIND, fields, files)


def results_of(assessment: Assessment) -> dict[str, object]:
    repairs = [
        {
            "values": {name: vars(value_of(value)) for name, value in life.forecast.values.items()},
            "findings": [
                {"status": each.status, "code": each.code, "entry": each.entry}
                for each in life.findings
            ],
        }
        for life in assessment.lives
    ]
    return {"verdict": assessment.verdict, "current": assessment.current.number, "repairs": repairs}
