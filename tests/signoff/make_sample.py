"""Writes this release's signed sample, which every later release must go on auditing.

python -m tests.signoff.make_sample
"""

from pathlib import Path

from tests.signoff.conftest import small_report
from tests.signoff.keys import authority, identity
from verify.base import VERSION
from verify.signoff.signing import sign

SAMPLES = Path(__file__).parent / "samples"
NAMES = {"prepared": "Test preparer", "checked": "Test checker", "approved": "Test approver"}


def main():
    root, data = authority(), small_report()
    for role, name in NAMES.items():
        data = sign(data, role, identity(name, root).signer)
    SAMPLES.mkdir(exist_ok=True)
    (SAMPLES / f"{VERSION}.pdf").write_bytes(data)
    (SAMPLES / f"{VERSION}.pem").write_bytes(root.pem)


if __name__ == "__main__":
    main()
