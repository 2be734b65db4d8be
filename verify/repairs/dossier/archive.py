"""What a dossier carries so that it can be proved. `docs/repairs.md` gives the format."""

import json

from verify.engine import value_of
from verify.pdf.manifest import RESULTS, Contents
from verify.repairs.dossier.assessment import Assessment
from verify.repairs.dossier.extract import Extract

KIND, ENTRIES = "dossier", "entries.jsonl"
DESIGN, PICTURE = "design-{}.yaml", "picture-{}.jpg"


def contents_of(extract: Extract, assessment: Assessment) -> Contents:
    files = {
        ENTRIES: b"".join(line + b"\n" for line in extract.lines),
        RESULTS: (json.dumps(results_of(assessment), indent=2) + "\n").encode(),
        **{DESIGN.format(hash): data for hash, data in extract.designs.items()},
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
