"""Imports run one way, from the outputs down to the formulas."""

import ast
import subprocess
import sys
from collections import Counter
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

import verify
from tests.fitting.tables import table
from verify.base import bundled

PACKAGE = Path(verify.__file__).parent
LAYERS = [  # a part may import from those before it
    {"base"},
    {"formula"},
    {"language"},
    {"reading", "mechanics", "pdf"},
    {"spec"},
    {"loads"},
    {"carriage", "stepwise"},
    {"guides"},
    {"analysis"},
    {"checks"},
    {"sizing"},
    {"engine"},
    {"outputs"},
    {"comparison"},
    {"report"},
    {"repairs"},
    {"signoff"},
    {"service"},
    {"cli"},
    {"__init__", "__main__"},
]
KEPT_FROM = {
    "mechanics": {"language"},
    "outputs": {"analysis", "guides", "carriage", "mechanics"},
    "report": {"sizing"},
    **{
        part: {"pdf"}
        for part in (
            "loads",
            "carriage",
            "stepwise",
            "guides",
            "analysis",
            "checks",
            "sizing",
            "engine",
        )
    },
}


def part_of(path):
    return path.relative_to(PACKAGE).parts[0].removesuffix(".py")


def name_of(path):
    return ".".join(("verify", *path.relative_to(PACKAGE).with_suffix("").parts)).removesuffix(
        ".__init__"
    )


def nodes_of(path, *kinds):
    tree = ast.parse(path.read_text(encoding="utf-8"))
    return [node for node in ast.walk(tree) if isinstance(node, kinds)]


def imported(path):
    """Dotted names, wherever in the module they are imported."""
    for node in nodes_of(path, ast.Import, ast.ImportFrom):
        assert not getattr(node, "level", 0), f"{path} has a relative import"
        prefix = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
        yield from (prefix + alias.name for alias in node.names)


def imported_parts(path):
    return {name.split(".")[1] for name in imported(path) if name.startswith("verify.")}


MODULES = sorted(PACKAGE.rglob("*.py"))


@pytest.mark.parametrize("part", sorted(set(map(part_of, MODULES))))
def test_a_part_imports_only_from_below(part):
    levels = [level for level, layer in enumerate(LAYERS) if part in layer]
    assert levels, f"give `{part}` its place in LAYERS"
    allowed = {part}.union(*LAYERS[: levels[0]]) - KEPT_FROM.get(part, set())
    for path in MODULES:
        if part_of(path) == part:
            assert set(imported_parts(path)) <= allowed, path


def test_no_modules_import_each_other_in_a_circle():
    names = set(map(name_of, MODULES))
    graph = {
        name_of(path): {x if x in names else x.rpartition(".")[0] for x in imported(path)} & names
        for path in MODULES
    }
    assert len(list(TopologicalSorter(graph).static_order())) == len(names)


def test_each_class_has_a_name_of_its_own():
    names = Counter(node.name for path in MODULES for node in nodes_of(path, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1] == []


def test_only_the_shells_touch_processes_or_the_garbage_collector():
    for path in MODULES:
        if part_of(path) not in ("cli", "service"):
            tops = {name.partition(".")[0] for name in imported(path)}
            assert not tops & {"gc", "multiprocessing", "concurrent", "subprocess", "signal"}, path


def test_every_rule_that_spans_sections_is_in_the_spec():
    users = {part_of(x) for x in MODULES if ".add_rule" in x.read_text(encoding="utf-8")}
    assert users == {"spec"}


def test_no_check_asks_for_the_kind_of_guide():
    model = ("verify.guides.contacts.", "verify.guides.solved.")
    for path in (each for each in MODULES if part_of(each) == "checks"):
        of_guides = [x for x in imported(path) if x.startswith("verify.guides.")]
        assert all(name.startswith(model) for name in of_guides), path
        assert "guide.type" not in path.read_text(encoding="utf-8"), path


def test_each_public_function_of_the_mechanics_explains_itself():
    for path in (each for each in MODULES if part_of(each) == "mechanics"):
        tree = ast.parse(path.read_text(encoding="utf-8"))
        public = [x for x in tree.body if isinstance(x, ast.FunctionDef) and x.name[0] != "_"]
        assert [x.name for x in public if not ast.get_docstring(x)] == [], path


@pytest.mark.parametrize(
    ("arguments", "loaded"),
    [
        (["--help"], set()),  # it imports every command
        (["trail", "--help"], set()),
        (["report", bundled("specs") / "tailstock-vee.yaml", "-o", "a.html"], {"matplotlib"}),
        (["fit", "tests.csv"], {"scipy"}),
    ],
)
def test_only_drawing_loads_matplotlib_and_only_fitting_loads_scipy(arguments, loaded, tmp_path):
    (tmp_path / "tests.csv").write_text(table())
    command = [sys.executable, "-X", "importtime", "-m", "verify", *arguments]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
    modules = {line.rpartition("|")[2].strip() for line in run.stderr.splitlines()}
    assert modules & {"matplotlib", "scipy"} == loaded
