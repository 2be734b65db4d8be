"""One design's whole calculation: what a report shows, and what a result sums up."""

from dataclasses import dataclass
from functools import cached_property
from math import isnan
from typing import NamedTuple

from verify.analysis import Analysis
from verify.analysis.faces import Contact, Face, Figure
from verify.checks import run_checks
from verify.checks.findings import STANDING, Criterion, Finding
from verify.formula import Symbol
from verify.spec.design import Design


class Worst(NamedTuple):
    case: str | None
    symbol: Symbol


@dataclass(frozen=True)
class Calculation:
    id: str
    spec: bytes  # as it was read
    design: Design

    @cached_property
    def analysis(self) -> Analysis:
        return Analysis(self.design)

    @cached_property
    def findings(self) -> dict[str, Finding]:
        return run_checks(self.analysis)

    @property
    def passes(self) -> bool:
        return all(finding.status != "fail" for finding in self.findings.values())

    @property
    def stands(self) -> bool:
        """Whether the guide carries its loads at all."""
        return all(self.findings[id].status != "fail" for id in STANDING if id in self.findings)

    def subject_of(self, criterion: Criterion) -> tuple[Face, Contact]:
        return next(
            (face, contact)
            for face, contact in self.analysis.contacts()
            if (face.name, contact.load.label) == (criterion.face, criterion.case)
        )

    @cached_property
    def figures(self) -> dict[str, Worst]:
        """Each result at its worst. One that is undefined in any load case is left out."""
        figures = self.analysis.load_figures() if self.stands else {}
        figures |= self.analysis.geometry_figures()
        return {
            name: _worst(figure)
            for name, figure in figures.items()
            if not any(isnan(symbol.value) for _case, symbol in figure.candidates)
        }


def _worst(figure: Figure) -> Worst:
    pick = min if figure.least_is_worst else max
    return Worst(*pick(figure.candidates, key=lambda candidate: candidate[1].value))
