"""Words and numbers as their reader expects them."""

from verify.language.style import DIGITS, PLAIN, Amount, Style, digits_apart, rounded

__all__ = ["DIGITS", "PLAIN", "Amount", "Style", "digits_apart", "rounded"]
