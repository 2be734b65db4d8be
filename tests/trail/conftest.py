import shutil
from pathlib import Path

import pytest

from tests.trail.plant import Plant


@pytest.fixture
def plant(tmp_path):
    return Plant(tmp_path)


@pytest.fixture
def repaired(plant):
    plant.design()
    plant.apply()
    return plant


@pytest.fixture
def sample(plant):
    """A copy of the first release's record, which `make_sample.py` describes."""
    shutil.copyfile(Path(__file__).parent / "samples" / "0.1.0.db", plant.db)
    return plant
