"""What a dossier carries so that it can be proved. `docs/repairs.md` gives the format."""

import json

from verify.dossier.assessment import Assessment
from verify.dossier.extract import Extract
from verify.report.archive import RESULTS, Contents
from verify.result import value_of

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
            "values": {name: vars(value_of(value)) for name, value in life.outlook.values.items()},
            "findings": [
                {"status": each.status, "code": each.code, "entry": each.entry}
                for each in life.findings
            ],
        }
        for life in assessment.lives
    ]
    return {"verdict": assessment.verdict, "current": assessment.current.number, "repairs": repairs}
