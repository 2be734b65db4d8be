"""What a signature shows in its box."""

import datetime
import io
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple
from unicodedata import normalize

from pyhanko.pdf_utils.content import ResourceType
from pyhanko.pdf_utils.font.opentype import GlyphAccumulator
from pyhanko.pdf_utils.generic import pdf_name
from pyhanko.pdf_utils.layout import BoxConstraints
from pyhanko.pdf_utils.writer import BasePdfFileWriter
from pyhanko.stamp import BaseStamp, BaseStampStyle

from verify.base import Error, _
from verify.language import Style
from verify.pdf.fonts import FOLDER

FONT = FOLDER / "STIXGeneral.ttf"  # pyHanko spaces DejaVu's letters wrongly
MARGIN, LEADING = 4.0, 1.15
SIZES = (8.5, 8.0, 7.5, 7.0, 6.5, 6.0, 5.5)  # in points: the first that fits is used
ROLE_WORDS = {"prepared": _("Prepared"), "checked": _("Checked"), "approved": _("Approved")}


class Paragraph(NamedTuple):
    text: str
    scale: float = 1.0


def wording(
    style: Style,
    name: str,
    role: str,
    time: datetime.datetime,
    reason: str,
    failing: str | None,
    is_conditional: bool,
) -> list[Paragraph]:
    """Return a stamp's paragraphs. `failing` is the kind of document, where it holds a failure."""
    if lacking := _lacking(reason):
        raise Error(f"The signature's font has no {lacking[0]!r}. Word the reason without it.")
    for character in _lacking(name):  # a signer cannot reword a certificate
        name = name.replace(character, f"[U+{ord(character):04X}]")
    paragraphs = [
        Paragraph(name, 1.25),
        Paragraph(style.say(_("{role}, signed digitally", role=ROLE_WORDS[role]))),
        Paragraph(formatted_time(time)),
    ]
    if is_conditional:
        paragraphs += [Paragraph(style.say(_("Subject to the conditions above")))]
    if failing == "dossier":
        paragraphs += [Paragraph(style.say(_("Failed finding accepted: {reason}", reason=reason)))]
    elif failing:
        paragraphs += [Paragraph(style.say(_("Failing design accepted: {reason}", reason=reason)))]
    elif reason:
        paragraphs += [Paragraph(style.say(_("Reason: {reason}", reason=reason)))]
    return paragraphs


def formatted_time(time: datetime.datetime) -> str:
    offset = f"{time:%z}"
    return f"{time:%Y-%m-%d %H:%M:%S} UTC{offset[:3]}:{offset[3:5]}"


def _lacking(text: str) -> list[str]:
    from fontTools.ttLib import TTFont

    with TTFont(FONT, lazy=True) as face:
        in_font = set(map(chr, face.getBestCmap()))
    # An accented letter that the font lacks is built from its parts.
    return [
        c for c in dict.fromkeys(text) if c not in in_font and set(normalize("NFD", c)) - in_font
    ]


@dataclass(frozen=True)
class StampStyle(BaseStampStyle):
    paragraphs: Sequence[Paragraph] = ()
    border_width: int = 0

    def create_stamp(
        self, writer: BasePdfFileWriter, box: BoxConstraints, text_params: object
    ) -> BaseStamp:
        return _Stamp(writer, self, box)


class _Stamp(BaseStamp):
    """A stamp of wrapped text. pyHanko's own does not wrap, and reads % in a name as a template."""

    def _render_inner_content(self) -> list[bytes]:
        assert self.writer is not None
        font = GlyphAccumulator(self.writer, io.BytesIO(FONT.read_bytes()), font_size=1)
        self.set_resource(ResourceType.FONT, pdf_name("/F1"), font.as_resource())
        commands, top = [b"BT 0 g /F1 1 Tf"], float(self.box.height) - MARGIN
        for line, size in self._fitted(lambda text: font.shape(text).x_advance):
            commands += [b"%.2f 0 0 %.2f %.2f %.2f Tm" % (size, size, MARGIN, top - 0.85 * size)]
            commands += [font.shape(line).graphics_ops]
            top -= LEADING * size
        return [*commands, b"ET"]

    def _fitted(self, ems: Callable[[str], float]) -> list[tuple[str, float]]:
        width, height = float(self.box.width) - 2 * MARGIN, float(self.box.height) - 2 * MARGIN
        for size in SIZES:
            lines = [
                (line, size * scale)
                for text, scale in self.style.paragraphs
                for line in _wrapped(text, width / (size * scale), ems)
            ]
            if LEADING * sum(size for _line, size in lines) <= height:
                return lines
        raise Error("The name and the reason do not fit the box legibly. Shorten the reason.")


def _wrapped(text: str, width: float, ems: Callable[[str], float]) -> Iterator[str]:
    """Yield the text's lines, broken at spaces and within a word that is longer than a line."""
    line = ""
    for character in text:
        line += character
        if len(line) > 1 and ems(line.rstrip()) > width:
            full, space, rest = line.rpartition(" ")
            full, line = (full, rest) if space else (line[:-1], character)
            yield full
    yield line
