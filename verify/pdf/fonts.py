"""Provides matplotlib's fonts under private names, so that a report uses no system font."""

import base64
import io
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

# Found without importing matplotlib, which takes as long as a check.
FOLDER = Path(str(getattr(find_spec("matplotlib"), "origin", ""))).parent / "mpl-data/fonts/ttf"
SANS, MATHS, SYMBOLS = "Slideway Sans", "Slideway Maths", "Slideway Symbols"
# Latin and small Greek letters, but for π. An element for each would slow the layout by a sixth.
ITALIC_LETTERS = "U+41-5A, U+61-7A, U+12A, U+3B1-3BF, U+3C1-3C9"


class Font(NamedTuple):
    family: str
    file: str
    weight: str = "normal"
    characters: str | None = None

    @property
    def path(self) -> Path:
        return FOLDER / self.file

    def rule(self, url: str) -> str:
        only = f"; unicode-range: {self.characters}" if self.characters else ""
        return (
            f'@font-face {{ font-family: "{self.family}"; font-weight: {self.weight}; '
            f'src: url("{url}"){only} }}'
        )


FONTS = (
    Font(SANS, "DejaVuSans.ttf"),
    Font(SANS, "DejaVuSans-Bold.ttf", weight="bold"),
    Font(MATHS, "STIXGeneral.ttf"),
    Font(SYMBOLS, "STIXGeneralItalic.ttf", characters=ITALIC_LETTERS),
)


def linked() -> str:
    """Return the CSS that names each font by its file."""
    return "\n".join(font.rule(font.path.as_uri()) for font in FONTS)


def embedded(text: str) -> str:
    """Return the CSS that embeds the fonts in a page, with only the glyphs of this text."""
    from fontTools import subset, ttLib

    rules = []
    for font in FONTS:
        options = subset.Options(hinting=False, layout_features=["kern"])
        options.drop_tables += ["FFTM", "MATH"]
        subsetter, kept = subset.Subsetter(options), io.BytesIO()
        subsetter.populate(text=text)
        with ttLib.TTFont(font.path, recalcTimestamp=False) as face:
            subsetter.subset(face)
            face.flavor = "woff"
            face.save(kept)
        rules.append(
            font.rule(f"data:font/woff;base64,{base64.b64encode(kept.getvalue()).decode()}")
        )
    return "\n".join(rules)


@cache
def _printable() -> frozenset[int]:
    from fontTools import ttLib

    def characters(font: Font) -> set[int]:
        with ttLib.TTFont(font.path, lazy=True) as face:
            face.setGlyphOrder([str(n) for n in range(face["maxp"].numGlyphs)])  # names are slow
            return set(face.getBestCmap())

    return frozenset(characters(FONTS[0]) & characters(FONTS[1]) | set(b"\n\t\r"))


def unprintable(text: str) -> list[str]:
    """Return the characters that would come out as empty boxes."""
    return [character for character in dict.fromkeys(text) if ord(character) not in _printable()]
