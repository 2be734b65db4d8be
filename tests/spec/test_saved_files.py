"""However a spec is saved, it gives the clean file's result."""

import json
import re
from dataclasses import replace

import pytest
import yaml

import verify
from tests.spec.samples import EXAMPLES, FLAT, checked, edited

pytestmark = pytest.mark.usefixtures("solving_once")

QUANTITY = re.compile(r"(?<=: )(\d+(?:\.\d+)?) (mm|kN|N m|m/min|MPa|deg)(?=[,}]|\s*$|\s+#)", re.M)
# Each unit in another, with how many of those it is. The inch and the pound are exact.
INCH_POUND = {
    "mm": ("in", 1 / 25.4),
    "kN": ("lbf", 1000 / 4.4482216152605),
    "N m": ("ft-lb", 1 / (4.4482216152605 * 0.3048)),
    "m/min": ("ipm", 1000 / 25.4),
    "MPa": ("psi", 25.4**2 / 4.4482216152605),
}
TECHNICAL = {
    "mm": ("см", 0.1),
    "kN": ("тс", 1 / 9.80665),
    "N m": ("кгс·м", 1 / 9.80665),
    "m/min": ("м/хв", 1),
    "MPa": ("кгс/см²", 100 / 9.80665),
    "deg": ("град", 1),
}


def retyped(spell):
    return lambda text: QUANTITY.sub(lambda found: spell(float(found[1]), found[2]), text)


def converted(units):
    def spell(number, unit):
        other, factor = units.get(unit, (unit, 1))
        return f"{number * factor:.15g} {other}"

    return retyped(spell)


def keys(spell):
    return lambda text: re.sub(r"(?m)(^ *|[{,] )(\w+):", lambda k: f"{k[1]}{spell(k[2])}:", text)


def as_json(**style):
    return lambda text: json.dumps(yaml.safe_load(text), **style)


def anchored(text):
    return re.sub(r"(?m)^  - (\{.*\})$", r"  - <<: \1", text).replace("guide:", "guide: &guide")


RETYPED = {
    "inch-pound": converted(INCH_POUND),
    "technical": converted(TECHNICAL),
    "exponents": retyped(lambda n, unit: f"{n:E}{unit}"),
    "superscripts": retyped(lambda n, unit: f"{n * 1000:.0f}×10⁻³ {unit}"),
    "decimal commas": retyped(lambda n, unit: f'"{n:.5f} {unit}"'.replace(".", ",")),
    "thousands": retyped(lambda n, unit: f"{n:,.4f}\u00a0{unit}".replace(",", "\u202f")),
    "leading dots": retyped(lambda n, unit: f"{n:.4f} {unit}".removeprefix("0")),
    "fractions": retyped(lambda n, unit: f"{int(n)} {round(n % 1 * 10**4)}/10000 {unit}"),
    "curly quotes": retyped(lambda n, unit: f"“{n:g} {unit}”"),
    "capital units": retyped(lambda n, unit: f"{n:g} {unit.upper()}"),
}
SAVED = {
    "Windows line ends": lambda text: text.replace("\n", "\r\n"),
    "compact JSON": as_json(separators=(",", ":"), ensure_ascii=False),
    "JSON with a schema": lambda text: '\t{"$schema": "..\\/s.json",' + as_json()(text)[1:],
    "anchors": anchored,
    "keys with hyphens": keys(lambda key: key.upper().replace("_", "-")),
    "keys with spaces": keys(lambda key: key.title().replace("_", " ")),
    "keys in curly quotes": keys(lambda key: f"“{key}”"),
    "keys on two layouts": keys(lambda key: key.replace("e", "е")),
    "words in curly quotes": lambda text: re.sub(r"(type|slider): (\w+)", r"\1: “\2”", text),
    "en dashes in lists": lambda text: text.replace("\n  - ", "\n  – "),
    "UTF-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-be"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "Windows-1251": lambda text: text.encode("cp1251"),
    "carriage returns": lambda text: text.replace("\n", "\r"),
    "Ctrl-Z": lambda text: text + "\x1a",
    "trailing spaces": lambda text: text.replace("\n", " \n"),
    "no-break indents": lambda text: text.replace("\n  ", "\n\u00a0\u00a0"),
    "document marks": lambda text: f"---\n{text}...\n",
    "JSON": lambda text: json.dumps(yaml.safe_load(text), indent="\t"),
    "other keys": lambda text: text.replace("time_share", "Time Share").replace("guide:", "GUIDE:"),
}


@pytest.fixture(scope="module")
def examples():
    """Each one's result, by its text."""
    texts = [path.read_text(encoding="utf-8") for path in EXAMPLES]
    return {text: checked(text) for text in texts}


@pytest.mark.parametrize("way", SAVED)
def test_every_example(way, examples):
    for text, clean in examples.items():
        saved = checked(SAVED[way](text))
        assert (saved.verdict, saved.values) == ("pass", clean.values)
        assert [replace(x, line=1) for x in saved.checks] == [
            replace(x, line=1) for x in clean.checks
        ]


@pytest.mark.parametrize("way", RETYPED)
def test_every_example_retyped(way, examples):
    assert any(RETYPED[way](text) != text for text in examples)
    for text, clean in examples.items():
        retyped = checked(RETYPED[way](text))
        assert retyped.messages == ()
        assert [each.status for each in retyped.checks] == [each.status for each in clean.checks]
        for name, figure in clean.values.items():
            wanted = figure.value and pytest.approx(figure.value, rel=1e-9)
            assert retyped.values[name].value == wanted


NAMES = {
    "1250": ["Łoże tokarki", "Stół", "Vedení příčných saní", "Říčka", "Hosszú vezető", "Ploča"],
    "1251": ["Вісь", "Гідропрес", "И-30", "Супорт 16К20"],
    "1252": ["Größe", "Glissière", "Guía de fricción", "Føring 5 N/mm²", "Bed 1½ in, 20 °C"],
    "1254": ["Kızak taşıyıcı"],
    "1257": ["Kreipiančiųjų įvorė"],
}


@pytest.mark.parametrize(("name", "page"), [(n, page) for page in NAMES for n in NAMES[page]])
def test_an_inferred_code_page_is_noted(name, page):
    result = checked(f"{FLAT}id: {name}".encode(f"cp{page}"))
    (note,) = result.messages
    assert (result.id, note.severity, note.line) == (name, "note", 12)
    assert page in note.text


@pytest.mark.parametrize("typed", ["1.10", "007", "NO", "2026-03-02", "1e3", "<b>&$x"])
def test_text_stays_as_typed(typed):
    assert checked(f"{FLAT}id: {typed}").id == typed


def test_a_merged_load_case_keeps_its_own_values():
    spec = edited("- name", "- &cut\n    name") + "  - {<<: *cut, name: heavy, force: 40 kN}"
    assert checked(spec).values["pressure.peak"].value == pytest.approx(40_000 / (500 * 50))


@pytest.mark.parametrize("name", ["Gray Iron", "GREY_IRON", "СЧ 25", "сірий чавун"])
def test_library_names(name):
    friction = checked(edited("sch25", name)).values["friction.force"]
    assert friction.value == pytest.approx(0.08 * 30_000)


def test_a_mapping_reads_like_its_file():
    assert verify.check(yaml.safe_load(FLAT)) == checked(FLAT)
