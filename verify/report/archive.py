"""The files that a calculation report carries. `docs/reference/reports.md` gives the format."""

from dataclasses import replace

from verify.engine import AnyCalculation, CheckOptions, StoredDesign, result_of
from verify.language import PLAIN
from verify.outputs import as_json
from verify.pdf.manifest import RESULTS, Contents

SPEC, LIBRARY = "spec.yaml", "library.yaml"
PREVIOUS = "previous-"


def contents_of(calculation: AnyCalculation, previous: StoredDesign | None) -> Contents:
    own = StoredDesign.of(calculation)
    files = {SPEC: own.spec, LIBRARY: own.library, RESULTS: results_of(calculation)}
    fields: dict[str, object] = {"id": own.id}
    if previous:
        files |= {PREVIOUS + SPEC: previous.spec, PREVIOUS + LIBRARY: previous.library}
        fields["previous_id"] = previous.id
    return Contents("calculation", fields, files)


def results_of(calculation: AnyCalculation) -> bytes:
    """Return the results as JSON, in the pages' own words and without the spec's path."""
    options = CheckOptions(suggest=True, reader=replace(PLAIN, keys=False))
    return as_json.render([replace(result_of(calculation, SPEC, options), messages=())]).encode()
