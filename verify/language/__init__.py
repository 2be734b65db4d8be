"""Words and numbers as their reader expects them."""

from verify.language.catalogue import LANGUAGES, LibraryText
from verify.language.style import (
    DIGITS,
    MOST_DIGITS,
    PLAIN,
    Amount,
    MidSentence,
    Style,
    at_least,
    at_most,
    digits_apart,
    plain_in,
    rounded,
)
