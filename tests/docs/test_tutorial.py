"""Follows the tutorial as a reader would: runs its commands in a shell, and makes its edits."""

import json
import os
import re
import shlex
import shutil
import subprocess
import sys

import pytest

import verify
from tests.docs.pages import DOCS, ROOT, code_blocks

PAGE = DOCS / "tutorial.md"
PRELUDE = f'slideway() {{ {shlex.quote(sys.executable)} -m verify "$@"; }}\n'

pytestmark = pytest.mark.skipif(
    not (shutil.which("bash") and shutil.which("openssl")) and not os.environ.get("CI"),
    reason="The tutorial needs bash and OpenSSL.",
)


def shell(commands, folder):
    """Runs one block. A block that should not exit with 0 says so in a comment."""
    environment = {k: v for k, v in os.environ.items() if not k.startswith("SLIDEWAY_")}
    done = subprocess.run(
        ["bash", "-ec", PRELUDE + commands],
        cwd=folder,
        env={**environment, "PYTHONPATH": str(ROOT)},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        timeout=300,
    )
    stated = re.search(r"# exits with (\d)", commands)
    assert done.returncode == (int(stated[1]) if stated else 0), done.stdout + done.stderr
    return done.stdout


def patched(text, diff):
    old, new = (line[1:] for line in diff.splitlines())
    assert text.count(old) == 1
    return text.replace(old, new)


def test_the_tutorial_runs_as_it_is_written(tmp_path):
    spec, output = tmp_path / "saddle.yaml", ""
    for language, code in code_blocks(PAGE):
        if language == "sh":
            output += shell(code, tmp_path)
        elif language == "yaml":
            assert verify.check(spec).verdict == "pass"  # the starter, which the reader now edits
            spec.write_text(code, encoding="utf-8")
        else:
            assert language == "diff"
            spec.write_text(patched(spec.read_text(encoding="utf-8"), code), encoding="utf-8")

    quoted = re.findall(r"[\d.]+ psi|\d\.\d{6} in", PAGE.read_text(encoding="utf-8"))
    assert quoted
    assert [figure for figure in quoted if figure not in output] == []
    assert [x.id for x in verify.check(spec).checks if x.status == "warn"] == ["wear_life"]

    _language, last_command = code_blocks(PAGE)[-1]
    audit = json.loads(shell(f"{last_command.strip()} --strict --format json", tmp_path))
    trusted = {signature["role"] for signature in audit["signatures"] if signature["trusted"]}
    assert trusted == {"prepared", "checked", "approved"}
