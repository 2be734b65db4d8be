"""Each fault draws one message, on its own line, that says what to do."""

import pytest

import verify
from tests.designs import flat, values
from tests.spec.samples import BUSH, FLAT, LIFE, checked, edited, faults


def width(typed):
    return edited("width: 50 mm", typed)


def slider(typed, spec=FLAT):
    return edited("moglice", typed, spec)


def oil(typed):
    return f"{FLAT}lubricant: {typed}\n"


def grooves(typed):
    return f"{FLAT}grooves: {{{typed}}}\n"


def life(typed):
    return FLAT + LIFE.replace("100 h", typed)


NO_LOADS = FLAT.partition("loads")[0]
RAPID = "  - {name: rapid, force: 1 kN, speed: 1 m/min, time_share: 20 %}\n"
ARCHARD = "law: archard, rate: 1e-8 mm3/(N m)"
BALL = "type: ball, depth: 0.5 mm, pitch: 20 mm, ball_radius: 2 mm"
TRIANGLE = "type: triangular, depth: 1 mm, half_angle: 45 deg"
OWN_LAW = "wear: {law: dimensionless, coefficient: 1e-8}"
BOMB = "a: &a [x, x]\n" + "".join(
    f"{b}: &{b} [{f'*{a}, ' * 9}]\n" for a, b in zip("abcdefg", "bcdefgh", strict=True)
)

