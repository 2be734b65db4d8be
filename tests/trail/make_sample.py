"""Makes this release's sample record: `python -m tests.trail.make_sample`.

Keep every sample, since each later release must go on opening it.
"""

import tempfile
from pathlib import Path

from tests.trail.plant import PROFILE, Plant
from verify.base import VERSION


def main():
    with tempfile.TemporaryDirectory() as folder:
        plant = Plant(Path(folder))
        (plant.folder / "gauge.txt").write_bytes(b"A gauge's printout.")
        plant.add("survey", profile=PROFILE)
        plant.design()
        plant.apply(attachments=["gauge.txt"])
        plant.inspect(10, 51)
        right = {"kind": "inspection", "date": "2021-01-01", "by": "слюсар", "distance": "10 km"}
        plant.correct(4, replacement=right | {"wear": "15 um"})
        plant.inspect(30, 55, "2023-01-01")
        plant.add("note", "2023-01-02", text="Wipers renewed.")
        with (Path(__file__).parent / "samples" / f"{VERSION}.db").open("xb") as sample:
            sample.write(plant.db.read_bytes())


if __name__ == "__main__":
    main()
