"""The working of each check, line by line, as a second engineer would follow it."""

from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass
from math import isnan
from typing import NamedTuple

from markupsafe import Markup

from verify.base import Text, _
from verify.checks import CHECKS, Criterion, Finding
from verify.engine import AnyCalculation, Calculation, MachineCalculation
from verify.formula import Method, Procedure, Row, Step, Symbol, Term, symbols_under
from verify.formula.steps import parts_of
from verify.formula.terms import Choice, Operation
from verify.language import Style
from verify.pdf import typeset
from verify.reading.inputs import Input

MOST_COLUMNS = 5


@dataclass(frozen=True)
class Line:
    """symbol = symbols = numbers = result"""

    number: int
    named: Symbol
    case: str | None
    symbols: Markup | None = None
    numbers: Markup | None = None
    reasons: Sequence[Markup] = ()
    how: Text | None = None
    table: Sequence[Row] = ()

    @property
    def method(self) -> Method | None:
        return self.named.method if isinstance(self.named, Step | Procedure) else None


@dataclass(frozen=True)
class CaseRow:
    criterion: Criterion
    steps: Sequence[Symbol | None]


class Recalled(NamedTuple):
    """A value from an earlier section: from a numbered line, or from its table of cases."""

    named: Symbol
    line: int | None = None
    table: int | None = None


@dataclass(frozen=True)
class WorkingSection:
    id: str
    title: Text
    earlier: Sequence[Recalled]
    lines: Sequence[Line]
    finding: Finding | None = None
    columns: Sequence[Symbol] = ()
    cases: Sequence[CaseRow] = ()
    table: Sequence[Row] = ()


class Working:
    """Each step is printed once, in the first section that needs it."""

    def __init__(
        self,
        calculation: AnyCalculation,
        style: Style,
        chapter: int = 2,
        earlier: "Working | None" = None,
    ) -> None:
        """Of a machine, it is that of the whole's own checks. Lines go on from an `earlier` one."""
        self.calculation, self.style, self.chapter = calculation, style, chapter
        self.sections: list[WorkingSection] = []
        self.lines: dict[Term, Line] = {}
        self.inputs: set[Term] = set()
        # Keyed by content, as cases and axes repeat some steps.
        self._printed: dict[object, Line] = earlier._printed if earlier else {}
        self._tabled: dict[Term, Recalled] = {}
        cases = calculation.analysis.loads.cases if isinstance(calculation, Calculation) else ()
        self._owners = {given: case.name for case in cases for given in case.inputs}
        self._has_one_case = len(cases) < 2
        own = calculation.of_the_whole if isinstance(calculation, MachineCalculation) else None
        for id, finding in (calculation.findings if own is None else own).items():
            if finding.governing or finding.figure:
                self.sections.append(self._of_check(id, finding))
        if isinstance(calculation, Calculation):
            self._add_other_results(calculation)

    def _add_other_results(self, calculation: Calculation) -> None:
        of_faces = _of_faces(calculation)
        tabled = {cell for row in of_faces for cell in row.cells}
        figures = (x for name, x in calculation.values.items() if not name.startswith("survey."))
        earlier, lines = self._lines(
            [x for x in figures if x not in self.lines and x not in tabled]
        )
        if lines:
            self.sections.append(
                WorkingSection("other", _("Other results"), earlier, lines, table=of_faces)
            )

    @property
    def methods(self) -> list[Method]:
        return list(dict.fromkeys(line.method for line in self.lines.values() if line.method))

    def _of_check(self, id: str, finding: Finding) -> WorkingSection:
        check, governing = CHECKS[id], finding.governing
        in_full = finding.binding and len(finding.criteria) > 1
        judged = (governing.value, governing.limit) if governing else (finding.figure,)
        ends = [*judged, *map(self.calculation.values.get, finding.values)]
        earlier, lines = self._lines([end for end in ends if end], in_full=in_full)
        cases = [each for each in finding.criteria if finding.binding or not each.holds]
        if not governing or len(cases) < 2:
            return WorkingSection(id, check.title, earlier, lines, finding)
        columns, rows = _table(governing, cases, self._tabled)
        for row in rows:
            for named in filter(None, (*row.steps, row.criterion.value)):
                self._tabled.setdefault(named, Recalled(named, table=len(self.sections) + 1))
        return WorkingSection(id, check.title, earlier, lines, finding, columns, rows)

    def _lines(
        self, ends: Sequence[Symbol], *, in_full: bool = False
    ) -> tuple[list[Recalled], list[Line]]:
        """Return the values recalled and the new lines. Unless `in_full`, tables are recalled."""
        known = {} if in_full else dict(self._tabled)
        known |= {named: Recalled(line.named, line.number) for named, line in self.lines.items()}
        first = len(self._printed) + 1
        for named in symbols_under(ends, set(known)):
            if isinstance(named, Input):
                self.inputs.add(named)
                continue
            line = self._line(named)
            owner = None if line.numbers else self.chapter  # only arithmetic is alike on any axis
            said = (owner, named.name, line.case, line.symbols, line.numbers, named.value)
            line = self.lines[named] = self._printed.setdefault(said, line)
            if line.number < first:
                known[named] = Recalled(line.named, line.number)
        new = [line for line in self._printed.values() if line.number >= first]
        taken = _nearest_symbols([*(part for line in new for part in parts_of(line.named)), *ends])
        return list(dict.fromkeys(known[named] for named in taken if named in known)), new

    def _line(self, named: Symbol) -> Line:
        number, case = len(self._printed) + 1, self._case_of(named)
        if isinstance(named, Procedure):
            equation, how, _rests_on, table = named.evidence()
            return Line(number, named, case, typeset.equation(equation), how=how, table=table)
        if not isinstance(named, Step) or isnan(named.value):
            return Line(number, named, case)
        symbols = typeset.in_symbols(self.style, named.formula)
        numbers = typeset.in_numbers(self.style, named)
        reasons = typeset.reasons(self.style, named.formula)
        if not _is_arithmetic(named.formula):
            return Line(number, named, case, None if symbols == numbers else symbols, None, reasons)
        names_itself = symbols.replace("\u2009", "") == typeset.symbol(named.name)  # as w·I does
        return Line(number, named, case, None if names_itself else symbols, numbers, reasons)

    def _case_of(self, named: Symbol) -> str | None:
        """Return the one load case whose inputs a step takes, leaving aside sums over all."""
        if self._has_one_case or isinstance(named, Procedure):
            return None
        cases: set[str | None] = set()
        for part in _nearest_symbols(parts_of(named)):
            if isinstance(part, Input):
                cases.add(self._owners.get(part))
            else:
                cases.add(self.lines[part].case if part in self.lines else self._case_of(part))
        cases.discard(None)
        return cases.pop() if len(cases) == 1 else None


