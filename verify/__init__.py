"""Design verification for machine slide guides. Only what `__all__` names is public."""

from verify.checking import check
from verify.errors import Error
from verify.messages import Message
from verify.report import write_report
from verify.result import CheckResult, Result, Value
from verify.version import VERSION as __version__

__all__ = [
    "CheckResult",
    "Error",
    "Message",
    "Result",
    "Value",
    "__version__",
    "check",
    "write_report",
]
