"""How one copy of the service is set up."""

import ipaddress
from dataclasses import dataclass, field
from pathlib import Path

from verify.base import Error
from verify.service.worker import cores
from verify.spec.library import Library
from verify.spec.library_file import built_in

TOKEN_VARIABLE = "SLIDEWAY_TOKEN"


@dataclass(frozen=True)
class Settings:
    host: str = "127.0.0.1"
    port: int = 8000
    token: str | None = field(default=None, repr=False)
    library: Library = field(default_factory=built_in, repr=False)
    trusted: tuple[bytes, ...] = ()  # certificates, for audits
    db: Path | None = None  # the repair record, without which nothing is stored
    workers: int = field(default_factory=lambda: min(cores(), 4))  # the processes that make PDFs
    queue: int = 32  # how many PDF jobs may wait for a worker
    time_limit: float = 120  # seconds of work on one request

    def __post_init__(self) -> None:
        if not (self.token or is_local(self.host)):
            raise Error(
                f"Other machines can reach {self.host or 'this address'}, so it needs a token. Set "
                f"{TOKEN_VARIABLE} to a long random string, and give that to your users."
            )
        if self.token and not (self.token.isascii() and self.token.isprintable()):
            raise Error(f"{TOKEN_VARIABLE} must be printable ASCII, since it travels in a header.")


def is_local(name: str) -> bool:
    try:
        return ipaddress.ip_address(name.removeprefix("[").removesuffix("]")).is_loopback
    except ValueError:
        return name.lower().removesuffix(".") == "localhost"
