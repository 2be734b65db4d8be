"""What `solve` found, for a script and for a person."""

from collections.abc import Iterator

from verify.language import PLAIN
from verify.reading.messages import printable
from verify.sizing.limits import PassLimit
from verify.sizing.search import SIMULATED_REACH, THOROUGH
from verify.sizing.solving import PassingRange, Solution

VERBS = {"pass": "passes", "conditional": "is conditional", "fail": "fails"}


def fields(solution: Solution) -> dict[str, object]:
    nearest = solution.nearest
    return {
        "input": solution.key,
        "outcome": solution.outcome,
        "bound": nearest.bound if nearest else None,
        "value": nearest.number if nearest else None,
        "unit": solution.unit.name,
        "governing": nearest.governing if nearest else None,
        "ranges": [{"min": _end(low), "max": _end(high)} for low, high in solution.ranges],
        "conditional": solution.conditional,
    }


def _end(end: PassLimit | None) -> dict[str, object] | None:
    if end is None:
        return None
    beyond = "conditional" if end.is_soft else "fail" if end.governing else "error"
    return {
        "value": end.number,
        "governing": end.governing,
        "refusal": end.refusal,
        "beyond": beyond,
    }


def text(solution: Solution) -> str:
    return "".join(f"{printable(line)}\n" for line in _lines(solution))


def _lines(solution: Solution) -> Iterator[str]:
    name, subject = PLAIN.say(solution.name), solution.check or "the design"
    if nearest := solution.nearest:
        side = "at least" if nearest.bound == "min" else "at most"
        governs = f": {nearest.governing} governs" if nearest.governing else ""
        yield f"{name[0].upper()}{name[1:]} {side} {PLAIN.word(nearest.amount)}{governs}."
        if nearest.is_soft:
            yield _beyond(nearest).strip()
    elif solution.ranges:
        yield f"Every valid value of the {name} passes."
    else:
        yield f"No value of the {name} makes {subject} pass."
    present = PLAIN.amount(solution.present, solution.unit, THOROUGH.digits)
    yield f"At the present {present} {subject} {VERBS[solution.conclusion]}."
    if solution.could_run_faster:
        yield "Running faster is no remedy, since every reversal passes through zero speed."
    if solution.conditional:
        yield f"Every value that passes is conditional: {', '.join(solution.conditional)}."
    if solution.check:
        yield "The other checks were not considered."
    if solution.is_local:
        yield (
            f"Each value is slow to judge, so none beyond {SIMULATED_REACH} times the present "
            "one was tried, and no place further than the slider's length."
        )
    if solution.outcome == "limit" and len(solution.ranges) == 1 and nearest and nearest.governing:
        return
    for passing in filter(any, solution.ranges):
        yield _extent(passing, only=len(solution.ranges) == 1)
        yield from map(_beyond, filter(None, passing))


def _extent(passing: PassingRange, only: bool) -> str:
    low = f" from {PLAIN.word(passing.min.amount)}" if passing.min else ""
    high = f" up to {PLAIN.word(passing.max.amount)}" if passing.max else ""
    return f"It passes{' only' * only}{low}{high}."


def _beyond(end: PassLimit) -> str:
    verb = VERBS["conditional" if end.is_soft else "fail"]
    what = f"{end.governing} {verb}." if end.governing else "the spec is invalid."
    return (
        f"  {'Below' if end.bound == 'min' else 'Above'} that, {what} {end.refusal or ''}".rstrip()
    )
