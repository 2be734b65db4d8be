"""Decides which columns of a survey table are sure, and says why the others are not."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from verify.reading.cells import plain_heading
from verify.reading.messages import shortened
from verify.reading.numbers import NUMBER
from verify.reading.sheet_markup import column_letters
from verify.reading.sheets import Sheet, refuse
from verify.reading.tree import plain_key
from verify.reading.workbooks import FORMULA
from verify.repairs.record.survey_headings import (
    POSITIONS,
    READINGS,
    WORDS,
    Meaning,
    is_length,
    meaning_of,
    split_unit,
)

Stated = Mapping[str, Meaning]  # the event's `columns`, by heading
ADVICE = (
    "Say in `columns` what each is, such as `wear of flat (um)`, `level of vee (mm/m)` or "
    "`ignore`. Several columns of one way are averaged."
)
UNKNOWN = "The meaning of {} is not known."
EITHER_SIGN = (
    "{} could have either sign: `wear` if a low spot reads positive, or `height` if negative."
)
NO_WAY = "It is not clear which way {} belongs to."
SAME_WAY = "{} could be runs of one way, or different things."
SAME_ROLE = "{} seem to give the same thing."
WHICH_INSTRUMENT = "The table mentions an autocollimator, so {} may not be a level's."
NAMES_ROWS = "{} may divide the rows between ways or runs."


class SurveyColumn(NamedTuple):
    position: int
    label: str  # its heading, or `Column C` if that is blank or repeated
    meaning: Meaning
    is_stated: bool

    @property
    def role(self) -> str:
        return self.meaning.role

    @property
    def is_run(self) -> bool:
        """Whether it is marked as one run of a way. A repeated heading may be another way's."""
        is_repeated = self.label == _by_letter(self.position) and not self.is_stated
        return "run" in self.meaning.words and not is_repeated


def quoted(columns: Sequence[SurveyColumn]) -> str:
    return shortened(", ".join(f"`{shortened(column.label)}`" for column in columns), 400)


def _key(heading: str) -> str:
    return plain_key(plain_heading(heading) or heading).replace("_", "")


def _stated_as(stated: Stated, heading: str) -> str | None:
    """Return the key of `columns` for a heading. It may leave out the unit."""
    keys = {_key(each): each for each in stated}
    names = (_key(name) for name in (heading, split_unit(heading)[0]) if name)
    return next((keys[name] for name in names if name in keys), None)


def _by_letter(position: int) -> str:
    return f"Column {column_letters(position)}"


def named_in(cells: Sequence[str], stated: Stated) -> list[int]:
    """Return the columns that a row would give to be read, if it were the header."""

    def is_read(cell: str) -> bool:
        meaning = stated[key] if (key := _stated_as(stated, cell)) else meaning_of(cell)
        return meaning.role != "ignore" and bool(meaning.role or is_length(meaning.unit))

    return [n for n in worded_in(cells) if is_read(cells[n])]


def worded_in(cells: Sequence[str]) -> list[int]:
    return [
        n for n, cell in enumerate(cells) if cell and not (NUMBER.match(cell) or cell == FORMULA)
    ]


def columns_in(sheet: Sheet, stated: Stated) -> list[SurveyColumn]:
    """Return the table's columns, without those that hold no survey. Raises `BadFile`."""
    width = max(len(row.cells) for row in (sheet.header, *sheet.rows))
    headings = [" ".join(sheet.header.at(n).split()) for n in range(width)]
    keys, used = list(map(_key, headings)), set()
    has_names = any(x.role == "way" for x in (*stated.values(), *map(meaning_of, headings)))
    columns = []
    for n, heading in enumerate(headings):
        is_distinct = heading and keys.count(keys[n]) == 1
        label, meaning = heading if is_distinct else _by_letter(n), meaning_of(heading)
        if key := _stated_as(stated, _by_letter(n)) or _stated_as(stated, heading):
            used.add(key)
            meaning = _completed(stated[key], meaning, has_names)
        elif not heading and n == 0 and _counts_the_rows(sheet):
            meaning = Meaning("number")
        columns.append(SurveyColumn(n, label, meaning, bool(key)))
    if strange := [key for key in stated if key not in used]:
        text = (
            f"`columns` names `{shortened(strange[0])}`, which is not a heading of this table. Its "
            f"headings are {quoted([x for x in columns if headings[x.position]])}."
        )
        refuse("unknown-key", sheet.header.line, text)
    return [x for x in columns if x.role != "ignore" and (x.role or _may_matter(sheet, x))]


def _completed(stated: Meaning, own: Meaning, has_names: bool) -> Meaning:
    """Take from the heading what the user left out. A column may be a run if its way is given."""
    is_run = stated.way or has_names or own.words & {"run", "mean"}
    way = stated.way or ("" if has_names and own.names_no_known_way else own.way)
    return Meaning(stated.role, way, stated.unit or own.unit, frozenset(["run"] if is_run else []))


