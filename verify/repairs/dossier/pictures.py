"""Converts an attachment to a picture that PDF/A allows: small, upright, opaque and RGB."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from PIL import Image, ImageFile, ImageOps

FORMATS = ("JPEG", "PNG", "WEBP", "TIFF", "BMP", "GIF")  # none needs an outside program
LONGEST_SIDE = 1000  # pixels: 300 to the inch, across half a page
MOST_PIXELS = 60_000_000  # after a JPEG has been scaled down by its decoder


def picture_of(data: bytes) -> bytes | None:
    """Return a JPEG without metadata, or None if the data is no image, is broken or is too big."""
    try:
        with (
            _whole_images_only(),
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(data), formats=FORMATS) as image,
        ):
            image.draft(None, (LONGEST_SIDE, LONGEST_SIDE))
            if image.width * image.height > MOST_PIXELS:
                return None
            small = _in_eight_bits(ImageOps.exif_transpose(image)).convert("RGBA")
            small.thumbnail((LONGEST_SIDE, LONGEST_SIDE))
    except Exception:  # a damaged file can make a decoder raise anything
        return None
    paper, written = Image.new("RGB", small.size, "white"), io.BytesIO()
    paper.paste(small, mask=small)
    paper.save(written, "JPEG", quality=85)
    return written.getvalue()


def starts_as_a_picture(start: bytes) -> bool:
    """Return whether a file's first bytes are those of a format that `picture_of` reads."""
    Image.init()
    openers = (Image.OPEN[name] for name in FORMATS)
    return any(accepts and accepts(start) is True for _open, accepts in openers)


@contextmanager
def _whole_images_only() -> Iterator[None]:
    """Reject truncated images. Importing WeasyPrint makes Pillow fill them in with grey."""
    before, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        yield
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = before


def _in_eight_bits(image: Image.Image) -> Image.Image:
    """Scale 16-bit grey down to 8 bits, since Pillow would clip it to white."""
    if not image.mode.startswith("I"):
        return image
    return image.convert("I").point(lambda level: level / 257).convert("L")
