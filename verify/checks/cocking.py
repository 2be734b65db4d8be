"""The condition on a bush whose two ends bear on opposite sides, which checks share."""

from collections.abc import Iterator
from functools import reduce

import numpy as np

from verify.base import Text, _
from verify.checks.check import Condition
from verify.guides.contacts import BushContact
from verify.guides.solved import SolvedGuide
from verify.spec.labels import key_name

NOTABLE = 0.5  # of the greatest load on any bush: one with less would only be unloaded


def on_cocked_bushes(solved: SolvedGuide) -> Iterator[Condition]:
    if not (contacts := solved.contacts_of(BushContact)):
        return
    greatest = reduce(np.maximum, (each.arc.journal.q.value for each in contacts))
    masks = {each: each.state.reversed_peak > NOTABLE * greatest for each in contacts}

    def say() -> Text:
        return _(
            "The load reverses along {bushes}. With clearance such a bush bears on its edges, at "
            "several times this pressure. Use two bushes on each rod: give {spacing}.",
            bushes=list(
                dict.fromkeys((x.face.name for x, is_cocked in masks.items() if is_cocked))
            ),
            spacing=key_name("guide.spacing"),
        )

    yield Condition("cocked", say, reduce(np.logical_or, masks.values()))