REFUSALS = [
    # The file
    ("", "empty", 1, "slideway new"),
    ("# only a comment\n", "empty", 1, "empty"),
    ("some words", "wrong-shape", 1, "`key: value`"),
    ("- a\n- b", "wrong-shape", 1, "`key: value`"),
    (FLAT + "#" * 10**6, "too-large", 1, "1 MB"),
    ("a: " + "[" * 40, "too-large", 1, "32 levels"),
    ("a: &a [*a]", "too-large", 1, "contains itself"),
    (BOMB, "too-large", 1, "aliases"),
    (FLAT + "title: a\x07", "encoding", 12, "U+0007"),
    ((FLAT + "title: Супорт ").encode() + b"\xff\xfe", "encoding", 12, "UTF-8"),
    (FLAT + "format: 2\nnovelty: 1", "newer-format", 12, "later release"),
    # YAML
    (edited("  width", "\twidth"), "syntax", 4, "tab"),
    (FLAT + "<<<<<<< HEAD\na: b\n", "syntax", 12, "merge conflict"),
    (FLAT + "---\n" + FLAT, "syntax", 12, "one document"),
    (FLAT + "title: a: b", "syntax", 12, "needs quotes"),
    (FLAT + 'title: "open', "syntax", 12, "not closed"),
    (FLAT + "limits: {pressure: 1 MPa\nid: a", "syntax", 12, "bracket"),
    (FLAT + "title: *new", "syntax", 12, "anchor"),
    (FLAT + "title: @new", "syntax", 12, "needs quotes"),
    (FLAT + "title: !urgent job", "syntax", 12, "tag"),
    (FLAT + "[a]: b", "syntax", 12, "plain word"),
    (FLAT + "<<: b", "syntax", 12, "alias"),
    (FLAT + "limits: {pressure: 2,5 MPa}", "split-value", 12, "`2,5 MPa`"),
    (
        edited("sch25", "*own", slider("&own {name: own, allowable_pressure: 2,5 MPa}")),
        "split-value",
        6,
        "`2,5 MPa`",
    ),
    # Keys
    (width("width: 50 mm\n  Width: 5 mm"), "repeated-key", 5, "line 4"),
    (width("widht: 50 mm"), "unknown-key", 4, "Did you mean `width`?"),
    (edited("type:", "tpye:"), "unknown-key", 2, "Did you mean `type`?"),
    (edited("force", "load"), "unknown-key", 10, "`force`"),
    (FLAT + "colour: red", "unknown-key", 12, "The keys here are"),
    (FLAT + "node: red", "unknown-key", 12, "not a key"),
    (FLAT + "limits: {pressure:2 MPa}", "unknown-key", 12, "space after the colon"),
    (FLAT + "people: {prepared: Designer, senior}", "unknown-key", 12, "needs quotes"),
    (edited("radial_clearance", "clearance", BUSH), "unknown-key", 5, "Say which"),
    (width(""), "missing-key", 1, "needs `width`"),
    (width("width: null"), "missing-key", 1, "needs `width`"),
    (edited("  type: flat\n", ""), "missing-key", 1, "flat, vee, cylindrical"),
    (edited("flat", "falt"), "unknown-choice", 2, "`flat`"),
    # Values
    (width("width:"), "no-value", 4, "Fill it in"),
    (FLAT + "life:", "no-value", 12, "nothing under it"),
    (NO_LOADS + "loads: []", "no-value", 8, "at least one"),
    (NO_LOADS + "loads:\n" + RAPID * 501, "too-large", 8, "limit is 500"),
    (width("width: [50 mm]"), "wrong-shape", 4, "one value"),
    (width("width: 50"), "no-unit", 4, "mm"),
    (width("width: 50 kN"), "wrong-unit", 4, "a force, not a length"),
    (width("width: 50 cubits"), "unknown-unit", 4, "`cubits`"),
    (width("width: .nan"), "not-a-number", 4, "number"),
    (width("width: 0 mm"), "out-of-range", 4, "from 0.5 mm to 3000 mm"),
    (width("width: 50 km"), "out-of-range", 4, "not plausible"),
    (width("width: 50 mm\n  count: 1.5"), "out-of-range", 5, "whole"),
    (edited("5 mm/s", "-5 mm/s"), "out-of-range", 11, "negative"),
    (edited("30 kN", "300 kg"), "wrong-unit", 10, "kgf"),
    (edited("30 kN", "12,000 N"), "ambiguous-number", 10, "`12000 N` or `12 N`"),
    (edited("30 kN", "12.000 N") + "friction: 0,1", "ambiguous-number", 10, "line 12"),
    (FLAT + 'title: "a\\e"', "bad-text", 12, "U+001B"),
    (FLAT + "title: " + "a" * 301, "too-large", 12, "300 characters"),
    # The guide
    (width("width: 50 mm\n  base_length: 1 m\n  stroke: 2 m"), "conflict", 6, "`stroke`"),
    (edited("  radial_clearance: 0.1 mm\n", "", BUSH), "missing-key", 1, "one of"),
    (edited("0.1 mm", "0.1 mm\n  diametral_clearance: 1 mm", BUSH), "conflict", 6, "only one"),
    (edited("0.1 mm", "20 mm", BUSH), "out-of-range", 5, "diameter"),
    (FLAT + "limits: {contact_stress: 50 MPa}", "conflict", 12, "set `pressure`"),
    # Materials and oil
    (slider("moglise") + LIFE, "unknown-material", 6, "Did you mean `moglice`?"),
    (slider("{from: bronze, hardness: 50 HRC}"), "wrong-unit", 6, "only for steel and iron"),
    (slider("{from: steel, hardness: 20 HRC}"), "out-of-range", 6, "HV or HB"),
    (
        slider(f"{{wear: {{{ARCHARD}, min_pressure: 2 MPa, max_pressure: 1 MPa}}}}"),
        "conflict",
        6,
        "Swap",
    ),
    (oil("ISO VG 69"), "unknown-oil", 12, "`viscosity`"),
    (oil("{anti_stick_slip: maybe}"), "unknown-choice", 12, "true or false"),
    (oil("{grade: VG 68, viscosity: 9 cSt}"), "conflict", 12, "not both"),
    (oil("{grade: VG 68, viscosity: 9 cSt, temperature: 40 C}"), "conflict", 12, "not both"),
    (oil("{viscosity: 9 cSt, temperature: 30 C}"), "conflict", 12, "working temperature"),
    (oil("{grade: VG 68, temperature: 20 C}"), "missing-key", 12, "`viscosity_100`"),
    (oil("{grade: VG 68, viscosity_100: 9 cSt}"), "missing-key", 12, "`temperature`"),
    (oil("{grade: VG 68, viscosity_100: 90 cSt, temperature: 20 C}"), "conflict", 12, "thins"),
    # Grooves
    (grooves(BALL), "missing-key", 12, "`length`, `path_radius`"),
    (grooves(f"{BALL}, length: 60 mm"), "conflict", 12, "do not fit"),
    (grooves(f"{BALL}, length: 9 mm, path_radius: 9 mm"), "conflict", 12, "only one"),
    (grooves(f"{BALL}, length: 9 mm".replace("0.5", "3")), "conflict", 12, "larger ball"),
    (grooves(f"{TRIANGLE}, pitch: 2 mm"), "conflict", 12, "overlap"),
    (grooves(f"{TRIANGLE}, pitch: 2 m"), "conflict", 12, "no groove fits"),
    (BUSH + f"grooves: {{{TRIANGLE}, pitch: 9 mm}}", "conflict", 13, "Remove `grooves`"),
    # Duty and life
    (FLAT + RAPID.replace("rapid", "cut"), "conflict", 12, "name `cut`"),
    (FLAT + RAPID + LIFE, "missing-key", 9, "`cut` has none"),
    (FLAT + "    time_share: 70 %\n" + RAPID + LIFE, "conflict", 13, "sum to 90 %"),
    (FLAT + "    time_share: 80\n", "no-unit", 12, "%"),
    (edited("5 mm/s", "0") + LIFE, "conflict", 12, "moves"),
    (life("3 years"), "missing-key", 12, "`usage`"),
    (life("8000"), "wrong-unit", 12, "hours (h)"),
    (life("18 m"), "ambiguous-unit", 12, "months"),
    (life("5 год"), "ambiguous-unit", 12, "Ukrainian"),
    (
        slider("{wear: {law: tribokinetic, B: 1e9, m: 2, tau0: 1 bar}}") + LIFE,
        "missing-key",
        6,
        "`friction`",
    ),
    (FLAT + "friction: 0\n" + LIFE, "out-of-range", 12, "above zero"),
    (
        slider(f"{{hardness: 200 HB, {OWN_LAW}}}") + "friction: 0.1\n" + LIFE,
        "missing-key",
        6,
        "viscosity",
    ),
    (
        slider(f"{{{OWN_LAW}}}", oil("VG 68") + "friction: 0.1\n") + LIFE,
        "missing-key",
        6,
        "`hardness`",
    ),
]


