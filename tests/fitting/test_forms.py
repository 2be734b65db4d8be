"""Tables in the forms that laboratories keep, and Archard's law."""

import json
from collections import Counter
from pathlib import Path

import numpy as np
import openpyxl
import pytest
from pytest import approx

from tests.fitting.tables import MOGLICE, PRESSURES, fitted, resistance, table, table_of
from verify.reading.messages import BadFile
from verify.repairs.fitting import archard
from verify.repairs.fitting.table import TableOptions, read_tests

ARCHARD = TableOptions("archard")


@pytest.mark.parametrize(
    ("text", "given"),
    [
        ("load (N),area (mm2),COF,distance (m),volume loss (mm3)\n200,100,0.1,3600,1", {}),
        ("Normal load [kN];Area [cm2];μ (-);Speed [m/s];Time [h];Wear (mm3)\n0,2;1;0,1;1;1;1", {}),
        (
            "load_N,pin dia (mm),friction,distance_m,mass loss (mg),density "
            "(g/cm3)\n200,11.283792,0.1,3600,2,2",
            {},
        ),
        (
            "load (N),friction,distance (km),wear loss (g)\n200,0.1,3.6,0.002",
            {"area": 100, "density": 2e-9},
        ),
    ],
)
def test_every_form_of_one_test(text, given):
    """2 MPa wears 10 µm in 3.6 km."""
    tests, _notes = read_tests(text.encode(), TableOptions(given=given))
    assert np.concatenate(tests[1:6]) == approx(
        [2, 0.1, 3.6e6, 0.01, 0.01 / 2 / 3.6e6], rel=1e-6, abs=0
    )


@pytest.mark.parametrize(
    ("header", "law", "words"),
    [
        (
            "load (N),friction,distance (m),wear (um)",
            "tribokinetic",
            "no `area` or `pin diameter`.",
        ),
        ("load (N),distance (m),mass loss (mg)", "archard", "no `density`."),
        ("load (N),speed (m/s),wear (mm3)", "archard", "no `distance`, or `speed` with `time`."),
        ("pressure (MPa),distance (m),wear (um)", "tribokinetic", "enough for --law archard"),
        ("load (N),track diameter (mm),distance (m),wear (um)", "archard", "no `area`"),
        ("pressure (MPa),distance (m),wear loss", "archard", "a volume (mm3) or a mass (mg)"),
    ],
)
def test_what_a_table_lacks_is_named(header, law, words):
    with pytest.raises(BadFile) as raised:
        read_tests(
            f"{header}\n{','.join('1' * len(header.split(',')))}".encode(), TableOptions(law)
        )
    assert words in str(raised.value.messages[0].text)


def rates(*rows, header="load (N),distance (m),wear (mm3)"):
    text = "\n".join([header, *(",".join(map(str, row)) for row in rows)])
    return archard.fit(read_tests(text.encode(), ARCHARD)[0])


def test_archards_rate_needs_no_area_and_is_the_geometric_mean():
    found = rates((10, 1000, 0.01), (20, 1000, 0.08), (10, 500, 0.01))
    assert found.constants["rate"] == approx(2e-9, rel=1e-9, abs=0)
    # The rates are 1, 4 and 2 × 10⁻⁹, so their logarithms deviate by ln 2. Tables give t = 4.303.
    factor = 2 ** (4.303 / 3**0.5)
    assert found.intervals["rate"] == approx((2e-9 / factor, 2e-9 * factor), rel=2e-4, abs=0)
    assert "no-pressures" in [each.code for each in found.doubts]


def test_archards_law_warns_where_wear_is_not_proportional():
    found = archard.fit(read_tests(table(noise=0.02).encode(), ARCHARD)[0])
    assert "not-proportional" in [each.code for each in found.doubts]


@pytest.mark.parametrize(
    "heading", ["Material", "MWCNT wt %", "Counterface", "Sample", "SiC (%)", "resin", ""]
)
def test_different_materials_are_never_pooled(heading):
    rows = [(name, 10, 1000, wear) for name, wear in (("A", 1), ("", 1), ("B", 4), ("b", 4))]
    header = f"{heading},load (N),distance (m),wear (mm3)"
    with pytest.raises(BadFile, match="several materials: `A`, `B`"):
        rates(*rows, header=header)
    text = "\n".join([header, *(",".join(map(str, row)) for row in rows)])
    tests, _notes = read_tests(text.encode(), TableOptions("archard", "B"))
    assert tests.rate == approx([4e-7, 4e-7], rel=1e-9, abs=0)


COLUMNS = "load (N),distance (m),wear (mm3)"


