import pytest

from tests.spec.samples import FLAT, checked, edited


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize(
    ("line", "shown", "indent"),
    [
        ("friction: x", "friction: x", 10),
        ("friction:\tx", "friction:    x", 13),
        ("people: {checked: 山田, x: y}", "people: {checked: 山田, x: y}", 24),
        ("people: {checked: e\u0301, x: y}", "people: {checked: e\u0301, x: y}", 21),
        ("title: Ї\x1b[2J", "title: Ї<U+001B>[2J", 8),
        ("title: a: b", "title: a: b", 8),
        (f"friction:{' ' * 500}{'x' * 500}", f"…{' ' * 70}{'x' * 50}…", 71),
    ],
    ids=["plain", "tab", "wide", "combining", "control", "syntax", "long"],
)
def test_the_caret_stands_under_the_fault(line, shown, indent, encoding):
    (message,) = checked(f"{FLAT}{line}\n".replace("\n", "\r\n").encode(encoding)).messages
    assert message.excerpt == f"{shown}\n{' ' * indent}^"


def test_a_fault_of_the_whole_file_quotes_nothing():
    assert checked("# to do").messages[0].excerpt is None


def test_a_damaged_byte():
    (message,) = checked(edited("cut", "різання?").encode().replace(b"?", b"\xff")).messages
    assert message.excerpt == f"  - name: різання\ufffd\n{' ' * 17}^"
