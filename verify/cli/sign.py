"""`slideway sign`."""

import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from verify.base import Error, read_whole, readable, write_whole
from verify.pdf.manifest import ROLES
from verify.service.worker import gc_disabled

if TYPE_CHECKING:
    from pyhanko.sign.signers import SimpleSigner

PASSPHRASE = "SLIDEWAY_PASSPHRASE"
EXISTING = click.Path(exists=True, dir_okay=False, path_type=Path)


@click.command("sign")
@click.argument("pdf", type=EXISTING)
@click.option("--role", required=True, type=click.Choice(ROLES))
@click.option("--key", required=True, type=EXISTING, metavar="FILE.p12", help="A PKCS#12 file.")
@click.option("--reason", default="", help="Shown in the box. A failing design needs one.")
@click.option(
    "-o", "--output", type=click.Path(dir_okay=False, path_type=Path), help="[default: PDF itself]"
)
@gc_disabled()
def command(pdf: Path, role: str, key: Path, reason: str, output: Path | None) -> None:
    """Audit a report, and sign it in a role's box.

    The passphrase comes from a prompt, or from SLIDEWAY_PASSPHRASE.
    """
    from verify.signoff.keys import holder
    from verify.signoff.signing import sign

    if output and output.suffix.lower() != ".pdf":  # and so is not the key, or a spec
        raise Error(f"{output}: a signed report's name must end in .pdf.")
    signer, data = _unlocked(key), read_whole(pdf)
    try:
        signed = sign(data, role, signer, reason)
    except Error as fault:
        raise Error(f"{pdf}: {fault}") from None
    write_whole(output or pdf, signed)
    click.echo(f"Signed as {role} by {holder(signer.signing_cert)}: {readable(str(output or pdf))}")


def _unlocked(key: Path) -> "SimpleSigner":
    from verify.signoff.keys import WrongPassphrase, load_key

    if PASSPHRASE in os.environ:
        return load_key(key, os.environ[PASSPHRASE])
    try:
        return load_key(key, "")
    except WrongPassphrase:
        pass
    try:
        passphrase = click.prompt(f"Passphrase of {readable(key.name)}", hide_input=True, err=True)
    except click.Abort:
        if sys.stdin.isatty():
            raise KeyboardInterrupt from None
        raise Error(f"{key}: it needs a passphrase. Type it, or set {PASSPHRASE}.") from None
    return load_key(key, passphrase)
