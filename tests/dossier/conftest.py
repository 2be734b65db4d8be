"""The example's record and its dossier, made once."""

import shutil

import pytest

from tests.dossier.records import EVENTS, add_files, report


@pytest.fixture(scope="session")
def example(tmp_path_factory):
    return add_files(tmp_path_factory.mktemp("example") / "plant.db", EVENTS)


@pytest.fixture(scope="session")
def dossier(example):
    return report(example)


@pytest.fixture
def db(example, tmp_path):
    """A copy, to add to."""
    return shutil.copy(example, tmp_path / "plant.db")
