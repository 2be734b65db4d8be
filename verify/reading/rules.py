"""Rules between a file's values. One declaration serves the reader and arrays of variants."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple, TypeAlias, TypeVar

from verify.base import Text
from verify.formula import Comparison, Numbers
from verify.reading.messages import Message, Place, error


class Constraint(NamedTuple):
    """What a file's numbers must satisfy. They may be arrays, so a rule never branches on one."""

    test: Comparison | Numbers
    place: Place
    complaint: Text  # its `{left}` and `{right}` take the comparison's two sides
    code: str = "conflict"

    @property
    def holds(self) -> Numbers:
        return self.test.holds if isinstance(self.test, Comparison) else self.test

    def fault(self) -> Message | None:
        if self.holds:
            return None
        test, (template, arguments) = self.test, self.complaint
        sides = {"left": test.left, "right": test.right} if isinstance(test, Comparison) else {}
        return error(self.code, self.place, Text(template, {**sides, **arguments}))


# A rule yields a `Message` for an error that does not depend on the numbers, such as a missing key.
Faults: TypeAlias = Iterator[Message | Constraint]
Rule = TypeVar("Rule", bound=Callable[[Any], Faults])


def rule(method: Rule) -> Rule:
    """Mark a section's method as a rule. It is skipped if it uses an unreadable value."""
    vars(method)["is_rule"] = True
    return method


def faults_in(outcomes: Faults) -> Iterator[Message]:
    """Return the messages of a rule that was applied to single values, not arrays."""
    faults = (each.fault() if isinstance(each, Constraint) else each for each in outcomes)
    return filter(None, faults)
