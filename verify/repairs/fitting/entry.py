"""A fit as a library file."""

import yaml

from verify.base import Error
from verify.reading.messages import BadFile
from verify.repairs.fitting.constants import WearFit
from verify.spec.library import FORMAT, built_in, with_built_in

LONGEST_TEXT = 300  # that a library's field takes


def library_file(found: WearFit, table: str, slider: str, base: str) -> str:
    """It is read back, so that none is handed out which `--library` would refuse."""
    tests, constants = found.tests, found.constants
    source = f"Fitted to {len(tests.lines)} tests in {table}"[:LONGEST_TEXT]
    wear = {
        "law": "tribokinetic",
        "B": float(f"{constants['B']:.7g}"),
        "m": float(f"{constants['m']:.7g}"),
        "tau0": _stress(constants["tau0"]),
        "min_pressure": _stress(tests.pressure.min()),
        "max_pressure": _stress(tests.pressure.max()),
    }
    if found.doubts:
        wear["caveat"] = " ".join(doubt.text for doubt in found.doubts)[:LONGEST_TEXT]
    friction = float(tests.friction.max())  # more friction is more wear: the safe side
    file: dict[str, object] = {"library": FORMAT}
    if new := [name for name in dict.fromkeys((slider, base)) if not built_in().knows(name)]:
        file["materials"] = [{"name": name, "source": source} for name in new]
    pair = {"slider": slider, "base": base, "source": source, "friction": friction, "wear": wear}
    text = yaml.safe_dump(file | {"pairs": [pair]}, sort_keys=False, allow_unicode=True, width=999)
    _refuse_unloadable(text)
    return text


def _stress(value: float) -> str:
    """To enough figures that a tested pressure lies within its own range."""
    return f"{value:.10g} MPa"


def _refuse_unloadable(text: str) -> None:
    try:
        with_built_in(text.encode())
    except BadFile as bad:
        raise Error(
            f"No library would take this entry: {bad.messages[0].text} "
            "Choose another `--slider` name, such as the product's with its batch."
        ) from None