def _counts_the_rows(sheet: Sheet) -> bool:
    cells = [row.at(0) for row in sheet.rows]
    return any(cells == [str(n + first) for n in range(len(cells))] for first in (0, 1))


def _filled(sheet: Sheet, column: SurveyColumn) -> list[str]:
    return [cell for row in sheet.rows if (cell := row.at(column.position))]


def _has_numbers(sheet: Sheet, column: SurveyColumn) -> bool:
    cells = _filled(sheet, column)
    numbers = [cell for cell in cells if NUMBER.match(cell) or cell == FORMULA]
    return bool(cells) and 2 * len(numbers) >= len(cells)


def _may_matter(sheet: Sheet, column: SurveyColumn) -> bool:
    """Return whether a column has numbers, or the names of several ways or runs."""
    names = [meaning_of(cell) for cell in set(_filled(sheet, column))]
    are_names = all((x.way and not x.names_no_known_way) or "run" in x.words for x in names)
    return _has_numbers(sheet, column) or (len(names) > 1 and are_names)


def by_way(columns: Sequence[SurveyColumn]) -> list[list[SurveyColumn]]:
    """Return the columns of readings, in a group for each way."""
    groups: dict[str, list[SurveyColumn]] = {}
    for column in (each for each in columns if each.role in READINGS):
        groups.setdefault(plain_key(column.meaning.way), []).append(column)
    return list(groups.values())


def left_out(columns: Sequence[SurveyColumn]) -> dict[SurveyColumn, str]:
    """Return the columns that are understood but not read, each with the reason."""
    runs = {plain_key(x.meaning.way) for x in columns if x.role in READINGS and x.is_run}
    reasons = {}
    for column in (each for each in columns if not each.is_stated):
        words, way = column.meaning.words, plain_key(column.meaning.way)
        if column.role == "roll":
            reasons[column] = (
                "it is the tilt across the way. The survey does not include that twist"
            )
        elif "mean" in words and not column.is_run and way in runs:
            reasons[column] = "the mean is worked out from the runs"
    return reasons


def doubts_about(sheet: Sheet, columns: Sequence[SurveyColumn]) -> dict[SurveyColumn, str]:
    """Return the columns whose meaning is not sure, each with a sentence that says why."""
    unread = left_out(columns)
    doubts: dict[SurveyColumn, str] = {}
    for column, why in _doubts(sheet, [each for each in columns if each not in unread]):
        doubts.setdefault(column, why)
    return dict(sorted(doubts.items(), key=lambda each: each[0].position))


def _doubts(sheet: Sheet, columns: Sequence[SurveyColumn]) -> Iterator[tuple[SurveyColumn, str]]:
    cells = (
        cell
        for row in (*sheet.above, *sheet.labels, sheet.header, *sheet.rows)
        for cell in row.cells
    )
    has_autocollimator = re.search(f"(?i){WORDS['autocollimator']}", " ".join(cells))
    for column in (each for each in columns if not each.is_stated):
        role, _way, unit, words = meaning = column.meaning
        if not role and not _has_numbers(sheet, column):
            yield column, NAMES_ROWS
        elif meaning.names_no_known_way:
            yield column, UNKNOWN
        elif not role:
            yield column, EITHER_SIGN if is_length(unit) and not words & {*READINGS} else UNKNOWN
        elif role == "level" and "level" not in words and has_autocollimator:
            yield column, WHICH_INSTRUMENT
    for role in (*POSITIONS, "way"):
        if len(alike := [column for column in columns if column.role == role]) > 1:
            yield from ((column, SAME_ROLE) for column in alike)
    groups = by_way([x for x in columns if x.is_stated or not x.meaning.names_no_known_way])
    for group in groups:
        if len(groups) > 1 and not group[0].meaning.way:
            yield from ((column, NO_WAY) for column in group)
        elif len(group) > 1 and not all(x.is_run and x.role == group[0].role for x in group):
            yield from ((column, SAME_WAY) for column in group)


def refuse_doubts(sheet: Sheet, columns: Sequence[SurveyColumn]) -> None:
    if doubts := doubts_about(sheet, columns):
        sentences = [
            why.format(quoted([column for column in doubts if doubts[column] == why]))
            for why in dict.fromkeys(doubts.values())
        ]
        if any(column.position in sheet.header.faults for column in doubts):
            sentences.append("A heading that is merged over several columns names only the first.")
        refuse("missing-column", sheet.header.line, " ".join([*sentences, ADVICE]))


def refuse_labels(sheet: Sheet, has_way_column: bool) -> None:
    """Refuse a row of text between the readings, since it may start another way."""
    for label in sheet.labels:
        if has_way_column or label.line > sheet.rows[0].line:
            words = shortened(" ".join(filter(None, label.cells)))
            text = (
                f"`{words}` has a row to itself. If it names a way, give that way a column, or "
                "put the name beside its readings in a `way` column. Otherwise remove the row."
            )
            refuse("conflict", label.line, text)
