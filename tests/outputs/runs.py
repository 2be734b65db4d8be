"""Results written by hand, so that each format is tested apart from the checks."""

from verify.engine import CheckResult, Result
from verify.reading.messages import Message

HOSTILE = (
    'a|b <img src=x> & "q" ]]> 100%0A {0} [link](https://example.com) www.example.com @team #12 '
    "GH-3 :tada: $x$ **bold** `tick ``` \\ Ґанок \x00\x1b[31m\ufffe\udcff\r\n::error::no\n# Title"
)


def check(status, id="pressure", **fields):
    return CheckResult(id=id, status=status, **{"text": "Said.", "line": 7, **fields})


def spec(*checks, path="specs/a.yaml"):
    verdict = "fail" if any(each.status == "fail" for each in checks) else "pass"
    return Result(path=path, id="a", verdict=verdict, checks=checks)


def bad(*texts, path="specs/bad.yaml", line=3):
    messages = [Message("error", "unknown-key", line + n, 5, text) for n, text in enumerate(texts)]
    return Result(path=path, id="bad", verdict="error", messages=tuple(messages))


PASSING = spec(check("pass"), check("info", "groove_fraction"), check("skipped", "wear_life"))
FAILING = spec(check("fail"), path="specs/failing.yaml")
WARNED = spec(check("warn", "lift_off"), path="specs/warned.yaml")
WAIVED = spec(check("warn", "lift_off", waiver="Gibs hold it."), path="specs/waived.yaml")
BAD = bad("No such key.", "No such key.")
RUNS = {
    "empty": [],
    "passing": [PASSING],
    "failing": [FAILING],
    "bad": [BAD],
    "mixed": [PASSING, WAIVED, WARNED, FAILING, BAD],
    "hostile": [
        spec(check("fail", text=HOSTILE), path='a, b: <c> "&" 5% #1 `Ґ\n::x\udcff.yaml'),
        spec(check("warn", "lift_off", waiver=HOSTILE), check("skipped", text=HOSTILE)),
        bad(HOSTILE),
    ],
}
