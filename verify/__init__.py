"""Design verification for machine slide guides. Only what `__all__` names is public."""

from importlib import import_module
from typing import TYPE_CHECKING

from verify.base.errors import Error
from verify.base.version import VERSION as __version__

__all__ = [
    "CheckResult",
    "ConditionResult",
    "Error",
    "Message",
    "Result",
    "Value",
    "__version__",
    "check",
    "write_report",
]

if TYPE_CHECKING:
    from verify.engine import CheckResult, ConditionResult, Result, Value, check
    from verify.reading.messages import Message
    from verify.report import write_report
else:
    _MODULES = {"write_report": "report", "Message": "reading.messages"}

    def __getattr__(name: str) -> object:
        """On first use, so that the command can set the process up before NumPy loads."""
        if name not in __all__:
            raise AttributeError(f"module 'verify' has no attribute {name!r}")
        return getattr(import_module(f"verify.{_MODULES.get(name, 'engine')}"), name)

    def __dir__() -> list[str]:
        return __all__
