"""Signs with the real poppler, iText and PDFBox, as Debian packages them."""

import os
import shutil
import subprocess
from contextlib import contextmanager
from pathlib import Path

import pytest

PROGRAMS = ("poppler", "itext", "pdfbox")
LIBRARIES = ("itext5", "pdfbox2", "fontbox2", "commons-logging", "bcprov", "bcpkix", "bcutil")
JARS = [Path(f"/usr/share/java/{name}.jar") for name in LIBRARIES]
PASSPHRASE = "secret"


def run(*command):
    subprocess.run(list(map(str, command)), check=True, capture_output=True)


class OtherSigners:
    def __init__(self, folder, java):
        self.folder, self.java, self.stores = folder, java, {}

    def sign(self, program, data, field, who, digest="SHA256"):
        """`who` needs an RSA key. A `field` of None lets poppler add an unseen one of its own."""
        before, after, key = (self.folder / name for name in ("in.pdf", "out.pdf", "key.p12"))
        before.write_bytes(data)
        key.write_bytes(who.p12(PASSPHRASE))
        if program == "poppler":
            place = ("-sign", field) if field else ("-add-signature",)
            store = ("-nssdir", self._store(who, key), "-nick", "key")
            run("pdfsig", *store, "-digest", digest, *place, before, after)
        else:
            job = (program, digest, key, field, before, after)
            print(*job, sep="\t", file=self.java.stdin, flush=True)
            assert self.java.stdout.readline() == "signed\n"
        return after.read_bytes()

    def _store(self, who, key):
        if who.der not in self.stores:
            (folder := self.folder / f"nss-{len(self.stores)}").mkdir()
            store = self.stores[who.der] = f"sql:{folder}"
            run("certutil", "-N", "-d", store, "--empty-password")
            run("pk12util", "-i", key, "-d", store, "-W", PASSPHRASE)
        return self.stores[who.der]


@contextmanager
def other_signers(folder):
    if not (
        all(map(shutil.which, ("javac", "pdfsig", "certutil"))) and all(map(Path.exists, JARS))
    ):
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop("The other signers need the Debian packages that .ci/run installs.")
    source = Path(__file__).with_name("Sign.java")
    command = ["java", "-XX:TieredStopAtLevel=1", "-cp", os.pathsep.join(map(str, JARS)), source]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as java:
        yield OtherSigners(folder, java)
