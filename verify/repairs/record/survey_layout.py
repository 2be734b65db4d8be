"""Refuses a survey table whose layout would lose a way, or join two ways into one."""

import re
from collections.abc import Collection

from verify.reading.messages import shortened
from verify.reading.sheets import Sheet, refuse
from verify.reading.summaries import NUMBER

# The headings of columns that may hold numbers and are known not to be readings.
NO_READINGS = re.compile(
    r"(?i)(?:(?:point|reading|step|row) )?(?:no|nr|n|number|#|№)\.?|point|step|index|id"
    r"|(?:temp(?:erature)?|date|time|notes?|remarks?|comments?|температура|дата|час|примітк\w+)\b.*"
)


def refuse_unread_columns(sheet: Sheet, used: Collection[int]) -> None:
    width = max(len(row.cells) for row in sheet.rows)
    unread = [n for n in range(width) if n not in used and _may_be_a_way(sheet, n)]
    if names := ", ".join(_name(sheet, n) for n in unread):
        text = (
            f"{shortened(names, 300)} {'have' if len(unread) > 1 else 'has'} numbers that cannot "
            "be read as a way. Give each column a heading of its own, such as `flat wear (um)` or "
            "`flat (mm/m)`, or remove it."
        )
        refuse("missing-column", sheet.header.line, text)


def _may_be_a_way(sheet: Sheet, position: int) -> bool:
    heading, cells = sheet.header.at(position), [row.at(position) for row in sheet.rows]
    counts = [[str(n) for n in range(start, start + len(cells))] for start in (0, 1)]
    if NO_READINGS.fullmatch(heading) or (position == 0 and not heading and cells in counts):
        return False
    filled = list(filter(None, cells))
    return bool(filled) and 2 * sum(bool(NUMBER.match(cell)) for cell in filled) >= len(filled)


def _name(sheet: Sheet, position: int) -> str:
    if heading := sheet.header.at(position):
        return f"`{shortened(heading)}`"
    return f"Column {chr(ord('A') + position) if position < 26 else position + 1}"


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
