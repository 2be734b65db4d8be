import json

import pytest


@pytest.fixture
def library(slideway):
    return json.loads(slideway("materials", "--format", "json").stdout)


def test_every_value_has_its_source(library):
    entries = [
        x for kind in ("materials", "pairs", "oils", "work_materials") for x in library[kind]
    ]
    sources = {value["source"] for entry in entries for value in entry["values"].values()}
    assert all(sources) and {x for x in sources if len(x) == 1} == set(library["references"])


def test_values_are_the_sources(library):
    materials = {entry["name"]: entry["values"] for entry in library["materials"]}
    assert materials["steel"]["modulus"] == {"value": 210_000, "unit": "MPa", "source": "C"}
    assert materials["rulon-142"]["modulus"]["value"] == pytest.approx(1586, abs=0.5)
    moglice = next(pair for pair in library["pairs"] if pair["slider"] == "moglice")
    constants = [moglice["values"][key]["value"] for key in ("friction", "B", "m", "tau0")]
    assert (moglice["law"], constants) == ("tribokinetic", [0.08, 1.1e9, 1.9, 0.05])


def test_text_lists_every_entry_and_work(slideway, library):
    text = " ".join(slideway("materials").stdout.split())
    for entry in library["materials"] + library["oils"]:
        assert entry["name"] in text
    for work in library["references"].values():
        assert work in text
    assert "modulus: 11.2 GPa" in text and "9.8 times" in text


def test_a_companys_library_is_listed_too(slideway, tmp_path):
    (tmp_path / "ours.yaml").write_text("library: 1\nmaterials: {name: liner, source: Sheet 12}")
    text = slideway("materials", "--library", "ours.yaml").stdout
    assert "Sheet 12" in text and "moglice" in text
    assert slideway("materials", "--library", "absent.yaml").exit_code == 2