@pytest.mark.parametrize(
    ("text", "names"),
    [
        (f"{COLUMNS}\nPTFE\n10,1000,1\nPA6,,\n10,1000,4", "`PTFE`, `PA6`"),
        (f"PTFE\n{COLUMNS}\n10,1000,1\nPA6\n{COLUMNS}\n10,1000,4", "`PTFE`, `PA6`"),
        (f"No.,{COLUMNS}\nPTFE\n1,10,1000,1\nPA6\n2,10,1000,4", "`PTFE`, `PA6`"),
        (f"{COLUMNS}\n10,1000,1\nPA6\n10,1000,4", "`line 2`, `PA6`"),
        (f"Sample,{COLUMNS}\nPTFE,10,1000,1\nPA6,10,1000,4", "`PTFE`, `PA6`"),
        (f"Sample,{COLUMNS}\nPA66,10,1000,1\nPA6,10,1000,4", "`PA66`, `PA6`"),
        (f"Sample,{COLUMNS}\nA1,1,1,1\nA2,1,1,1\nPA6,10,1000,4", "`A`, `PA6`"),
    ],
)
def test_nor_are_they_when_named_above_blocks_or_as_samples(text, names):
    with pytest.raises(BadFile, match=f"several materials: {names}"):
        read_tests(text.encode(), ARCHARD)
    tests, _notes = read_tests(text.encode(), TableOptions("archard", "PA6"))
    assert tests.rate == approx([4e-7], rel=1e-9, abs=0)


@pytest.mark.parametrize(("prefix", "variables"), [("", []), ("S-", []), ("C", ["Sample"])])
def test_numbered_samples_are_one_material(prefix, variables):
    rows = [(f"{prefix}{n}", 40 + n, 10, 1000, 1) for n in (1, 2, 4)]
    tests = rates(*rows, header=f"Sample,Humidity (%),{COLUMNS}").tests
    assert (len(tests.rate), tests.variables) == (3, variables)


@pytest.mark.parametrize(
    "label", ["Total wear", "Std dev", "St. Dev.", "SD", "Mean of 2 runs", "Max. (mm3)", "Середнє"]
)
def test_a_summary_row_is_no_test(label):
    found = rates(("a", 10, 1000, 1), ("b", 10, 1000, 4), (label, 1, 1, 5), header=f"id,{COLUMNS}")
    assert found.constants["rate"] == approx(2e-7, rel=1e-9, abs=0)


def test_an_unknown_summary_is_refused_and_a_products_name_is_none():
    with pytest.raises(BadFile, match="`Outcome` is in the column"):
        rates((1, 10, 1000, 1), (2, 10, 1000, 4), ("Outcome", 1, 1, 5), header=f"No.,{COLUMNS}")
    assert len(rates(("Total Drosera", 10, 1000, 1), header=f"oil,{COLUMNS}").tests.rate) == 1


@pytest.mark.parametrize(
    "text",
    [
        "load (N),speed (m/s),time (s),wear (mm3),L (mm)\n10,1,1000,1,300",
        "load (N),distance (m),wear (mm3),L (mm)\n10,1000,1,300",
        "load (N),area (mm2),distance (m),mass loss (mg),density (g/cm3),h (mm)\n10,5,1000,2,2,30",
    ],
)
def test_a_bare_symbol_gives_way_to_named_columns(text):
    tests, (note,) = read_tests(text.encode(), ARCHARD)
    assert tests.rate == approx([1e-7], rel=1e-9, abs=0) and "(mm)` is not used" in note.text


def test_a_second_header_with_other_units_is_refused():
    with pytest.raises(BadFile, match="other headings or units"):
        rates((10, 1000, 1), ("load (kN)", "distance (m)", "wear (mm3)"), (1, 1000, 4))


def test_another_column_that_sorts_the_tests_is_queried():
    rows = [(n, 20 + 60 * (n % 2), 10, 1000, 1) for n in range(4)]
    found = rates(*rows, header="Sample,Temperature,load (N),distance (m),wear (mm3)")
    assert "The tests also differ in Temperature." in [each.text for each in found.doubts]


def test_a_workbook_by_the_command(slideway):
    book = openpyxl.Workbook()
    for row in (
        ["Load (N)", "Distance (m)", "Mass loss (mg)"],
        [10, 1000, 1.125],
        [20, 1000, 2.25],
    ):
        book.active.append(row)
    book.save("t.xlsx")
    options = ("--law", "archard", "--given", "density=1.125 g/cm3", "--given", "pin diameter=6 mm")
    found = json.loads(
        slideway("fit", "t.xlsx", *options, "--format", "json", "--plot", "p.png").stdout
    )
    assert found["values"] == {"fit.rate": {"value": approx(1e-4), "unit": "mm3/(N m)"}}
    assert found["pressures"]["min"] == approx(10 / (9 * np.pi)) and Path("p.png").is_file()
    assert "rate: 0.0001 mm3/(N m)" in slideway("fit", "t.xlsx", *options).stdout


def test_the_intervals_hold_the_truth_where_the_scatter_is_a_fixed_depth():
    wear = 1e10 / resistance(0.08 * np.array(PRESSURES), **MOGLICE)
    runs, held = 200, Counter()
    for seed in range(runs):
        noise = np.random.default_rng(seed).normal(0, 0.1 * wear[0], len(wear))
        for name, (low, high) in fitted(table_of(PRESSURES, wear + noise)).intervals.items():
            held[name] += low <= MOGLICE[name] <= high
    print(held)
    assert min(held.values()) / runs >= 0.93
