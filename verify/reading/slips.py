"""Finds likely misspellings, without ever suggesting a different grade or unit."""

import re
from collections.abc import Iterable

SHORTEST_WORD = 4  # in a shorter one, as in a number, a single character is the whole meaning
WORD = re.compile(r"\d+|[^\W\d_]+|/")


def misspelt(typed: str, names: Iterable[str]) -> list[str]:
    """Return the names that differ from what was typed by at most one typo per long word."""
    words = WORD.findall(typed.casefold())
    spelt = ((name, WORD.findall(name.casefold())) for name in names)
    return [
        name
        for name, name_words in spelt
        if len(name_words) == len(words) and all(map(_is_slip, words, name_words))
    ]


def _is_slip(typed: str, word: str) -> bool:
    """Return whether at most one letter was dropped, added or changed, or two were swapped."""
    if typed == word or len(word) < SHORTEST_WORD or word.isdigit():
        return typed == word
    same = next(
        (n for n, (a, b) in enumerate(zip(typed, word, strict=False)) if a != b),
        min(len(typed), len(word)),
    )
    typed, word = typed[same:], word[same:]
    swapped = typed[1::-1] + typed[2:]
    return typed[1:] in (word, word[1:]) or typed == word[1:] or swapped == word
