"""Certificates made on the spot."""

import verify.signoff.pyhanko_import  # noqa: F401

# isort: split
import datetime
from typing import NamedTuple

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12
from pyhanko.sign.signers import SimpleSigner

PASSPHRASE = "пароль 1"
USES = (
    "digital_signature content_commitment key_encipherment data_encipherment key_agreement "
    "key_cert_sign crl_sign encipher_only decipher_only"
)


class Identity(NamedTuple):
    key: object
    certificate: x509.Certificate

    @property
    def pem(self):
        return self.certificate.public_bytes(serialization.Encoding.PEM)

    @property
    def der(self):
        return self.certificate.public_bytes(serialization.Encoding.DER)

    @property
    def signer(self):
        return SimpleSigner.load_pkcs12_data(self.p12(""), ())

    def p12(self, passphrase=PASSPHRASE, chain=()):
        lock = serialization.NoEncryption()
        if passphrase:
            lock = serialization.BestAvailableEncryption(passphrase.encode())
        return pkcs12.serialize_key_and_certificates(
            b"key", *self, [x.certificate for x in chain] or None, lock
        )


def days_on(days):
    return datetime.datetime.now(datetime.UTC) + datetime.timedelta(days)


def identity(
    name, issuer=None, key=None, days=(-1, 30), uses=("content_commitment",), purpose=None
):
    key = key or ec.generate_private_key(ec.SECP256R1())
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    builder = (
        x509.CertificateBuilder()
        .subject_name(subject)
        .issuer_name(issuer.certificate.subject if issuer else subject)
        .public_key(key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(days_on(days[0]))
        .not_valid_after(days_on(days[1]))
        .add_extension(x509.BasicConstraints("key_cert_sign" in uses, None), critical=True)
        .add_extension(x509.KeyUsage(*(use in uses for use in USES.split())), critical=True)
    )
    if purpose:
        builder = builder.add_extension(x509.ExtendedKeyUsage([purpose]), critical=True)
    return Identity(key, builder.sign(issuer.key if issuer else key, hashes.SHA256()))


def authority(name="Test root", days=(-1000, 30)):
    return identity(name, days=days, uses=("key_cert_sign", "crl_sign"))
