"""Tables as spreadsheets save them."""

import numpy as np
import pytest

from tests.fitting.tables import HEADER
from verify.reading.messages import BadFile
from verify.repairs.fitting.table import read_tests

SEMICOLONS = HEADER.replace(",", ";")
UKRAINIAN = "Тиск p, МПа;Коефіцієнт тертя;Шлях тертя, км;Знос, мкм\r\n2,5;0,08;1 500;12,5\r\n"
SAVED = [
    HEADER + "2.5,0.08,1500,12.5",
    HEADER + '"2,5","0,08","1500","12,5"',
    HEADER + '2.5,0.08,"1,500",12.500',
    HEADER + '="2.5",\'0.08,1.5E+03,12.5,,',
    SEMICOLONS + "2,500;0,080;1.500,0;12,500",
    "sep=|\n" + HEADER.replace(",", "|") + "2.5|0.08|1500|12.5",
    "Wear, friction and pressure\n,,,\n\n" + HEADER + ",,,\n2.5,0.08,1500,12.5\n\nEnd of test",
    "WEAR [mm]\tNo.\tDistance [m]\tFriction [-]\tPressure [bar]\n0,0125\t7\t1500000\t0,08\t25",
    "pressure,friction,distance,wear\n2500 kPa,0.08,1500 km,12.5 µm",
    "pressure,friction,distance,wear\nMPa,-,km,µm\n2.5,0.08,1500,12.5",
    "pressure_MPa,friction,distance_km,wear_um,wear rate,friction force (N)\n2.5,.08,1500,12.5,1,2",
    "p (MPa),f (-),L (km),u (um),time (h)\n2.5,0.08,1500,12.5,3",
    "id," + HEADER + "A,2.5,0.08,1500,12.5\nid," + HEADER + "Mean:,2.5,0.08,1500,12.5",
]
ENCODED = [UKRAINIAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "cp1251")]


@pytest.mark.parametrize("data", [*map(str.encode, SAVED), *ENCODED])
def test_a_saved_table_gives_the_clean_ones_numbers(data):
    tests, _notes = read_tests(data)
    assert np.concatenate(tests[1:5]) == pytest.approx([2.5, 0.08, 1.5e9, 0.0125])


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("", 1, "No row names"),
        ("PK\x03\x04", 1, "workbook"),
        ("Title\npressure (MPa),friction,wear (um)\n", 2, "no `distance`"),
        (HEADER.strip() + ",wear (mm)", 1, "Rename one"),
        (HEADER.replace("(um)", "(N)"), 1, "no unit of a length"),
        (HEADER.replace("(km)", "(×10³ m)"), 1, "no unit of a distance"),
        ("pressure,friction,distance,wear\n2.5,0.08,1 km,1 um", 1, "has no unit"),
        (HEADER + "\n2.5,0.08,10,12,5", 3, "split a number"),
        (HEADER.strip() + ",note\n2.5,0.08,10,12,5,ok", 2, "split a number"),
        (HEADER + "2.5,0.08,10,0", 2, "shows no wear"),
        (HEADER + "2.5,0.08,10,-3", 2, "negative"),
        (HEADER + "2.5,0.08,10", 2, "is empty"),
        (HEADER + "2.5,0.08,10,#DIV/0!", 2, "does not start with a number"),
        (HEADER + '2.5,0.08,10,3,"dry\n5,0.08,10,9\n', 2, "quote"),
        (SEMICOLONS + "2,5;0,08;1.500;3", 2, "`1500` or `1.5`"),
        (SEMICOLONS + "2.5;0.08;1,500;3", 2, "`1500` or `1.5`"),
        (SEMICOLONS + "2.5;0,08;1,500;3", 2, "`1500` or `1.5`"),
    ],
)
def test_a_fault_is_refused_at_its_line(text, line, words):
    with pytest.raises(BadFile) as raised:
        read_tests(text.encode())
    (message,) = raised.value.messages
    assert message.line == line
    assert words in message.text
