"""Reads a signer's key, and the certificates that an auditor trusts."""

import verify.signoff.pyhanko_import  # noqa: F401

# isort: split
import base64
import datetime
import re
import unicodedata
import warnings
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from asn1crypto import pkcs12 as asn1_pkcs12
from asn1crypto.x509 import Certificate
from cryptography import x509
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import Encoding, pkcs12
from pyhanko.sign.signers import SimpleSigner

from verify.base import Error, read_whole

PEM = re.compile(rb"-----BEGIN CERTIFICATE-----(.*?)-----END CERTIFICATE-----", re.DOTALL)
SIGNING_USES = {"digital_signature", "non_repudiation"}
MACHINE_PURPOSES = {"server_auth", "code_signing", "time_stamping", "ocsp_signing"}
LEAST_RSA_BITS = 2048


class WrongPassphrase(Error):
    pass


def load_key(path: Path, passphrase: str) -> SimpleSigner:
    data = read_whole(path)
    try:
        asn1_pkcs12.Pfx.load(data).native  # noqa: B018
    except (ValueError, TypeError):
        raise Error(f"{path}: this is not a key file. Give a PKCS#12 one, .p12 or .pfx.") from None
    secret = passphrase.encode(errors="surrogateescape") or None
    with warnings.catch_warnings(action="ignore"):  # of the looser encoding that Windows exports
        try:
            key, certificate, _chain = pkcs12.load_key_and_certificates(data, secret)
        except ValueError:
            raise WrongPassphrase(f"{path}: wrong passphrase, or the file is damaged.") from None
        if key is None or certificate is None:
            raise Error(f"{path}: it must hold a private key and its certificate. Export both.")
        is_strong_rsa = isinstance(key, rsa.RSAPrivateKey) and key.key_size >= LEAST_RSA_BITS
        if not (is_strong_rsa or isinstance(key, ec.EllipticCurvePrivateKey)):
            raise Error(f"{path}: the key must be EC, or RSA of {LEAST_RSA_BITS} bits or more.")
        signer: SimpleSigner = SimpleSigner.load_pkcs12_data(data, (), secret)
    return signer


def why_unusable(certificate: Certificate, time: datetime.datetime) -> str | None:
    """Why it cannot sign at that time, to follow "the certificate"."""
    if time > certificate.not_valid_after:
        return f"expired on {certificate.not_valid_after:%Y-%m-%d at %H:%M} UTC"
    if time < certificate.not_valid_before:
        return f"is not valid until {certificate.not_valid_before:%Y-%m-%d at %H:%M} UTC"
    uses, extended = certificate.key_usage_value, certificate.extended_key_usage_value
    purposes = set(extended.native if extended else ()) - {"client_auth"}
    is_for_machines = purposes and purposes <= MACHINE_PURPOSES
    if is_for_machines or (uses is not None and not uses.native & SIGNING_USES):
        return "is not meant for signing documents"
    return None


def holder(certificate: Certificate) -> str:
    """The name of the person to whom it was issued."""
    name = certificate.subject.native.get("common_name") or certificate.subject.human_friendly
    return one_line(name if isinstance(name, str) else ", ".join(name))


def key_of(certificate: Certificate) -> bytes:
    """The SHA-256 of its public key."""
    return bytes(certificate.public_key.sha256)


def one_line(text: str) -> str:
    """Without the control characters by which a name could forge a line of an audit."""
    composed = unicodedata.normalize("NFC", text)
    return " ".join("".join(c if c.isprintable() else " " for c in composed).split())


def trusted_certificates(files: Sequence[bytes]) -> list[Certificate]:
    found = []
    for number, data in enumerate(files, 1):
        if not (certificates := _certificates_in(data)):
            which = "The --trust file" if len(files) == 1 else f"--trust file {number}"
            raise Error(f"{which} is damaged or holds no certificate. Give one as PEM or DER.")
        found += certificates
    return found


def _certificates_in(data: bytes) -> list[Certificate]:
    text = data.replace(b"\0", b"")  # PowerShell saves text as UTF-16
    with suppress(ValueError, x509.InvalidVersion), warnings.catch_warnings(action="ignore"):
        blocks = [base64.b64decode(block) for block in PEM.findall(text)]
        if len(blocks) == text.count(b"BEGIN CERTIFICATE"):
            parsed = map(x509.load_der_x509_certificate, blocks or [data])
            return [Certificate.load(each.public_bytes(Encoding.DER)) for each in parsed]
    return []
