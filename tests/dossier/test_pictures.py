"""Photographs as cameras and scanners save them."""

import io
from random import Random

import pytest
from PIL import Image

from verify.repairs.dossier.pictures import picture_of


def saved(image, form, **options):
    image.save(file := io.BytesIO(), form, **options)
    return file.getvalue()


def shown(data):
    return Image.open(io.BytesIO(picture_of(data)))


def test_a_photograph_is_scaled_turned_upright_and_loses_its_metadata():
    image, exif = Image.new("RGB", (4000, 2000)), Image.Exif()
    image.paste("white", (0, 0, 2000, 2000))
    exif[0x0112] = 6  # its left edge is the top
    picture = shown(saved(image, "JPEG", exif=exif))
    assert picture.size == (500, 1000)
    assert (picture.getpixel((250, 100)), picture.getpixel((250, 900))) == ((255,) * 3, (0,) * 3)
    assert not picture.getexif()


@pytest.mark.parametrize(
    ("mode", "colour", "form", "seen"),
    [
        ("CMYK", (0, 255, 255, 0), "JPEG", (255, 0, 0)),
        ("RGBA", (0, 0, 0, 0), "PNG", (255, 255, 255)),
        ("LA", (0, 128), "PNG", (127, 127, 127)),
        ("I;16", 32896, "PNG", (128, 128, 128)),
        ("1", 0, "TIFF", (0, 0, 0)),
    ],
)
def test_any_colours_become_rgb_on_white(mode, colour, form, seen):
    picture = shown(saved(Image.new(mode, (16, 16), colour), form))
    assert picture.getpixel((8, 8)) == pytest.approx(seen, abs=3)


def test_what_cannot_be_shown_gives_no_picture(monkeypatch):
    monkeypatch.setattr("PIL.ImageFile.LOAD_TRUNCATED_IMAGES", True)  # as WeasyPrint leaves it
    whole = saved(Image.frombytes("L", (200, 200), Random(1).randbytes(40_000)), "JPEG")
    huge = saved(Image.new("1", (9000, 9000)), "PNG")
    for data in (b"", b"%PDF-1.7", b"<svg/>", whole[: len(whole) // 2], huge):
        assert picture_of(data) is None
