"""Judges a PDF's signatures."""

from collections.abc import Sequence
from dataclasses import dataclass

from verify.signoff.findings import Finding


@dataclass(frozen=True)
class Signature:
    role: str
    signer: str
    intact: bool
    trusted: bool


def inspect_signatures(
    data: bytes, trusted: Sequence[bytes]
) -> tuple[list[Signature], list[Finding]]:
    return [], [Finding("warn", "unsigned", "The report is not signed.")]
