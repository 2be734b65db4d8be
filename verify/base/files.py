"""Finds the files that ship with the program, and writes files whole or not at all."""

import errno
import os
import stat
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import partial
from itertools import islice
from pathlib import Path

from verify.base.errors import Error

PACKAGE = Path(__file__).parents[1]
STARTERS = PACKAGE / "data" / "starters"
LARGEST_FILE, BLOCK = 500 * 10**6, 10**6  # bytes, of a file that is read whole


def bundled(folder: str) -> Path:
    """Return a shipped folder: inside the package in a wheel, and beside it in a checkout."""
    inside = PACKAGE / folder
    return inside if inside.is_dir() else PACKAGE.parent / folder


def readable(name: str) -> str:
    """Return a file's name as printable text, even where its bytes are not UTF-8."""
    text = name.encode(errors="backslashreplace").decode()
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in text)


def refuse_to_overwrite(output: Path, specs: Iterable[str]) -> None:
    """Raise if `output` is one of the specs, even through a link or in another letter case."""
    for spec in specs:
        with suppress(OSError):  # one of the two does not exist
            if output.samefile(spec):
                raise Error(f"{output}: this is one of the specs. Choose another file to write.")


def read_whole(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            is_too_large = os.fstat(file.fileno()).st_size > LARGEST_FILE
            blocks = iter(partial(file.read, BLOCK), b"")  # a pipe does not tell its size
            data = b"" if is_too_large else b"".join(islice(blocks, LARGEST_FILE // BLOCK + 1))
    except OSError as fault:
        raise Error(f"{readable(str(path))}: cannot be read ({fault.strerror}).") from None
    if is_too_large or len(data) > LARGEST_FILE:
        limit = f"{LARGEST_FILE // 10**6} MB"
        raise Error(f"{readable(str(path))}: it is over {limit}. Check that it is the right file.")
    return data


def fault_of_the_machine(fault: OSError | MemoryError) -> Error:
    """Return the error for a fault that is not the program's own."""
    if isinstance(fault, MemoryError):
        return Error("The computer ran out of memory. Close other programs, or do less at once.")
    what = f"{readable(str(fault.filename))}: " if fault.filename else ""
    advice = _advice_on(fault, "That is a fault of this computer or its files.")
    return Error(f"{what}{fault.strerror or fault}. {advice}")


def _advice_on(fault: OSError, otherwise: str) -> str:
    is_full = fault.errno in (errno.ENOSPC, errno.EDQUOT)
    return "The disk is full. Make room on it, and try again." if is_full else otherwise


def write_whole(path: Path, data: bytes | Iterable[bytes]) -> None:
    """Replace the file in one step, or raise `Error` and leave it as it was."""
    parts = [data] if isinstance(data, bytes) else data
    try:
        if path.exists() and not (path.is_file() or path.is_dir()):
            with path.open("wb") as stream:  # a pipe or a device, which must not be replaced
                stream.writelines(parts)
        else:
            _refuse_to_destroy(path, data if isinstance(data, bytes) else b"")
            _replace(Path(os.path.realpath(path)), parts)
    except OSError as fault:
        advice = _advice_on(
            fault, "Close it if it is open in another program, or choose another place."
        )
        raise Error(f"{path}: cannot be written ({fault.strerror}). {advice}") from None


def _refuse_to_destroy(path: Path, data: bytes) -> None:
    """Protect repair records and signed PDFs. Appending a further signature is allowed."""
    if not path.is_file():
        return
    with path.open("rb") as file:
        start = file.read(1024)
        old = read_whole(path) if b"%PDF-" in start else b""
    if start.startswith(b"SQLite format 3\0"):
        raise Error(f"{path}: this is a database, and is never overwritten. Choose another name.")
    if b"/ByteRange" in old and not data.startswith(old):
        raise Error(f"{path}: this PDF is signed, and is never overwritten. Choose another name.")


def _replace(path: Path, parts: Iterable[bytes]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{os.urandom(8).hex()}.part")
    try:
        with draft.open("xb") as file:
            file.writelines(parts)
            file.flush()
            os.fsync(file.fileno())
        if path.is_file():
            draft.chmod(stat.S_IMODE(path.stat().st_mode))
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def require_ending(path: Path, endings: Sequence[str]) -> str:
    """Return the file's format: its ending in lower case, without the dot."""
    if path.suffix.lower() not in endings:
        choices = f"{', '.join(endings[:-1])} or {endings[-1]}"
        raise Error(f"{readable(str(path))}: the name must end in {choices}.")
    return path.suffix.lower().removeprefix(".")
