"""Keeps a figure's meaning where the output's code page lacks its characters."""

import io
import re
import unicodedata
from contextlib import suppress
from typing import TextIO

POWER = re.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
SPELT = {"−": "-", "×": "x", "·": "*", "µ": "u", "≤": "<=", "≥": ">=", "→": "->", "°": "deg"}
SPELT |= {"“": '"', "”": '"', "’": "'", "—": "-", "–": "-", "∞": "inf", "Ø": "dia "}


class _Spelling(io.TextIOWrapper):
    def write(self, text: str) -> int:
        if not isinstance(text, str):  # which is how click tests for a binary stream
            raise TypeError
        whole_powers = POWER.sub(self._power, text)
        super().write("".join(c if self._has(c) else self._spelt(c) for c in whole_powers))
        return len(text)

    def _has(self, text: str) -> bool:
        with suppress(UnicodeEncodeError):
            text.encode(self.encoding)
            return True
        return False

    def _power(self, found: re.Match[str]) -> str:
        """Spell a power as a whole, since a code page may have ¹, ² and ³ alone."""
        plain = unicodedata.normalize("NFKD", found[0]).replace("−", "-")
        return found[0] if self._has(found[0]) else f"^{plain}"

    def _spelt(self, character: str) -> str:
        name = unicodedata.name(character, "")
        if name.startswith("GREEK"):
            return name.rpartition(" ")[2].lower()
        plain = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
        return SPELT.get(character) or plain or character


def legible_in_its_code_page(stream: TextIO) -> TextIO:
    """Return a stream that never fails on a character, and spells out any that a figure needs."""
    if not isinstance(stream, io.TextIOWrapper):
        return stream
    stream.reconfigure(errors="replace")
    if stream.encoding.lower().startswith("utf") or isinstance(stream, _Spelling):
        return stream
    return _Spelling(stream.buffer, stream.encoding, "replace", line_buffering=True)
