"""The Python API page covers every public name, and its examples run."""

import dataclasses
import inspect

import pytest

import verify
from tests.docs.pages import DOCS, code_blocks, section

PAGE = DOCS / "reference" / "python.md"


@pytest.mark.parametrize("name", verify.__all__)
def test_a_public_name_has_a_section_with_its_parameters_or_attributes(name):
    text, public = section(PAGE, f"`{name}`"), getattr(verify, name)
    parts = []
    if dataclasses.is_dataclass(public):
        parts = [field.name for field in dataclasses.fields(public)]
    elif inspect.isfunction(public):
        parts = list(inspect.signature(public).parameters)
    assert [x for x in parts if not x.startswith("_") and f"`{x}`" not in text] == []


def test_the_examples_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exec("".join(code for language, code in code_blocks(PAGE) if language == "python"), {})
    assert (tmp_path / "slide.pdf").read_bytes().startswith(b"%PDF-")
