"""Imports run one way, from the outputs down to the formulas."""

import ast
from pathlib import Path

import pytest

import verify

PACKAGE = Path(verify.__file__).parent
LAYERS = [  # a part may import from those before it
    {"errors", "references", "text", "version"},
    {"files", "messages", "formula"},
    {"batch", "language"},
    {"spec", "mechanics"},
    {"analysis", "discovery"},
    {"checks"},
    {"calculation"},
    {"sizing"},
    {"result"},
    {"checking", "outputs"},
    {"stored"},
    {"comparison"},
    {"report"},
    {"trail", "fitting"},
    {"dossier"},
    {"signoff"},
    {"service"},
    {"cli"},
    {"__init__", "__main__"},
]
KEPT_FROM = {
    "mechanics": {"discovery", "files", "language", "messages"},
    "outputs": {"analysis", "mechanics"},
}


def part_of(path):
    return path.relative_to(PACKAGE).parts[0].removesuffix(".py")


def imported_parts(path):
    package = ["verify", *path.relative_to(PACKAGE).parts[:-1]]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import | ast.ImportFrom):
            prefix = []
            if isinstance(node, ast.ImportFrom):
                prefix = package[: len(package) + 1 - node.level] if node.level else []
                prefix += node.module.split(".") if node.module else []
            for alias in node.names:
                top, part, *_rest = *prefix, *alias.name.split("."), "__init__"
                if top == "verify":
                    yield part


MODULES = sorted(PACKAGE.rglob("*.py"))


@pytest.mark.parametrize("part", sorted(set(map(part_of, MODULES))))
def test_a_part_imports_only_from_below(part):
    levels = [level for level, layer in enumerate(LAYERS) if part in layer]
    assert levels, f"give `{part}` its place in LAYERS"
    allowed = {part}.union(*LAYERS[: levels[0]]) - KEPT_FROM.get(part, set())
    for path in MODULES:
        if part_of(path) == part:
            assert set(imported_parts(path)) <= allowed, path
