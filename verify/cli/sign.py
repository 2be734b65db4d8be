"""`slideway sign`."""

import datetime
import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from verify.base import Error, read_whole, readable, write_whole
from verify.cli.shell import templates_option, trust_option
from verify.pdf.manifest import ROLES
from verify.service.worker import gc_disabled

if TYPE_CHECKING:
    from pyhanko.sign.signers import SimpleSigner

PASSPHRASE = "SLIDEWAY_PASSPHRASE"
EXISTING = click.Path(exists=True, dir_okay=False, path_type=Path)


@click.command("sign")
@click.argument("pdf", type=EXISTING)
@click.option("--role", required=True, type=click.Choice(ROLES))
@click.option(
    "--key",
    required=True,
    type=EXISTING,
    metavar="FILE.p12",
    help="Your certificate and private key, as a PKCS#12 file.",
)
@click.option(
    "--reason", default="", help="Text to show in the box. Required for a failing design."
)
@click.option(
    "-o",
    "--output",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Write the signed report to this file.  [default: update PDF in place]",
)
@templates_option
@trust_option("A certificate that must vouch for every signer, you included.")
@gc_disabled()
def command(
    pdf: Path,
    role: str,
    key: Path,
    reason: str,
    output: Path | None,
    templates: Path | None,
    trust: tuple[Path, ...],
) -> None:
    """Audit a report, and then sign one of its boxes.

    The passphrase comes from a prompt, or from SLIDEWAY_PASSPHRASE.
    """
    from verify.signoff.keys import chain_of, holder
    from verify.signoff.signing import sign

    if output and output.suffix.lower() != ".pdf":  # and so is not the key, or a spec
        raise Error(f"{output}: a signed report's name must end in .pdf.")
    signer, data = _unlocked(key), read_whole(pdf)
    try:
        signed = sign(data, role, signer, reason, templates, [read_whole(file) for file in trust])
    except Error as fault:
        raise Error(f"{pdf}: {fault}") from None
    write_whole(output or pdf, signed.data)
    now = datetime.datetime.now(datetime.UTC)
    if not trust and (
        missing := chain_of(signer.signing_cert, [*signer.cert_registry], (), now).missing
    ):
        click.echo(
            f"note: In the key file, {missing}. Anyone who audits the report will need it.",
            err=True,
        )
    click.echo(f"Signed as {role} by {holder(signer.signing_cert)}: {readable(str(output or pdf))}")
    if signed.is_conditional:
        click.echo("It is CONDITIONAL. The signature is marked as subject to its conditions.")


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
