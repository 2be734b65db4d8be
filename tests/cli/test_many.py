"""A repository of many specs."""

import json
import os
import signal
import subprocess
import sys
import time
from functools import partial
from pathlib import Path

import pytest
import yaml

from tests.designs import flat, load
from verify.cli.batch import Batch

LIBRARY = (
    "library: 1\nmaterials: [{name: Liner X, source: our test 7, allowable_pressure: 0.5 MPa}]\n"
)
LIFTING = flat(loads=[load(), load("5 kN", moment="500 N m")])


def save(path, spec):
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    Path(path).write_text(spec if isinstance(spec, str) else yaml.safe_dump(spec, sort_keys=False))


def specs_of(run):
    return json.loads(run.stdout)["specs"]


def paths_of(run):
    return [Path(spec["path"]).as_posix() for spec in specs_of(run)]


@pytest.fixture
def twelve(slideway):
    for n in range(12):
        save(f"d/{n:02}.yaml", "guide: [" if n == 5 else flat(loads=[load(f"{5 * n + 1} kN")]))
    return [f"d/{n:02}.yaml" for n in range(12)]


def test_workers_give_what_one_process_gives(slideway, twelve):
    alone, shared = (slideway("check", "d", "--format", "json", "--jobs", n) for n in "13")
    assert (shared.exit_code, shared.stdout) == (2, alone.stdout)
    assert paths_of(shared) == twelve
    assert [spec["verdict"][0] for spec in specs_of(shared)] == list("pppppeppffff")


def test_shards_cover_every_spec_once(slideway, twelve):
    shards = [slideway("check", "d", "--format", "json", "--shard", f"{k}/5") for k in range(1, 6)]
    assert sorted(path for shard in shards for path in paths_of(shard)) == twelve
    empty = slideway("check", "d", "--format", "json", "--shard", "13/13")
    assert (empty.exit_code, specs_of(empty)) == (0, [])


@pytest.mark.parametrize("shard", ["0/3", "4/3", "1", "a/b"])
def test_a_bad_shard_is_wrong_usage(slideway, twelve, shard):
    assert slideway("check", "d", "--shard", shard).exit_code == 2


def test_other_yaml_is_left_out(slideway, tmp_path):
    for path in ("a.yaml", "old/b.yaml", "deep/old/c.yaml", "mkdocs.yml"):
        save(path, flat())
    save("materials.yaml", LIBRARY)
    save("event.yaml", "asset: lathe\nkind: note\n")
    patterns = ("--exclude", "old/*.yaml", "--exclude", "mkdocs.*", "--exclude", tmp_path.name)
    assert paths_of(slideway("check", ".", "--format", "json", *patterns)) == ["a.yaml"]
    assert slideway("check", ".", "--exclude", "*.y*ml").exit_code == 2
    assert slideway("check", "materials.yaml").exit_code == 2
    assert slideway("check", "materials.yaml", "--skip-others").exit_code == 0


@pytest.mark.parametrize("pattern", ["/old", "./old", "/old/", "/old/*.yaml"])
def test_a_pattern_that_starts_at_the_working_folder_matches_only_there(slideway, pattern):
    for path in ("old/a.yaml", "specs/old/b.yaml"):
        save(path, flat())
    for folder in (".", "specs"):
        run = slideway("check", folder, "--format", "json", "--exclude", pattern)
        assert [Path(each).name for each in paths_of(run)] == ["b.yaml"]


def test_a_negated_pattern_with_a_folder_brings_a_spec_back(slideway):
    for path in ("a.yaml", "b.draft.yaml", "live/c.draft.yaml"):
        save(path, flat())
    patterns = ("--exclude", "*.draft.yaml", "--exclude", "!live/*.yaml")
    run = slideway("check", ".", "--format", "json", *patterns)
    assert [Path(each).name for each in paths_of(run)] == ["a.yaml", "c.draft.yaml"]
    run = slideway("check", ".", "--format", "json", *patterns[2:], *patterns[:2])
    assert paths_of(run) == ["a.yaml"]


