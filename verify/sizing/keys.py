"""Picks inputs out of a design: the one that a dotted key names, or those worth varying."""

import re
from collections.abc import Iterator

from verify.base import Error
from verify.checks import Evaluation
from verify.formula.units import NEWTON
from verify.language import PLAIN
from verify.reading.inputs import Input, Role
from verify.reading.messages import shortened, suggestion
from verify.reading.sections import Section
from verify.reading.traversal import inputs_of, parts_under
from verify.reading.tree import plain_key
from verify.spec.machine import Spec

MOST_CASES, MOST_INPUTS = 8, 100


def find_input(design: Spec, key: str) -> Input:
    """Return the input that a key names. An entry of a list goes by its index or its name."""
    inputs = {given.key: given for given in _variable(design)}
    if _plain(key).startswith("survey."):
        raise Error("A survey's readings were measured, and cannot be varied.")
    wanted = _plain(key)
    if exact := [given for own, given in inputs.items() if _plain(own) == wanted]:
        return exact[0]
    names = dict(_named_entries(design))
    spellings = [(spelt, own) for own in inputs for spelt in _spellings(own, names)]
    matches = sorted({own for spelt, own in spellings if _plain(spelt) == wanted})
    if len(matches) == 1:
        return inputs[matches[0]]
    if matches:
        raise Error(f"`{shortened(key)}` could be {_either(matches)}. Give one of these.")
    if endings := [own for own in inputs if _plain(own).endswith(f".{wanted}")]:
        advice = f"Did you mean {_either(endings[:4])}?"
    else:
        advice = PLAIN.say(suggestion(key, (spelt for spelt, _own in spellings)))
    raise Error(f"`{shortened(key)}` is not a numeric input of this design. {advice}")


def leading_inputs(evaluation: Evaluation) -> list[Input]:
    """Return the inputs worth varying: of many load cases, those that govern or come first."""
    design, findings = evaluation.design, evaluation.findings.values()
    governing = {finding.governing.case for finding in findings if finding.governing}
    cases = sorted(evaluation.analysis.loads.cases, key=lambda case: case.name not in governing)
    left_out = {given for case in cases[MOST_CASES:] for given in case.inputs}
    inputs = [given for given in _variable(design) if given not in left_out]
    # Of very many forces and faces: the shallowest keys, and then the greatest forces.
    ranked = sorted(
        inputs, key=lambda x: (x.key.count(".") > 2, x.unit is not NEWTON, -abs(x.value))
    )
    kept = set(ranked[:MOST_INPUTS])
    return [given for given in inputs if given in kept]


def _variable(design: Spec) -> list[Input]:
    return [given for given in inputs_of(design) if given.definition.role is not Role.READING]


def _plain(key: str) -> str:
    return ".".join(map(plain_key, re.sub(r"\[(\d+)\]", r".\1", key).split(".")))


def _either(keys: list[str]) -> str:
    return " or ".join(f"`{key}`" for key in keys)


def _named_entries(design: Spec) -> Iterator[tuple[str, str]]:
    """Yield the key and the name of each entry of a list that has a name."""
    entries = (x for part in parts_under(design) if isinstance(part, tuple) for x in part)
    for entry in entries:
        if isinstance(entry, Section) and (name := getattr(entry, "name", None)):
            yield entry.node.key, name


def _spellings(key: str, names: dict[str, str]) -> Iterator[str]:
    """Yield the key itself, and the key with names in place of any of its indices."""
    parent, _, last = key.rpartition(".")
    for start in [f"{each}." for each in _spellings(parent, names)] if parent else [""]:
        yield start + last
        if key in names:
            yield start + names[key]
