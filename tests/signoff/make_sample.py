"""Writes this release's signed report and dossier, which every later release must audit.

Until the release is made, write them again after any change to the pages.

python -m tests.signoff.make_sample
"""

import tempfile
from pathlib import Path

from tests.dossier.records import EVENTS, add_files, report
from tests.signoff.documents import SAMPLES, small_report
from tests.signoff.keys import authority, identity
from verify.base import VERSION, write_whole
from verify.signoff.signing import sign

NAMES = {"prepared": "Test preparer", "checked": "Test checker", "approved": "Test approver"}


def main():
    root, data = authority(), small_report()
    for role, name in NAMES.items():
        data = sign(data, role, identity(name, root).signer).data
    SAMPLES.mkdir(exist_ok=True)
    (SAMPLES / f"{VERSION}.pdf").write_bytes(data)
    (SAMPLES / f"{VERSION}.pem").write_bytes(root.pem)
    with tempfile.TemporaryDirectory() as folder:
        dossier = report(add_files(Path(folder, "plant.db"), EVENTS))
        write_whole(SAMPLES / VERSION / "dossier.pdf", dossier.read_bytes())


if __name__ == "__main__":
    main()
