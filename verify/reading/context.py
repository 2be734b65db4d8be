"""The state of reading one file, which reports each error and then continues."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, NoReturn, TypeVar

from verify.base import Key, Text, _
from verify.reading.messages import Message, Place, add_message, error, shortened
from verify.reading.numbers import Number, Refusal
from verify.reading.rules import Faults, faults_in
from verify.reading.tree import Node, Scalar, scalar_of

T = TypeVar("T")


class AlreadyReported(Exception):
    """The signal that a value which could not be read has been used."""


class _Unreadable:
    """A stand-in for an invalid value, so that only the rules that use it are skipped."""

    def _touched(self, *_arguments: object) -> NoReturn:
        raise AlreadyReported

    __bool__ = __float__ = __format__ = __iter__ = __len__ = __getitem__ = __abs__ = _touched
    __lt__ = __le__ = __gt__ = __ge__ = __neg__ = __pow__ = __mul__ = __rmul__ = _touched
    __truediv__ = __rtruediv__ = __add__ = __radd__ = __sub__ = __rsub__ = _touched
    __or__ = __ror__ = __str__ = _touched

    def __getattr__(self, name: str) -> NoReturn:
        raise AttributeError(name) if name.startswith("__") else AlreadyReported


UNREADABLE: Any = _Unreadable()


def subject_of(node: Node) -> Key | Text:
    """Return the words with which a message about a node starts."""
    if not node.key:
        return _("The file")
    has_value = isinstance(node, Scalar) and not node.is_blank
    return Key(node.key, shortened(scalar_of(node).text) if has_value else None)


@dataclass
class Context:
    """What is shared while one file is read."""

    library: Any = None  # where sections look up the names that they are given
    is_stored: bool = False  # the file is from a report or record, so older reading rules apply
    drawn_in: str | None = None  # the unit of the sizes, if that is plainly `mm` or `in`
    checks: Mapping[str, bool] = field(default_factory=dict)  # whether each can warn, by its id
    messages: list[Message] = field(default_factory=list)
    numbers: list[tuple[Scalar, Number]] = field(default_factory=list)

    def refuse(self, code: str, place: Place, text: Text | str) -> None:
        add_message(self.messages, error(code, place, text))

    def attempt(self, node: Node, read: Callable[[Node, "Context"], T]) -> T:
        """Return what `read` gives, or else report the fault and return `UNREADABLE`."""
        try:
            return read(node, self)
        except Refusal as refusal:
            self._refuse_value(node, refusal)
        except AlreadyReported:
            pass
        return UNREADABLE  # type: ignore[no-any-return]

    def _refuse_value(self, node: Node, refusal: Refusal) -> None:
        text = Text("{subject} {fault}", {"subject": subject_of(node), "fault": refusal.text})
        self.refuse(refusal.code, node.place, text)

    def apply(self, rule: Callable[[T], Faults], subject: T) -> None:
        """Report what a rule finds, unless it needs a value that is already reported."""
        with suppress(AlreadyReported):
            for message in faults_in(rule(subject)):
                add_message(self.messages, message)