@pytest.mark.parametrize(
    ("spec", "code", "line", "advice"), REFUSALS, ids=[f"{row[1]} {row[3]}" for row in REFUSALS]
)
def test_one_fault_one_message(spec, code, line, advice):
    result = checked(spec)
    assert [(each.code, each.line) for each in result.messages] == [(code, line)]
    assert advice in result.messages[0].text
    assert (result.verdict, result.checks, result.values) == ("error", (), {})


def test_all_faults_come_at_once_in_the_order_of_the_file():
    spec = slider("moglise", edited("30 kN", "30", width("widht: 50 mm")))
    assert faults(spec + RAPID.replace("rapid", "cut") + "friction: 9") == [
        ("unknown-key", 4),
        ("unknown-material", 6),
        ("no-unit", 10),
        ("conflict", 12),
        ("out-of-range", 13),
    ]


def test_a_message_points_at_the_value():
    (message,) = checked(width("width:   50")).messages
    assert (message.line, message.column) == (4, 12)


@pytest.mark.parametrize("name", ["missing.yaml", "", "null\0.yaml"])
def test_a_file_that_cannot_be_opened(tmp_path, name):
    assert [each.code for each in verify.check(tmp_path / name).messages] == ["unreadable"]


def test_a_leading_zero_is_refused_only_where_a_point_may_be_missing():
    vee = {"type": "vee", "count": "02", "angle": "060 deg"}  # each face takes F/(2·2·sin 30°)
    assert values(flat(vee))["pressure.peak"] == pytest.approx(0.5)
    [message] = verify.check(flat({"width": "050 mm"})).messages
    assert "may be missing a decimal point" in message.text
