"""A strict grammar for numbers as people type them. Ambiguous ones are refused."""

import math
import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from verify.base import Text, _
from verify.language import PLAIN


class Refusal(ValueError):
    """Why a value cannot be used. The text continues a sentence that starts with the value."""

    def __init__(self, code: str, text: Text | str) -> None:
        super().__init__(PLAIN.word(text))
        self.code, self.text = code, text


class Number(NamedTuple):
    value: float
    rest: str  # the text after the number, which is its unit
    decimal_comma: bool = False
    dot_may_group: bool = False  # 12.000, which is twelve thousand where commas are decimal
    zero_leads: bool = False  # 05, which may have lost its decimal point


SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
LOOKALIKES = str.maketrans(
    dict.fromkeys("−–—‐‑‒﹣－", "-")
    | dict.fromkeys("“”„″", '"')
    | dict.fromkeys("‘’′ʼ´", "'")
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("·•∙⋅×✕∗", "*")
    | dict.fromkeys("⁄∕", "/")
    | dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060", "")
)
NUMBER = re.compile(r"[-+−±]?[.,]?\d")  # how one starts
FRACTION = re.compile(r"(?:(\d+)(?: ?- ?| ))?(\d+) ?/ ?(\d+)(?![\d.,])", re.ASCII)
DIGITS = re.compile(r"[.,]?\d+(?:[.,]\d+|[ '_]\d{3}(?!\d))*(?:\.(?![\d.,]))?", re.ASCII)
EXPONENT = re.compile(
    r" ?[eEеЕ]([-+]?\d+)| ?[*xXхХ] ?10 ?(?:(?:\^|\*\*) ?\(?([-+]?\d+)\)?|(-\d+))", re.ASCII
)
BARE_POWER = re.compile(r"10 ?(?:\^|\*\*)")
LONGEST = 100


def tidy(typed: str) -> str:
    """Undo what a word processor does to signs, quotes, spaces and superscripts."""
    if not typed.isascii():
        # Normalising alone would turn 10⁹ into 109 and 1½ into 11/2.
        typed = re.sub(f"(?<=\\d)(?=[{SUPERSCRIPTS}])", "^", typed)
        typed = re.sub("(?<=\\d)(?=[¼-¾⅐-⅞])", " ", typed).translate(LOOKALIKES)
        typed = unicodedata.normalize("NFKC", typed).translate(LOOKALIKES)
    return " ".join(typed.replace("''", '"').split())


@lru_cache(maxsize=4096)
def read_number(text: str) -> Number:
    """Return the number at the start of a tidy text."""
    sign = -1 if text.startswith("-") else 1
    unsigned = text[1:].lstrip() if text.startswith(("-", "+")) else text
    if BARE_POWER.match(unsigned):
        unsigned = f"1*{unsigned}"
    number = _fraction(unsigned) or _decimal(unsigned)
    if not math.isfinite(number.value):
        raise Refusal("not-a-number", _("is too large a number."))
    return number._replace(value=sign * number.value + 0.0, rest=number.rest.strip())


def _fraction(text: str) -> Number | None:
    if not (match := FRACTION.match(text)):
        return None
    whole, above, below = (int(part or 0) for part in match.groups())
    if above >= below:
        complaint = _(
            "has a fraction that is not less than one. Write a whole number, a space and a proper "
            "fraction (1 1/4), or a decimal."
        )
        raise Refusal("ambiguous-number", complaint)
    return Number(whole + above / below, text[match.end() :])


def _decimal(text: str) -> Number:
    if not (match := DIGITS.match(text)):
        raise Refusal("not-a-number", _("does not start with a number."))
    digits, rest = match[0], text[match.end() :]
    power = "0"
    if exponent := EXPONENT.match(rest):
        power, rest = next(filter(None, exponent.groups())), rest[exponent.end() :]
    if re.match(r" ?([\d.,*^+-]|/(?! ?(min|хв|мин)\.?$))", rest):
        complaint = _(
            "is not one number. Write one number, such as 1250, 0.75, 1 1/4 or 2e-8, and then its "
            "unit."
        )
        raise Refusal("not-a-number", complaint)
    whole, mark, decimals = _parts(digits, rest)
    value = float(f"{whole or 0}.{decimals or 0}e{power}")
    if value == 0 and (whole + decimals).strip("0"):
        raise Refusal("not-a-number", _("is too small a number."))
    may_group = not exponent and bool(re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", digits))
    return Number(value, rest, mark == ",", may_group, bool(re.fullmatch(r"0+[1-9]\d*", digits)))


def _parts(digits: str, unit: str) -> tuple[str, str, str]:
    """Return the whole part, the decimal mark and the decimals, without any grouping."""
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        text = _(
            "is ambiguous, because the comma could mark decimals or thousands. Write `{large}` or "
            "`{small}`.",
            large=digits.replace(",", "") + unit,
            small=as_decimal(digits) + unit,
        )
        raise Refusal("ambiguous-number", text)
    marks = re.findall("[.,]", digits)
    mark = marks[-1] if marks and marks.count(marks[-1]) == 1 else ""
    whole, _mark, decimals = digits.partition(mark) if mark else (digits, "", "")
    if not re.fullmatch(r"\d*|[1-9]\d{0,2}([ '_.,])\d{3}(?:\1\d{3})*", whole):
        raise Refusal(
            "not-a-number",
            _("has digits that are not in groups of three. Write them without separators."),
        )
    return re.sub(r"\D", "", whole), mark, re.sub(r"\D", "", decimals)


def spelt_out(value: float) -> str:
    """Return a number in full, with a fourth decimal where three could be taken for thousands."""
    return re.sub(r"\.\d{3}$", r"\g<0>0", f"{value:.15g}")


def as_decimal(digits: str) -> str:
    """Return a spelling that cannot be taken for thousands: 12.5 for 12,500, 1.2340 for 1,234."""
    decimal = digits.replace(",", ".")
    return decimal.rstrip("0").rstrip(".") if decimal.endswith("0") else f"{decimal}0"
