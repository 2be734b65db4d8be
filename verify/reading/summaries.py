"""Recognises a table's summary rows, such as totals and standard deviations."""

import re
from itertools import takewhile

from verify.reading.numbers import NUMBER
from verify.reading.workbooks import SheetRow

# These start a summary whatever follows them.
STATISTIC = re.compile(
    r"(?:(?:overall|geometric|arithmetic|weighted) )?"
    r"(?:means?|averages?|avg|median|variance|st(?:an)?d(?:ard)?\.? ?(?:dev|err)\w*|st\.? ?dev\w*"
    r"|середн\w+|средн\w+|станд\w*\.? (?:відх|откл)\w*)\b",
    re.IGNORECASE,
)
# These also start the names of products, as in "Total Drosera", so only `QUALIFIER`s may follow.
AGGREGATE = (
    r"(?:sub)?totals?|sum|min(?:imum)?|max(?:imum)?|range|spread|count|std|s\.?d|sem|cv|deviation"
    r"|error|overall|σ|разом|всього|усього|сума|итого|всего|сумма|мін|макс|мин"
)
QUALIFIER = (
    r"grand|of|all|the|tests?|runs?|samples?|readings?|values?|wear|loss|mass|weight|volume"
    r"|depth|height|distance|time|load|pressure|friction|знос\w*|износ\w*|шлях|путь"
)
ONLY_AGGREGATE = re.compile(
    rf"(?:(?:{QUALIFIER}) )*(?:{AGGREGATE})(?: (?:{QUALIFIER}|{AGGREGATE}))*", re.IGNORECASE
)


def is_summary(row: SheetRow) -> bool:
    """Return whether a row is a summary, judging by the words before its first number.

    A remark after the numbers is about a real row.
    """
    for cell in takewhile(lambda cell: not NUMBER.match(cell), filter(None, row.cells)):
        words = " ".join(re.sub(r"[(\[].*|[:=%±/]", " ", cell[:200]).split()).strip(". ")
        if STATISTIC.match(words) or ONLY_AGGREGATE.fullmatch(words):
            return True
    return False
