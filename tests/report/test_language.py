"""A report in Ukrainian is wholly in Ukrainian, but for its author's words and its citations."""

import re
import subprocess
import sys
from string import Formatter

import pytest
import yaml

from tests.designs import bush, flat, load, wearing
from tests.report.reading import (
    DATE,
    EXAMPLES,
    WORKED,
    html_of,
    of_class,
    parsed,
    text_of,
    without_charts,
)
from verify.base import _
from verify.formula.references import REFERENCES
from verify.language import LANGUAGES, Style
from verify.language.catalogue import DOMAINS
from verify.language.update import catalogue_of, extracted
from verify.pdf.options import ReportOptions

UKRAINIAN = Style("uk")
FUNCTIONS = r"\b(arc)?(sin|cos|tan)\b|\b(min|max|lg|ln|dA|du|ds)\b"
NOT_WORDS = {"EI", "ES", "ei", "es", "HB", "ISO", "VG", "SHA", "PV", "pV"}
NOT_WORDS |= {"MZ", "ZX", "Oiles", "PA", "Turcite", "iglidur", "CrMo", "MnCr"}
NAMES = (
    r"\w+\.(com|eu|co\.\w\w)\b|"  # a maker's site
    r"slideway-verify \S+|(flat|flank|top|keeper|vee)-(left|right|front|back)|\b[0-9a-f]{12,64}\b"
    r"|(?<![\w-])(left|right|rod-\d+)(-front|-rear)?(?![\w-]| by )"
)


def entries(catalogue):
    return {(entry.context, entry.id): entry for entry in catalogue if entry.id}


def gaps(template):
    return {name for _text, name, *_rest in Formatter().parse(template) if name is not None}


@pytest.mark.parametrize("language", LANGUAGES[1:])
@pytest.mark.parametrize("domain", DOMAINS)
def test_the_catalogue_translates_just_the_strings_in_use(language, domain):
    """To mend it, run `python -m verify.language.update` and fill in each empty msgstr."""
    found = entries(catalogue_of(language, domain))
    assert set(found) == set(entries(extracted(domain)))
    assert [x.id for x in found.values() if not x.string or x.fuzzy] == []
    assert [x.id for x in found.values() if gaps(x.id) != gaps(x.string)] == []
    assert [x.id for x in found.values() if x.id[0].isspace() != x.string[0].isspace()] == []


def scalars(node):
    if isinstance(node, str):
        return [node]
    return [
        x for part in (node.values() if isinstance(node, dict) else node) for x in scalars(part)
    ]


def ours(html, spec):
    """A report's text, less its citations, the spec's keys and whatever the author typed."""
    spaced = re.sub(r"</?(sub|sup|t?span|text|small|p)\b", r" \g<0>", html)
    body = parsed(spaced).find("body")
    for row in of_class(body, "inputs")[0].iter("tr"):
        if len(row) > 1:
            row[-3].clear()  # as typed, in the spec or in the library
    text = re.sub(NAMES, " ", text_of(body))
    typed = scalars(yaml.load(spec.read_bytes(), yaml.BaseLoader))
    for theirs in sorted([*REFERENCES.values(), spec.stem, *typed], key=len, reverse=True):
        if re.search(r"[A-Za-z]|\d\.\d", theirs):
            words = re.escape(" ".join(theirs.split()))
            text = re.sub(rf"(?<![A-Za-z]){words}(?![A-Za-z])", " ", text)
    # Advice is in the unit that was typed.
    units = {value.split(" ", 1)[1] for value in typed if re.match(r"-?[\d.e-]+ \w", value)}
    for unit in sorted(units, key=len, reverse=True):
        text = re.sub(rf"(?<=\d ){re.escape(unit)}\b", " ", text)
    return re.sub(r"\b(flat|side|gib|vee)\b", " ", text)


def english_in(text):
    return set(re.findall(r"[A-Za-z]{2,}", re.sub(FUNCTIONS, " ", text))) - NOT_WORDS


@pytest.mark.parametrize("spec", EXAMPLES + WORKED, ids=lambda path: path.stem)
def test_no_english_word_or_decimal_point_is_left(spec):
    with_charts = spec in EXAMPLES
    html = (
        html_of(spec, ReportOptions(DATE, UKRAINIAN))
        if with_charts
        else without_charts(spec, UKRAINIAN)
    )
    text = ours(re.sub(r"(?<=>)2\.\d+(?=</a>|&ensp;)|(?<=таблиця в )2\.\d+", "", html), spec)
    assert english_in(text) == set()
    assert re.findall(r"\d+\.\d+", text) == []


def test_english_would_be_noticed():
    assert {"Utilisation", "MPa"} <= english_in(ours(html_of(EXAMPLES[0]), EXAMPLES[0]))


def test_numbers_take_a_comma_and_their_lists_a_semicolon():
    assert UKRAINIAN.word([1.5, -12345.6, 2.5e-8]) == "1,5; −12\u00a0350; 2,5×10⁻⁸"
    assert UKRAINIAN.word([_("mm"), _("s")]) == "мм, с"
    assert Style().word([1.5, 2.0]) == "1.5, 2"


def test_the_authors_words_stay_as_typed():
    materials = {"slider": {"from": "bronze", "name": "Steel"}, "base": "steel"}
    spec = flat(title="Pressure", materials=materials, loads=[load("20.5 kN", name="{limit}")])
    text = text_of(parsed(without_charts(spec, UKRAINIAN)).find("body"))
    for expected in ("Pressure", "Steel / Сталь", "«{limit}»", "20.5 kN", "1,025 МПа"):
        assert expected in text


def test_english_needs_no_catalogue():
    script = (
        f"import sys, verify; verify.check({str(EXAMPLES[0])!r}); print('babel' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "False\n"


@pytest.mark.parametrize(
    ("spec", "rows"),
    [
        (
            wearing(bush({"radial_clearance": None, "fit": "H7 / f7"}), wear_in="yes"),
            [
                "Fit H7 / f7 H7/f7 spec",
                "Contact model Hertz default",
                "Wear law archard Archard's spec",
                "The bush wears in yes yes spec",
            ],
        ),
        (
            EXAMPLES[0].with_name("grooved-table.yaml"),
            ["Kind of groove ball cut by a ball spec", "dimensionless dimensionless library: [A]"],
        ),
        (flat(lubricant="I-N-E-68"), ["Oil against stick-slip yes library: [A]"]),
        (flat(lubricant="ISO VG 68"), ["Oil against stick-slip no default"]),
    ],
)
def test_the_inputs_that_are_words_are_listed(spec, rows):
    table = text_of(of_class(parsed(without_charts(spec, Style())), "inputs")[0])
    assert [row for row in rows if row not in table] == []
