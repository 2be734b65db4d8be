"""Sets up a Jinja2 sandbox, in which an office's templates can only show a report."""

import base64
import io
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from traceback import extract_tb
from typing import Any

from jinja2 import BaseLoader, ChoiceLoader, FileSystemLoader, PrefixLoader, TemplateSyntaxError
from jinja2.runtime import BlockReference, LoopContext, Macro
from jinja2.sandbox import ImmutableSandboxedEnvironment

from verify.base import Error, bundled

IMAGE_TYPES = {".png": "png", ".jpg": "jpeg", ".jpeg": "jpeg", ".svg": "svg+xml"}
# Anything else might touch a file, as NumPy's `tofile` does.
CALLABLE_METHODS = {"words", "sides", "as_it_stands"}


class Sandbox(ImmutableSandboxedEnvironment):
    def is_safe_callable(self, obj: Any) -> bool:
        owner = getattr(obj, "__self__", None)
        harmless = (
            isinstance(obj, Macro | BlockReference | LoopContext)
            or isinstance(owner, str | dict | list | tuple | LoopContext)
            or getattr(obj, "__name__", "") in CALLABLE_METHODS
            or any(obj is known for known in self.globals.values())
            or getattr(obj, "__module__", "") == "jinja2.sandbox"  # its own `str.format`
        )
        return harmless and super().is_safe_callable(obj)


def loader(folder: Path | None) -> BaseLoader:
    """Return a loader that prefers an office's templates, and keeps ours as `stock/NAME`."""
    stock = FileSystemLoader(bundled("templates"))
    if folder is None:
        return stock
    return ChoiceLoader(
        [PrefixLoader({"stock": stock}), FileSystemLoader(folder, "utf-8-sig"), stock]
    )


def image(folder: Path | None, name: str) -> str:
    """Return a picture from the office's folder, as a URL that holds it."""
    path = (folder / name).resolve() if folder else None
    if not (folder and path and path.is_relative_to(folder.resolve()) and path.is_file()):
        raise ValueError(f"there is no image {name} in the templates' folder")
    if path.suffix.lower() not in IMAGE_TYPES:
        raise ValueError(f"{name} is not a PNG, JPEG or SVG image")
    kind, data = IMAGE_TYPES[path.suffix.lower()], path.read_bytes()
    if kind != "svg+xml" and (converted := _from_cmyk(data)):
        kind, data = "png", converted
    return f"data:image/{kind};base64,{base64.b64encode(data).decode()}"


def _from_cmyk(data: bytes) -> bytes | None:
    """Return a CMYK picture as an RGB PNG, which this PDF/A can hold, or None for any other."""
    from PIL import Image, ImageOps

    with Image.open(io.BytesIO(data)) as picture:
        if picture.mode != "CMYK":
            return None
        ImageOps.exif_transpose(picture).convert("RGB").save(
            png := io.BytesIO(), "PNG", icc_profile=None
        )
    return png.getvalue()


@contextmanager
def faults_explained(folder: Path | None) -> Iterator[None]:
    """Report a fault in an office's template with its file and line. Others are re-raised."""
    try:
        yield
    except Exception as fault:
        if folder is None:
            raise
        if isinstance(fault, UnicodeDecodeError):
            raise Error(f"{folder}: a template is not UTF-8. Save it as that.") from None
        if isinstance(fault, TemplateSyntaxError):
            raise Error(f"{fault.filename}:{fault.lineno}: {fault.message}") from None
        frames = [f for f in extract_tb(fault.__traceback__) if not f.filename.endswith(".py")]
        place = f"{frames[-1].filename}:{frames[-1].lineno}" if frames else str(folder)
        raise Error(f"{place}: the template cannot be filled in: {fault}") from None
