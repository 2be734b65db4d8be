"""An attachment as a picture that a PDF/A can hold: small, upright, opaque and in RGB."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from PIL import Image, ImageFile, ImageOps

FORMATS = ("JPEG", "PNG", "WEBP", "TIFF", "BMP", "GIF")  # none needs an outside program
LONGEST_SIDE = 1000  # pixels: 300 to the inch, across half a page
MOST_PIXELS = 60_000_000  # to unpack. A JPEG is scaled down as it is read, and may have more


def picture_of(data: bytes) -> bytes | None:
    """A JPEG without the camera's metadata; none of what is no image, is broken or is too big."""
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


@contextmanager
def _whole_images_only() -> Iterator[None]:
    """Once it is imported, WeasyPrint has Pillow fill in a cut-off image with grey."""
    before, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        yield
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = before


def _in_eight_bits(image: Image.Image) -> Image.Image:
    """Pillow would clip a deeper grey to white."""
    if not image.mode.startswith("I"):
        return image
    return image.convert("I").point(lambda level: level / 257).convert("L")