def test_one_run_writes_several_files(slideway):
    save("a.yaml", flat())
    run = slideway("check", "a.yaml", "--also", "json=a.json", "--also", "junit=out/a.xml")
    assert "PASS" in run.stdout
    assert json.loads(Path("a.json").read_text())["verdict"] == "pass"
    assert "<testsuite" in Path("out/a.xml").read_text()
    assert slideway("check", "a.yaml", "--also", "json=x", "--also", "junit=./x").exit_code == 2


def test_the_company_library_reaches_the_workers(slideway):
    save("materials.yaml", LIBRARY)
    for name in "ab":
        save(f"{name}.yaml", flat(materials={"slider": "liner-x", "base": "steel"}))
    run = slideway("check", ".", "--library", "materials.yaml", "--jobs", "2", "--format", "json")
    limits = [c["limit"] for spec in specs_of(run) for c in spec["checks"] if c["id"] == "pressure"]
    assert (run.exit_code, limits) == (1, [0.5, 0.5])


def test_a_check_points_at_its_load_case(slideway):
    save("a.yaml", LIFTING)
    (spec,) = specs_of(slideway("check", "a.yaml", "--format", "json"))
    line = next(check["line"] for check in spec["checks"] if check["id"] == "lift_off")
    assert Path("a.yaml").read_text().splitlines()[line - 1] == "- force: 5 kN"


@pytest.mark.parametrize(
    ("spec", "waivers", "status"),
    [
        (LIFTING, {"lift-off": "Held by keepers."}, 0),
        (LIFTING, {"stick_slip": "Not this one."}, 1),
        (LIFTING, {"lift_off": ""}, 2),
        (LIFTING, {"lift_off": True}, 2),
        (LIFTING, {"liftoff": "Misspelt."}, 2),
        (flat(loads=[load("90 kN")]), {"pressure": "It will do."}, 1),
        (LIFTING, {"overturning": "It never warns."}, 2),
    ],
)
def test_a_waiver_covers_one_warning(slideway, spec, waivers, status):
    save("a.yaml", spec | {"waivers": waivers})
    assert slideway("check", "a.yaml", "--strict").exit_code == status


def test_a_waiver_does_not_cover_its_checks_failure(slideway):
    slider = {"wear": {"law": "archard", "rate": "1e-3 mm3/(N m)"}}
    life = {"allowable_wear": "0.1 mm", "target": "50 km"}
    spec = flat(materials={"slider": slider, "base": "steel"}, life=life)
    save("a.yaml", spec | {"waivers": {"wear_life": "It will do."}})
    assert slideway("check", "a.yaml").exit_code == 1


def fragile(item):
    if item == 7:
        os.kill(os.getpid(), signal.SIGKILL)
    return 12 // (item - 3)


@pytest.mark.skipif(sys.platform == "win32", reason="needs SIGKILL")
def test_a_batch_survives_an_exception_and_a_dead_worker():
    outcomes = list(Batch(fragile, "{}: {}".format, chunk=2).run(range(20), jobs=2))
    assert outcomes.pop(7).startswith("7: its process was killed")
    assert outcomes.pop(3).startswith("3: ZeroDivisionError")
    assert outcomes == [12 // (item - 3) for item in range(20) if item not in (3, 7)]


@pytest.mark.skipif(sys.platform == "win32", reason="needs process groups")
def test_ctrl_c_leaves_whole_reports_and_no_process(slideway):
    for n in range(40):
        save(f"d/{n}.yaml", flat())
    command = [sys.executable, "-m", "verify", "report", "d", "-o", "out", "--jobs", "2"]
    heed = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)  # a background job ignores it
    with subprocess.Popen(
        command, stderr=subprocess.PIPE, text=True, process_group=0, preexec_fn=heed
    ) as run:
        while run.poll() is None and not list(Path().glob("out/*.pdf")):
            time.sleep(0.05)
        os.killpg(run.pid, signal.SIGINT)
        assert (run.communicate(timeout=60)[1], run.returncode) == ("Interrupted.\n", 130)
    with pytest.raises(ProcessLookupError):
        os.killpg(run.pid, 0)
    written = list(Path("out").iterdir())
    assert 0 < len(written) < 40
    assert all(path.read_bytes().rstrip().endswith(b"%%EOF") for path in written)
