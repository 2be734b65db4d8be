"""The text that a page draws, in runs as it was placed.

pypdf's own extraction guesses where spaces fall, and its guesses differ between its versions.
"""

import re
from collections.abc import Callable, Iterator
from typing import Any

from pypdf.generic import ContentStream

PLACING = {b"Tm", b"Td", b"TD", b"T*", b"BT", b"'", b'"'}
SHOWING = {b"Tj", b"TJ", b"'", b'"'}
MOST_NESTING = 8
BLOCK = re.compile(rb"beginbfchar(.*?)endbfchar", re.DOTALL)
PAIR = re.compile(rb"<([0-9A-Fa-f]{4})>\s*<([0-9A-Fa-f]*)>")

Decoder = Callable[[bytes], str]


def text_of(page: Any, fonts: dict[int, Decoder]) -> str:
    """Return a page's text, a line to each run. `fonts` caches the decoders from page to page."""
    drawn = "".join(_pieces(page.get_contents(), page.get("/Resources"), fonts, 0))
    return re.sub("\n+", "\n", drawn).strip("\n")


def _pieces(stream: Any, resources: Any, fonts: dict[int, Decoder], depth: int) -> Iterator[str]:
    if stream is None or depth > MOST_NESTING:
        return
    resources = resources.get_object()
    decoder: Decoder = _as_latin
    for operands, operator in ContentStream(stream, None, "bytes").operations:
        if operator == b"Tf":
            font = resources["/Font"][operands[0]]
            decoder = fonts.get(id(font)) or fonts.setdefault(id(font), _decoder_of(font))
        elif (
            operator == b"Do"
            and (form := resources["/XObject"][operands[0]])["/Subtype"] == "/Form"
        ):
            yield from _pieces(form, form.get("/Resources", resources), fonts, depth + 1)
        if operator in PLACING:
            yield "\n"
        if operator in SHOWING:
            parts = operands[0] if operator == b"TJ" else operands[-1:]
            yield from (decoder(bytes(part)) for part in parts if isinstance(part, bytes))


def _as_latin(codes: bytes) -> str:
    return codes.decode("latin-1")


def _decoder_of(font: Any) -> Decoder:
    if font.get("/Subtype") != "/Type0" or "/ToUnicode" not in font:
        return _as_latin
    characters = {
        bytes.fromhex(code.decode()): bytes.fromhex(text.decode()).decode("utf-16-be")
        for block in BLOCK.findall(font["/ToUnicode"].get_data())
        for code, text in PAIR.findall(block)
    }
    return lambda codes: "".join(
        characters.get(codes[n : n + 2], "\ufffd") for n in range(0, len(codes), 2)
    )


def unspaced(text: str) -> str:
    """Return the text without white space, so that it does not matter where a line broke."""
    return re.sub(r"\s", "", text)
