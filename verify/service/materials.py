"""Library materials that would mend a failing design. Only the page offers them.

A report cannot: it must follow from the few library entries that it carries.
"""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import Any, NamedTuple

import yaml

from verify.base import Text
from verify.engine import Calculation, calculate
from verify.reading.document import read_tree
from verify.reading.messages import BadFile
from verify.reading.tree import as_data
from verify.service.choices import offered
from verify.service.switching import with_material
from verify.sizing.remedies import is_heavy
from verify.spec.library import Library
from verify.spec.machine import is_costly

MOST_OFFERED, MOST_SIMULATED = 3, 4


class OtherMaterial(NamedTuple):
    name: str
    title: Text | str
    is_conditional: bool


def other_materials(calculation: Calculation, library: Library) -> list[OtherMaterial]:
    """Return the sliders that pass with no new condition.

    A material of which less is known would otherwise look like a cure.
    """
    if calculation.passes or is_heavy(calculation.analysis):
        return []
    most = MOST_SIMULATED if is_costly(calculation.design) else None
    titles, known = offered(library, "materials"), calculation.conditions.keys()
    sound = (
        OtherMaterial(name, titles[name], bool(other.conditions))
        for name, other in islice(_with_each(calculation, library), most)
        if other.passes and other.conditions.keys() <= known
    )
    return list(islice(sound, MOST_OFFERED))


def _with_each(calculation: Calculation, library: Library) -> Iterator[tuple[str, Calculation]]:
    """Yield the design as the form would change it, wherever the library knows enough."""
    spec: Any = as_data(read_tree(calculation.spec, []))
    for entry in library.materials:
        changed = yaml.safe_dump(with_material(spec, "slider", entry.name, library))
        with suppress(BadFile):
            other = calculate(changed.encode(), library, calculation.id)
            assert isinstance(other, Calculation)
            yield entry.name, other
