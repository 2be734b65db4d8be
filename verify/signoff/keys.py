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
from typing import NamedTuple

from asn1crypto import pkcs12 as asn1_pkcs12
from asn1crypto.algos import SignedDigestAlgorithm
from asn1crypto.x509 import Certificate, Name
from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import Encoding, pkcs7, pkcs12
from cryptography.x509.oid import PublicKeyAlgorithmOID
from pyhanko.sign.signers import SimpleSigner

from verify.base import Error, read_whole

OPENING = re.compile(rb"BEGIN (?:CERTIFICATE|PKCS7)")
PEM = re.compile(OPENING.pattern + rb"-----([^-]*)-----END (?:CERTIFICATE|PKCS7)-----")
SIGNING_USES = {"digital_signature", "non_repudiation"}
MACHINE_PURPOSES = {"server_auth", "code_signing", "time_stamping", "ocsp_signing"}
LEAST_RSA_BITS = 2048
LONGEST_CHAIN = 10


class WrongPassphrase(Error):
    pass


def load_key(path: Path, passphrase: str) -> SimpleSigner:
    data = read_whole(path)
    try:
        asn1_pkcs12.Pfx.load(data).native  # noqa: B018
    except (ValueError, TypeError):
        raise Error(
            f"{path}: this is not a key file. Give a PKCS#12 file (.p12 or .pfx)."
        ) from None
    secret = passphrase.encode(errors="surrogateescape") or None
    with warnings.catch_warnings(action="ignore"):  # of the looser encoding that Windows exports
        try:
            key, certificate, _chain = pkcs12.load_key_and_certificates(data, secret)
        except ValueError:
            raise WrongPassphrase(f"{path}: wrong passphrase, or the file is damaged.") from None
        if key is None or certificate is None:
            raise Error(
                f"{path}: the file must contain a private key and its certificate. Export both."
            )
        is_strong_rsa = isinstance(key, rsa.RSAPrivateKey) and key.key_size >= LEAST_RSA_BITS
        if not (is_strong_rsa or isinstance(key, ec.EllipticCurvePrivateKey)):
            raise Error(f"{path}: the key must be EC, or RSA of {LEAST_RSA_BITS} bits or more.")
        signer: SimpleSigner = SimpleSigner.load_pkcs12_data(data, (), secret)
    if certificate.public_key_algorithm_oid != PublicKeyAlgorithmOID.RSASSA_PSS:
        return signer
    signing_certificate = Certificate.load(certificate.public_bytes(Encoding.DER))
    return SimpleSigner(
        signing_certificate,
        signer.signing_key,
        signer.cert_registry,
        _pss_mechanism(signing_certificate),
    )


def _pss_mechanism(certificate: Certificate) -> SignedDigestAlgorithm:
    """Return the PSS mechanism, with the key's own parameters if it fixes them.

    pyHanko does not choose PSS for a key that is only for PSS.
    """
    parameters = certificate.public_key["algorithm"]["parameters"]
    if not parameters.native:
        digest = {"algorithm": "sha256"}
        mask = {"algorithm": "mgf1", "parameters": digest}
        parameters = {"hash_algorithm": digest, "mask_gen_algorithm": mask, "salt_length": 32}
    return SignedDigestAlgorithm({"algorithm": "rsassa_pss", "parameters": parameters})


def _out_of_date(certificate: Certificate, time: datetime.datetime) -> str | None:
    if time > certificate.not_valid_after:
        return f"expired on {certificate.not_valid_after:%Y-%m-%d at %H:%M} UTC"
    if time < certificate.not_valid_before:
        return f"is not valid until {certificate.not_valid_before:%Y-%m-%d at %H:%M} UTC"
    return None


def why_unusable(certificate: Certificate, time: datetime.datetime) -> str | None:
    """Return why a certificate cannot sign at that time, in words to follow "the certificate"."""
    if fault := _out_of_date(certificate, time):
        return fault
    uses, extended = certificate.key_usage_value, certificate.extended_key_usage_value
    purposes = set(extended.native if extended else ()) - {"client_auth"}
    is_for_machines = purposes and purposes <= MACHINE_PURPOSES
    if is_for_machines or (uses is not None and not uses.native & SIGNING_USES):
        return "is not meant for signing documents"
    return None


class Chain(NamedTuple):
    """What is wrong with the certificates above a signer's, each as a clause."""

    lapsed: str | None = None
    missing: str | None = None


def chain_of(
    certificate: Certificate,
    others: Sequence[Certificate],
    roots: Sequence[Certificate],
    time: datetime.datetime,
) -> Chain:
    """Follow a certificate's issuers by name, and return what is wrong with them.

    That only explains a failure; the validator alone gives trust.
    """
    anchors = {each.sha256 for each in roots}
    for _link in range(LONGEST_CHAIN):
        if certificate.sha256 in anchors or certificate.self_issued:
            break
        issuers = [each for each in (*roots, *others) if each.subject == certificate.issuer]
        if not issuers:
            return Chain(
                missing=f"the certificate of its issuer, {_name(certificate.issuer)}, is missing"
            )
        certificate = min(issuers, key=lambda each: bool(_out_of_date(each, time)))
        if fault := _out_of_date(certificate, time):
            return Chain(lapsed=f"the certificate of its issuer, {holder(certificate)}, {fault}")
    return Chain()


def holder(certificate: Certificate) -> str:
    """Return the name of the person to whom a certificate was issued."""
    return _name(certificate.subject)


def _name(subject: Name) -> str:
    name = subject.native.get("common_name") or subject.human_friendly
    return one_line(name if isinstance(name, str) else ", ".join(name))


def key_of(certificate: Certificate) -> bytes:
    """Return the SHA-256 of a certificate's public key."""
    return bytes(certificate.public_key.sha256)


def one_line(text: str) -> str:
    """Return text without the control characters by which a name could forge a line of an audit."""
    composed = unicodedata.normalize("NFC", text)
    return " ".join("".join(c if c.isprintable() else " " for c in composed).split())


def trusted_certificates(files: Sequence[bytes]) -> list[Certificate]:
    trusted = []
    for number, data in enumerate(files, 1):
        if not (certificates := _certificates_in(data)):
            which = "The --trust file" if len(files) == 1 else f"--trust file {number}"
            raise Error(
                f"{which} is damaged or holds no certificate. Give one as PEM, DER or .p7b."
            )
        trusted += certificates
    return trusted


def _certificates_in(data: bytes) -> list[Certificate]:
    text = data.replace(b"\0", b"")  # PowerShell saves text as UTF-16
    with (
        suppress(ValueError, UnsupportedAlgorithm, x509.InvalidVersion),
        warnings.catch_warnings(action="ignore"),
    ):
        blocks = [base64.b64decode(block) for block in PEM.findall(text)]
        if len(blocks) == len(OPENING.findall(text)):
            parsed = (each for block in blocks or [data] for each in _in_der(block))
            return [Certificate.load(each.public_bytes(Encoding.DER)) for each in parsed]
    return []


def _in_der(data: bytes) -> list[x509.Certificate]:
    """Return one certificate, or those of a PKCS#7 bundle: Windows calls either a certificate."""
    with suppress(ValueError):
        return [x509.load_der_x509_certificate(data)]
    return pkcs7.load_der_pkcs7_certificates(data)