def _of_faces(calculation: Calculation) -> list[Row]:
    """Return a row for each face of a carriage, with its worst force, pressure and life."""
    rows = []
    for face in calculation.analysis.solved.faces:
        names = (f"face.{face.name}.{figure}" for figure in ("force", "peak", "life"))
        if cells := [calculation.values[x] for x in names if x in calculation.values]:
            rows.append(Row(face.name, cells))
    return rows


def _nearest_symbols(terms: Iterable[Term]) -> list[Symbol]:
    symbols = []
    for term in terms:
        symbols += [term] if isinstance(term, Symbol) else _nearest_symbols(parts_of(term))
    return symbols


def _steps_under(terms: Iterable[Term]) -> Iterator[Symbol]:
    """Yield the steps that the terms depend on, stopping at procedures, which mix the cases."""
    for named in _nearest_symbols(terms):
        if isinstance(named, Step):
            yield from _steps_under(parts_of(named))
        if isinstance(named, Step | Procedure):
            yield named


def _is_arithmetic(term: Term) -> bool:
    while isinstance(term, Choice):
        term = term.taken
    return isinstance(term, Operation)


def _table(
    governing: Criterion, criteria: Sequence[Criterion], tabled: Container[Term]
) -> tuple[list[Symbol], list[CaseRow]]:
    """Return every case, with those steps to its value that differ from case to case.

    A column that an earlier table has in full is not repeated.
    """

    def steps(criterion: Criterion) -> dict[str, Symbol]:
        under = _steps_under(parts_of(criterion.value))
        return {each.name: each for each in under}

    by_case = [steps(criterion) for criterion in criteria]
    columns = [
        step
        for name, step in steps(governing).items()
        if any(name in case and case[name].value != step.value for case in by_case)
    ][-MOST_COLUMNS:]
    columns = [x for x in columns if not all(case.get(x.name) in tabled for case in by_case)]
    rows = zip(criteria, by_case, strict=True)
    return columns, [CaseRow(each, [case.get(c.name) for c in columns]) for each, case in rows]
