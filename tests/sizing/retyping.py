"""Puts a value that was shown back into its spec, as its reader would."""

from copy import deepcopy


def retyped(spec, key, typed):
    part = changed = deepcopy(spec)
    *parents, last = (int(name) if name.isdigit() else name for name in key.split("."))
    for name in parents:
        part = part[name]
    part[last] = typed
    return changed
