"""However a spec is saved, it gives the clean file's result."""

import json

import pytest
import yaml

import verify
from tests.spec.samples import EXAMPLES, FLAT, checked, edited

SAVED = {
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


@pytest.mark.parametrize("way", SAVED)
def test_every_example(way):
    for path in EXAMPLES:
        text = path.read_text(encoding="utf-8")
        clean, saved = checked(text), checked(SAVED[way](text))
        assert (saved.verdict, saved.checks, saved.values) == ("pass", clean.checks, clean.values)


@pytest.mark.parametrize(
    ("name", "page"), [("Вісь", "1251"), ("Гідропрес", "1251"), ("И-30", "1251"), ("Größe", "1252")]
)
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
