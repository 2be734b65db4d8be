"""What an audit can find."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Finding:
    status: Literal["pass", "warn", "fail", "error"]
    code: str
    text: str
