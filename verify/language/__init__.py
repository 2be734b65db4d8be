"""Words and numbers as their reader expects them."""

from verify.language.catalogue import LANGUAGES, LibraryText
from verify.language.customary import SYSTEMS
from verify.language.style import DIGITS, PLAIN, Amount, Style, digits_apart, rounded

__all__ = [
    "DIGITS",
    "LANGUAGES",
    "PLAIN",
    "SYSTEMS",
    "Amount",
    "LibraryText",
    "Style",
    "digits_apart",
    "rounded",
]
