"""What an audit can find."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class AuditFinding:
    status: Literal["pass", "warn", "fail", "error"]
    code: str
    text: str


@dataclass(frozen=True)
class SignatureStatus:
    role: str
    signer: str
    intact: bool
    trusted: bool
    time: str | None = None  # ISO 8601, by the signer's own clock
    reason: str | None = None
    key: str | None = None  # the SHA-256 of the public key
    stamped: str | None = None  # ISO 8601: when a trusted time stamp shows that it existed
