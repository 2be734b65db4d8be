import re
from pathlib import Path

import pytest

from tests.spec.samples import EXAMPLES, FLAT, LIFE, checked, edited
from verify.base import Error
from verify.engine import is_other_kind, read_design
from verify.reading.traversal import inputs_of
from verify.spec.library_file import built_in, load_library, read_library, used_library

MANUAL = (Path(__file__).parents[2] / "docs/reference/library.md").read_text(encoding="utf-8")
COMPANY = re.search(r"```yaml\n(.*?)```", MANUAL, re.S)[1]
OWN = edited("sch25", "Bed Iron", edited("moglice", "LA")) + LIFE + "lubricant: way oil\n"


@pytest.fixture
def loaded(tmp_path):
    def load(text, encoding="utf-8"):
        (tmp_path / "ours.yaml").write_bytes(text.encode(encoding))
        return load_library(tmp_path / "ours.yaml")

    return load


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1251"])
def test_a_spec_uses_the_companys_values(loaded, encoding):
    library = loaded(COMPANY.replace("base: grey-iron", "base: Сірий чавун"), encoding)
    values = checked(OWN, library).values
    assert values["friction.force"].value == pytest.approx(0.05 * 30_000)
    # 2e-8 mm³/(N·m) × 1.2 MPa × 1800 m
    assert values["wear.at_target"].value == pytest.approx(0.0432)


@pytest.mark.parametrize("spec", [OWN.encode(), *map(Path.read_bytes, EXAMPLES)], ids=len)
def test_the_used_entries_suffice(loaded, spec):
    def given(design):
        return [(x.key, x.typed, x.value, x.origin, x.source) for x in inputs_of(design)]

    library = loaded(COMPANY)
    design, _ = read_design(spec, library)
    alone = read_library(used_library(design))
    again, _ = read_design(spec, alone)
    assert given(again) == given(design)
    assert used_library(again) == used_library(design)
    assert checked(spec, alone) == checked(spec, library)


def test_an_inferred_code_page_is_logged(loaded, caplog):
    loaded(COMPANY.replace("Data sheet 12", "Паспорт"), "cp1251")
    assert "ours.yaml:3:" in caplog.text and "Windows-1251" in caplog.text


def test_only_the_used_entries_are_kept():
    used = read_library(used_library(read_design(FLAT.encode(), built_in())[0]))
    assert [entry.name for entry in used.materials] == ["moglice", "sch25", "grey-iron"]
    assert (len(used.pairs), used.oils) == (1, ())


@pytest.mark.parametrize(
    ("old", "new", "line", "said"),
    [
        ("[LA]", "[Gray Iron]", 3, "built-in `grey-iron`"),
        ("name: bed-iron", "name: la", 4, "entry on line 3"),
        ("way-oil", "VG 68", 12, "built-in `ISO VG 68`"),
        ("family: grey-iron", "family: sch25", 4, "cannot be a family itself"),
        ("family: grey-iron", "family: grey-irn", 4, "Did you mean `grey-iron`"),
        ("slider: liner-a", "slider: liner-b", 6, "no material `liner-b`"),
        ("slider: liner-a", "slider: moglice", 6, "cannot replace"),
        ("slider: liner-a", "slider: sch25", 6, "cannot replace"),
        (
            "oils:",
            "  - {slider: LA, base: gray iron, source: x, friction: 0.1}\noils:",
            11,
            "twice",
        ),
        ("9 GPa", "9", 3, "no unit"),
        ("viscosity_40: 68 cSt, ", "", 12, "needs one of"),
        ("library: 1", "library: 2", 1, "later release"),
        ("library: 1", "", 1, "not a library file"),
    ],
)
def test_a_fault_has_its_file_and_line(loaded, old, new, line, said):
    with pytest.raises(Error, match=rf"ours\.yaml:{line}:\d+: .*{said}"):
        loaded(edited(old, new, COMPANY))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize(
    ("text", "other"),
    [
        (COMPANY, True),
        ('{"Library": 1}', True),
        ("asset: lathe\nkind: note\n", True),
        ("asset: lathe\n", False),
        ("library: [", False),
        (f"library: 1\n{FLAT}", False),
        ("<<: {Loads: []}\nlibrary: 1", False),
    ],
)
def test_other_kinds_of_file(text, other, encoding):
    assert is_other_kind(text.encode(encoding)) is other


def test_a_library_is_no_spec():
    (message,) = checked(COMPANY).messages
    assert "--library" in message.text


def test_a_companys_entry_keeps_a_name_that_a_later_release_built_in(loaded, caplog):
    entry = "{name: Turcite-B, source: Data sheet 4, allowable_pressure: 1 MPa}"
    library = loaded(f"library: 1\nmaterials: [{entry}]")
    spec = edited("moglice", "turcite-b")
    assert (checked(spec, library).verdict, checked(spec).verdict) == ("fail", "pass")
    assert "replaces the built-in" in caplog.text
