"""The numbers in a table's cells, and the units in its headings."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple, Self

from verify.formula.spellings import Spellings
from verify.formula.units import UNITS
from verify.reading import quantities
from verify.reading.numbers import LONGEST, Refusal, as_decimal, read_number, tidy
from verify.reading.workbooks import SheetRow

TWO_READINGS = re.compile(r"([-+]?[1-9]\d{0,2}([.,])\d{3})(?![\d.,]|[eE][-+]?\d)")
DECIMAL_MARK = re.compile(r"[-+]?(?:\d*|\d{1,3}(?:[ ']\d{3})+)([.,])\d+(?![\d.,])")
GROUPING_MARK = re.compile(r"[-+]?\d{1,3}([.,])\d{3}[.,]\d")
NO_UNIT = ("", "-", "1", "f", "μ", "dimensionless")
DIVISIONS = re.compile(r"(?i)div(?:ision)?s?\.?|под(?:ілки|ілок|\.)?")  # of a level's vial
CLOCK_TIME = re.compile(r"\d+(?::\d\d){1,2}(?:[.,]\d+)?(?: ?[AaPp][Mm])?")
DATE = re.compile(r"\d{4}-\d\d-\d\d\b")


def plain_heading(cell: str) -> str:
    return tidy(cell.replace("_", " ")).strip("#*: ")


def bare_unit(typed: str) -> str:
    unit = re.sub(r"^(?:[,/] ?|in (?=\S))", "", tidy(typed))
    unit = re.sub(r"^[(\[](.*)[)\]]$", r"\1", unit).strip()
    return "" if unit.casefold() in NO_UNIT else unit


def is_unit(unit: str, kind: Spellings) -> bool:
    """Return whether the text is a unit of that kind of quantity.

    A unit with a power of ten is rejected: it could multiply the values or divide them.
    """
    try:
        return quantities.read(f"1000 {unit}", kind).number.rest == unit
    except Refusal:
        return False


def is_any_unit(unit: str) -> bool:
    kinds = (each.typed for each in UNITS.values() if each.typed)
    return bool(DIVISIONS.fullmatch(unit)) or any(is_unit(unit, kind) for kind in kinds)


class Marks(NamedTuple):
    """How a table uses dots and commas, judged from its unambiguous numbers."""

    decimal: set[str]
    grouping: set[str]
    counts_in_hundreds: bool = False  # the column has numbers such as 750, and none such as 1250

    @classmethod
    def of(cls, cells: Iterable[str], delimiter: str) -> Self:
        plain = [cell for cell in map(tidy, cells) if not TWO_READINGS.match(cell)]
        decimal, grouping = (
            {match[1] for cell in plain if (match := pattern.match(cell))}
            for pattern in (DECIMAL_MARK, GROUPING_MARK)
        )
        if decimal == {"."} and delimiter == ",":  # no spreadsheet has decimal commas there
            grouping.add(",")
        return cls(decimal, grouping)

    @classmethod
    def by_column(
        cls, rows: Sequence[SheetRow], positions: Iterable[int], delimiter: str
    ) -> dict[int, Self]:
        columns = {n: [row.at(n) for row in rows] for n in positions}
        table = cls.of((cell for cells in columns.values() for cell in cells), delimiter)

        def in_hundreds(cells: list[str]) -> bool:
            wholes = (re.match(r"[-+]?(\d+)(?![\d.,])", tidy(cell)) for cell in cells)
            return max((len(each[1]) for each in wholes if each), default=0) == 3

        return {n: table._replace(counts_in_hundreds=in_hundreds(x)) for n, x in columns.items()}

    def typed(self, cell: str, unit: str) -> str:
        """Return a cell as a spec would have it, with its heading's unit if it has none.

        Raises `Refusal`.
        """
        if not (cell := tidy(cell)):
            raise Refusal("no-value", "is empty. Fill it in, or remove the row.")
        if len(cell) > LONGEST:
            raise Refusal("not-a-number", "is too long to be a number.")
        if CLOCK_TIME.fullmatch(cell):
            advice = "Write it as one number, such as `90 min`, in a cell formatted as a number."
            raise Refusal("not-a-number", f"is written as a time on a clock. {advice}")
        if DATE.match(cell):
            advice = "Format the cell as a number, and type it again."
            raise Refusal("not-a-number", f"is a date, perhaps made from a number. {advice}")
        cell = self._settled(cell)
        return cell if read_number(cell).rest else f"{cell} {unit}".strip()

    def _settled(self, cell: str) -> str:
        """Rewrite 1,500 or 1.500 unambiguously, following the table's other numbers."""
        if not (match := TWO_READINGS.match(cell)):
            return cell
        digits, mark, rest = match[1], match[2], cell[match.end() :]
        whole, decimal = digits.replace(mark, ""), as_decimal(digits)
        if mark in self.grouping and mark not in self.decimal:
            return whole + rest
        assumed = set() if self.counts_in_hundreds else {"."}
        if mark not in self.grouping and (self.decimal or assumed) == {mark}:
            return cell if mark == "." else decimal + rest  # its field may still doubt the dot
        text = (
            "is ambiguous, because its separator could mark decimals or thousands. Write "
            f"`{whole}` or `{decimal}`."
        )
        raise Refusal("ambiguous-number", text)
