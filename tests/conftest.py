"""Settings shared by every test, and fixtures that leave out slow work."""

import compileall
import gc
import os
import pickle
from copy import deepcopy
from functools import wraps
from hashlib import sha256
from pathlib import Path
from py_compile import PycInvalidationMode

import pytest
from click.testing import CliRunner
from hypothesis import settings

# As the command does, and before NumPy loads: idle BLAS threads spin.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
gc.set_threshold(50_000, 10, 100)

# The same few examples on every run and machine, so a failure can always be repeated.
settings.register_profile("quick", derandomize=True, max_examples=40, deadline=None, database=None)
settings.load_profile("quick")

PRINTED, SOLVED = {}, {}


def pytest_xdist_setupnodes():
    """Where Python writes no bytecode, as in many containers, each process would compile anew."""
    if os.environ.get("PYTHONDONTWRITEBYTECODE"):
        package = Path(__file__).parents[1] / "verify"
        compileall.compile_dir(package, quiet=2, invalidation_mode=PycInvalidationMode.CHECKED_HASH)


def pytest_collection_finish():
    gc.freeze()  # what an import makes is never garbage


@pytest.fixture
def printing_once(monkeypatch):
    """The same HTML and attachments are laid out once, however many audits redraw them.

    Not for a test that a PDF is repeatable, or for one that alters how it is printed.
    """
    from verify.pdf.printing import PrintJob

    print_afresh = PrintJob.pdf

    @wraps(print_afresh)
    def pdf(job):
        if (key := repr(job)) not in PRINTED:
            PRINTED[key] = print_afresh(job)
        return PRINTED[key]

    monkeypatch.setattr(PrintJob, "pdf", pdf)


@pytest.fixture
def solving_once(monkeypatch):
    """A carriage is solved once for the same numbers, which most changes to a spec leave alone."""
    from verify.carriage.solver import solve

    def remembered(problems):
        if (key := sha256(pickle.dumps(problems)).digest()) not in SOLVED:
            SOLVED[key] = solve(problems)
        return deepcopy(SOLVED[key])

    monkeypatch.setattr("verify.carriage.balance.solve", remembered)


@pytest.fixture
def without_fonts(monkeypatch):
    """An HTML document embeds no fonts, which take most of the time to make it."""
    monkeypatch.setattr("verify.pdf.fonts.embedded", lambda _text: "")


@pytest.fixture
def slideway(tmp_path, monkeypatch):
    """Runs the command in this process, in an empty folder."""
    from verify.cli import main

    monkeypatch.chdir(tmp_path)
    return lambda *arguments: CliRunner().invoke(main, arguments, catch_exceptions=False)
