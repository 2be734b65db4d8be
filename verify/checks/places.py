"""The line of the spec at which a finding points: that of its limit, or of its load case."""

from verify.checks.findings import Check, Finding
from verify.messages import START
from verify.spec.design import Design
from verify.spec.tree import Node, Section


def line_of(design: Design, check: Check, finding: Finding) -> int:
    governing = finding.governing
    if governing and not check.about:
        for load in design.loads:
            if load.label == governing.case:
                return load.place().line
    return _line_of_key(design.node, check.about or "guide")


def _line_of_key(node: Node, key: str) -> int:
    """Or of as much of the dotted key as the spec has."""
    line = START.line
    for name in key.split("."):
        if not (isinstance(node, Section) and name in node.values):
            break
        line, node = node.labels[name].place.line, node.values[name]
    return line
