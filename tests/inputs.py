"""Chooses the inputs to vary, since the examples have many in common and each takes a solve."""

import re
from collections import defaultdict

from verify.reading.traversal import inputs_of

ENTRY = re.compile(r"\.\d+(?=\.)")  # of a list; a vector's index ends its key
OF_EVERY_DESIGN = re.compile(r"guide\..*|loads\.(force|moment)")


def typed_inputs(design):
    return [given for given in inputs_of(design) if given.origin == "spec"]


def one_of_each(designs, inputs_of=typed_inputs):
    """The inputs to vary in each of these designs, by its name.

    Each design has its guide's keys, and its force and moment. Any other key comes once for each
    kind of guide. A key that a list repeats comes from one entry, and the entries take turns.
    """
    chosen, seen = {name: [] for name in designs}, set()
    for name, design in designs.items():
        alike = defaultdict(list)
        for given in inputs_of(design):
            alike[ENTRY.sub("", given.key)].append(given)
        for turn, (key, entries) in enumerate(alike.items()):
            if OF_EVERY_DESIGN.fullmatch(key) or (type(design.guide), key) not in seen:
                chosen[name].append(entries[turn % len(entries)])
            seen.add((type(design.guide), key))
    return chosen
