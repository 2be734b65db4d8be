import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from tests.designs import box, flat
from tests.spec.samples import EXAMPLES, edited

PASSES = edited("5 mm/s", "10 mm/s")
WARNS = edited("5 mm/s", "100 mm/s")  # 1.2 MPa, where practice allows 0.8
FAILS = edited("30 kN", "75 kN")  # 3 MPa against 2
BAD = edited("width", "widht")


def write(name, text=PASSES):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_text(text, encoding="utf-8")
    return name


@pytest.mark.parametrize(
    ("specs", "status", "strict_status"),
    [([PASSES], 0, 0), ([WARNS], 0, 1), ([FAILS, PASSES], 1, 1), ([FAILS, BAD, PASSES], 2, 2)],
)
def test_the_worst_status_wins(slideway, specs, status, strict_status):
    names = [write(f"{number}.yaml", text) for number, text in enumerate(specs)]
    assert slideway("check", *names).exit_code == status
    assert slideway("check", "--strict", *names).exit_code == strict_status


def test_json_has_every_spec_in_the_order_given(slideway):
    run = slideway("check", write("z.yaml", FAILS), write("a.yaml", BAD), "--format", "json")
    results = json.loads(run.stdout)
    failed, bad = results["specs"]
    assert (results["format"], results["verdict"]) == (1, "error")
    assert (failed["path"], failed["id"], failed["verdict"]) == ("z.yaml", "z", "fail")
    assert failed["values"]["pressure.peak"] == {"value": 3, "unit": "MPa"}
    pressure = next(check for check in failed["checks"] if check["id"] == "pressure")
    assert (pressure["limit"], pressure["utilisation"], pressure["case"]) == (2, 1.5, "cut")
    assert [(m["code"], m["line"], m["column"]) for m in bad["messages"]] == [("unknown-key", 4, 3)]


def test_text_names_the_file_and_line_and_keeps_brackets(slideway):
    write("a.yaml", FAILS.replace("cut", '"[red]cut"'))
    text = slideway("check", "a.yaml", write("b.yaml", BAD)).stdout
    assert "[red]cut" in text and "150 %" in text
    assert "b.yaml:4:3: error: `widht`" in text
    assert "2 specs: 1 failed, 1 could not be checked" in text


def test_a_folder_stands_for_its_specs_once_each(slideway):
    for name in ("d/b.YML", "d/a.yaml", "d/sub/c.yaml", "d/.git/x.yaml", "d/.x.yaml", "d/x.txt"):
        write(name)
    results = json.loads(slideway("check", "d", "./d/a.yaml", "--format", "json").stdout)
    assert [spec["id"] for spec in results["specs"]] == ["a", "b", "c"]


def test_a_linked_folder_is_searched_and_a_loop_ends(slideway):
    write("d/a.yaml")
    write("elsewhere/b.yaml", FAILS)
    Path("d/linked").symlink_to("../elsewhere")
    Path("d/loop").symlink_to(".")
    results = json.loads(slideway("check", "d", "--format", "json").stdout)
    assert [spec["id"] for spec in results["specs"]] == ["a", "b"]


def test_finding_no_spec_is_an_error(slideway):
    run = slideway("check", ".")
    assert run.exit_code == 2 and "no spec found" in run.stderr
    assert slideway("check", "missing.yaml").exit_code == 2


@pytest.mark.parametrize("form", ["text", "json"])
def test_output_goes_to_a_file(slideway, form):
    printed = slideway("check", write("a.yaml"), "--format", form).stdout
    assert slideway("check", "a.yaml", "--format", form, "-o", "out/results").stdout == ""
    assert Path("out/results").read_text(encoding="utf-8") == printed


@pytest.mark.parametrize("output", ["a.yaml", "./a.yaml", "link", "hard"])
def test_a_spec_is_never_overwritten(slideway, output):
    Path("link").symlink_to(write("a.yaml"))
    Path("hard").hardlink_to("a.yaml")
    run = slideway("check", ".", "-o", output)
    assert run.exit_code == 2 and "one of the specs" in run.stderr
    assert Path("a.yaml").read_text() == PASSES


def test_a_failed_write_keeps_the_old_file(slideway, monkeypatch, tmp_path):
    def disk_full(_descriptor):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", disk_full)
    run = slideway("check", write("a.yaml"), "-o", write("out", "old"))
    assert run.exit_code == 2 and "No space left" in run.stderr
    assert {path.name for path in tmp_path.iterdir()} == {"a.yaml", "out"}
    assert Path("out").read_text() == "old"


def test_json_needs_no_heavy_import():
    command = ["-X", "importtime", "-m", "verify", "check", EXAMPLES[0], "--format", "json"]
    run = subprocess.run([sys.executable, *command], capture_output=True, text=True, check=True)
    imported = {line.rpartition("|")[2].strip() for line in run.stderr.splitlines()}
    assert "numpy" in imported
    assert not imported & {"rich", "jinja2", "matplotlib", "weasyprint", "scipy", "pint"}


GROOVED = flat(
    grooves={"type": "triangular", "depth": "0.5 mm", "pitch": "20 mm", "half_angle": "45 deg"}
)
NAMELESS = flat(materials={"slider": {"modulus": "110 GPa", "poisson": 0.3}, "base": "steel"})


@pytest.mark.parametrize(
    ("design", "check", "status"),
    [
        *((flat(), x, 0) for x in ("pressure", "hertz_validity", "accuracy", "deflection")),
        *((flat(), x, 0) for x in ("pressure_worn", "groove_life", "cut_range")),
        *((flat(), x, 1) for x in ("wear_life", "proportion", "survey", "layer", "resin")),
        *((box(), x, 1) for x in ("accuracy", "deflection", "pressure_worn")),
        (GROOVED, "groove_life", 1),
        (NAMELESS, "material_pair", 1),
        (flat(), "nonsense", 2),
    ],
)
def test_a_required_check_that_is_not_made_fails(slideway, design, check, status):
    Path("plain.yaml").write_text(yaml.safe_dump(design))
    assert slideway("check", "plain.yaml").exit_code == 0
    done = slideway("check", "plain.yaml", "--require", check, "--format", "json")
    assert done.exit_code == status
    if status == 1:
        (spec,) = json.loads(done.stdout)["specs"]
        assert [x["id"] for x in spec["checks"] if x["status"] == "fail"] == [check]
        assert spec["verdict"] == "fail"


def test_what_git_ignores_is_passed_over_unless_it_is_named(slideway):
    for name in ("good.yaml", "build/deep/made.yaml", "draft.yaml", "kept.yaml"):
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(yaml.safe_dump(flat()))
    Path(".gitignore").write_text("build/\ndraft.yaml\nkept.yaml\n")
    for command in ("init -q", "add -f kept.yaml"):
        subprocess.run(["git", *command.split()], check=True)

    def checked(*paths):
        return [
            x["id"]
            for x in json.loads(slideway("check", *paths, "--format", "json").stdout)["specs"]
        ]

    assert checked(".") == ["good", "kept"]
    assert (
        checked("build", "draft.yaml") == checked("build/deep", "draft.yaml") == ["made", "draft"]
    )
