"""Decodes bytes to text, however an editor saved them."""

import codecs
import re

from verify.base import _
from verify.reading.messages import START, BadFile, Message, Place, error, note

BYTE_ORDER_MARKS = (  # UTF-32's begins with UTF-16's, so it goes first
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# In Windows-1251, the Ві and Гі that start a word are the bytes of UTF-8's ³ and ó.
UTF8_LETTERS = re.compile(
    rb"(?:[\xd0\xd1][\x80-\xbf]){2}|(?:\xc2[\xb0-\xb7]|\xc3[\x9f-\xbc])(?![\x80-\xff])"
)


def decode(data: bytes) -> tuple[str, list[Message]]:
    """Return the text with plain line ends, and a note if its code page had to be inferred."""
    notes = []
    encoding = _marked_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as fault:
        place = _place_of(data, fault.start)
        if encoding or UTF8_LETTERS.search(data):
            raise _undecodable(place) from None
        from verify.reading.code_pages import code_page  # its patterns are slow to compile

        page = code_page(data)
        try:
            text = data.decode(f"cp{page}")
        except UnicodeDecodeError:
            raise _undecodable(place) from None
        explanation = _(
            "The file is not UTF-8, so it was read as Windows-{page}. If a name looks wrong, save "
            "the file as UTF-8.",
            page=page,
        )
        notes.append(note("code-page", place, explanation))
    # Joined files repeat the mark, and DOS editors end a file with Ctrl-Z.
    text = text.replace("\ufeff", "").removesuffix("\x1a")
    return re.sub(r"\r{1,3}\n|\r", "\n", text), notes


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[::2].count(0), data[1::2].count(0)
    if max(even, odd) > len(data) / 8:  # the upper halves of ASCII characters
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _place_of(data: bytes, offset: int) -> Place:
    if b"\0" in data:
        return START
    lines = re.split(r"\r\n?|\n", data[:offset].decode("utf-8-sig", errors="replace"))
    return Place(len(lines), len(lines[-1]) + 1)


def _undecodable(place: Place) -> BadFile:
    text = _("The file is damaged here, mixes two encodings, or is not text. Save it as UTF-8.")
    return BadFile([error("encoding", place, text)])
