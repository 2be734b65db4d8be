"""Past a limit, a file is refused in little memory and in few words."""

import tracemalloc

import pytest

from tests.spec.samples import FLAT, checked


def doubling(entry):
    return "a0: &a0 {x: y}\n" + "".join(
        f"a{n}: &a{n} {entry.replace('@', f'*a{n - 1}')}\n" for n in range(1, 25)
    )


def with_loads(count):
    return FLAT + "  - {force: 1 kN, speed: 0}\n" * (count - 1)


TOO_LARGE = {
    "bytes": "#" * 1_000_001,
    "nesting": "[" * 500_000,
    "values": f"[{'a,' * 400_000}]",
    "merges": doubling("{<<: [@, @]}"),
    "an alias in itself": "a: &a {<<: *a}",
    "a long text repeated": f"a: &a “1{'x' * 500_000}”\nb: [{'*a, ' * 20_000}]",
    "load cases": with_loads(501),
}


@pytest.mark.parametrize("what", TOO_LARGE)
def test_too_large(what):
    tracemalloc.start()
    try:
        messages = checked(TOO_LARGE[what]).messages
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert [message.code for message in messages] == ["too-large"]
    assert peak < 50e6


@pytest.mark.parametrize("line", ["key{}: 1\n", "title: {}\n"])
def test_the_reading_stops_at_a_hundred_faults(line):
    *faults, last = checked(FLAT + "".join(map(line.format, range(5000)))).messages
    assert (len(faults), last.code) == (100, "too-many-faults")
