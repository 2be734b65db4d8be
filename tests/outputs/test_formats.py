import json
import os
from pathlib import Path
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st
from markdown_it import MarkdownIt

import verify
from tests.outputs.runs import BAD, FAILING, PASSING, RUNS, WAIVED, WARNED, bad, check, spec
from verify.outputs import github, gitlab, junit, markdown, sarif

FORMATS = [junit, sarif, github, gitlab, markdown]
ALARMS = {
    junit: ("<failure", "<error"),
    sarif: ('"level": "error"',),
    github: ("::error ",),
    gitlab: ('"critical"',),
    markdown: ("FAILED",),
}
SCHEMAS = os.environ.get("SLIDEWAY_SCHEMAS")
SCHEMA_FOLDER = Path(SCHEMAS or ".").resolve()


def sarif_run(results):
    (run,) = json.loads(sarif.render(results))["runs"]
    return run


def fingerprints(*results):
    return [finding["fingerprint"] for finding in json.loads(gitlab.render(results))]


@pytest.mark.parametrize("form", FORMATS)
@pytest.mark.parametrize(
    ("results", "strict", "fails"),
    [
        ([], True, False),
        ([PASSING], True, False),
        ([WARNED], False, False),
        ([WAIVED], True, False),
        ([PASSING, WARNED], True, True),
        ([PASSING, FAILING], False, True),
        ([PASSING, BAD], False, True),
    ],
)
def test_a_run_looks_failed_exactly_when_it_is(form, results, strict, fails):
    text = form.render(results, strict)
    assert any(alarm in text for alarm in ALARMS[form]) == fails


@pytest.mark.parametrize("form", FORMATS)
def test_a_waiver_gives_its_reason(form):
    assert "Waived: Gibs hold it." in form.render([WAIVED], strict=True)


@pytest.mark.parametrize("form", FORMATS)
def test_no_control_or_surrogate_gets_through(form):
    assert form.render(RUNS["hostile"]).replace("\n", "").isprintable()


def test_a_fingerprint_survives_new_lines_and_values():
    before = fingerprints(spec(check("fail", text="3 MPa")), bad("5 kg is a mass."))
    after = fingerprints(spec(check("fail", line=9)), bad("6.5 kg is a mass.", line=8))
    assert before == after


def test_a_fingerprint_survives_the_correction_of_another_fault():
    assert fingerprints(bad("No `widht`.", "No `lenght`."))[1:] == fingerprints(bad("No `lenght`."))


def test_findings_differ_in_fingerprint_and_so_does_a_warning_turned_failure():
    both = spec(check("fail"), check("fail", "wear_life"))
    assert len(set(fingerprints(both, spec(check("warn", "wear_life")), FAILING, BAD))) == 6


def test_gitlab_has_the_required_fields():
    (finding,) = json.loads(gitlab.render([FAILING]))
    assert finding.pop("fingerprint")
    assert finding == {
        "description": "Pressure: Said.",
        "check_name": "pressure",
        "severity": "critical",
        "location": {"path": "specs/failing.yaml", "lines": {"begin": 7}},
    }
    assert json.loads(gitlab.render([])) == []


def test_github_escapes_properties_and_messages():
    result = spec(check("fail", text="5%0A\r\n::notice::x"), path="a,b::c%.yaml")
    assert github.render([result]).splitlines() == [
        "::error file=a%2Cb%3A%3Ac%25.yaml,line=7,col=1,title=Pressure (pressure)"
        "::a,b::c%25.yaml:7: 5%250A%0D%0A::notice::x",
        "1 spec: 1 failed.",
    ]


def test_github_says_when_not_all_will_show():
    assert "only" not in github.render([bad(*"abcdefghij")])
    assert "only 10 of the 11 errors" in github.render([bad(*"abcdefghijk")])


def test_junit_counts_its_tests_and_names_each_once():
    root = ElementTree.fromstring(junit.render(RUNS["mixed"]))
    assert [root.get(count) for count in ("tests", "failures", "errors")] == ["11", "1", "1"]
    assert [suite.get("skipped") for suite in root] == ["1", "1", "0", "0", "0"]
    assert len({(test.get("classname"), test.get("name")) for test in root.iter("testcase")}) == 11
    assert root.findtext(".//failure") == "specs/failing.yaml:7: error: Said."
    assert root.findtext(".//error").count("No such key.") == 2
    assert root.findtext(".//system-out") == "specs/warned.yaml:7: warning: Said."


def test_junit_keeps_text_as_text():
    root = ElementTree.fromstring(junit.render(RUNS["hostile"]))
    failure = root.find(".//failure")
    assert failure.text == failure.get("message")
    assert '<img src=x> & "q" ]]>' in failure.text
    assert "Ґанок \ufffd\ufffd[31m\ufffd\ufffd\r\n" in failure.text


def test_a_large_junit_file_keeps_every_finding_and_counts_the_rest(monkeypatch):
    monkeypatch.setattr(junit, "MOST_CHECKS", 2)
    root = ElementTree.fromstring(junit.render([PASSING, FAILING]))
    names = [test.get("name") for test in root.iter("testcase")]
    assert names == ["spec", "other checks", "spec", "pressure"]
    assert "1 pass, 1 info, 1 skipped" in root.findtext(".//system-out")


def test_sarif_describes_its_rules_and_suppresses_a_waived_warning():
    run = sarif_run(RUNS["mixed"])
    rules, results = run["tool"]["driver"]["rules"], run["results"]
    assert [rule["id"] for rule in rules] == ["lift_off", "pressure", "unknown-key"]
    for field in ("shortDescription", "fullDescription", "help"):
        assert all(rule[field]["text"] for rule in rules)
    assert [result["level"] for result in results] == [*["error"] * 3, "warning", "note"]
    waived = [{"kind": "inSource", "justification": "Gibs hold it."}]
    assert [result["suppressions"] for result in results] == [[], [], [], [], waived]
    assert len({each["partialFingerprints"]["slidewayFinding/v1"] for each in results}) == 5


def test_a_sarif_region_runs_to_the_end_of_its_line(tmp_path):
    (path := tmp_path / "spec.yaml").write_text("title: Супорт\nguide: flat  \n", "utf-16")
    results = sarif_run([verify.check(path)])["results"]
    regions = [each["locations"][0]["physicalLocation"]["region"] for each in results]
    assert {(each["startLine"], each["endColumn"]) for each in regions} == {(1, 14), (2, 12)}


def test_sarif_encodes_paths_and_disarms_links_and_placeholders():
    (result,) = sarif_run([bad("[a](b) {0}", path="specs/Ґ #1:%.yaml")])["results"]
    assert result["message"] == {"text": r"\[a\](b) {{0}}"}
    assert result["locations"][0]["physicalLocation"] == {
        "artifactLocation": {"uri": "specs/%D2%90%20%231%3A%25.yaml"},
        "region": {"startLine": 3, "startColumn": 5, "endLine": 3, "endColumn": 6},
    }


def test_sarif_leaves_out_the_least_grave_and_says_so(monkeypatch):
    monkeypatch.setattr(sarif, "MOST_RESULTS", 1)
    run = sarif_run([WARNED, FAILING])
    assert [result["ruleId"] for result in run["results"]] == ["pressure"]
    (notice,) = run["invocations"][0]["toolExecutionNotifications"]
    assert "1 of level warning" in notice["message"]["text"]


def test_markdown_keeps_text_as_text():
    blocks = MarkdownIt().enable("table").parse(markdown.render(RUNS["hostile"]))
    assert sum(block.type == "list_item_open" for block in blocks) == 3
    assert sum(block.type == "heading_open" for block in blocks) == 3
    spans = [span for block in blocks for span in block.children or ()]
    assert {span.type for span in spans} == {"text", "code_inline", "strong_open", "strong_close"}
    prose = " ".join(span.content for span in spans if span.type == "text")
    code = " ".join(span.content for span in spans if span.type == "code_inline")
    for active in ("@team", "#12", "GH-3", ":tada", "$x$", "www.", "https:", "a|b", "<img", "```"):
        assert active in code
        assert active not in prose


@given(st.lists(st.sampled_from([*"`\\ \n.*a", "``", "<b>", "@a", "[a](b)"])).map("".join))
def test_no_mix_of_backticks_lets_markup_out(text):
    *_, item = (b for b in MarkdownIt().parse(markdown.render([bad(text)])) if b.children)
    spans = item.children[5:]  # after the place and the title
    assert {span.type for span in spans} <= {"text", "code_inline"}
    assert not any(set(span.content) & set("@<[`") for span in spans if span.type == "text")


def test_markdown_sets_a_quoted_phrase_as_code():
    text = markdown.render([bad("Use `speed: 0`, or time_share.")])
    assert text.endswith(": Use `speed: 0`, or `time_share`.\n")


def test_markdown_fits_a_comment_with_failures_first():
    text = markdown.render([*[WARNED] * 2000, FAILING])
    assert len(text.encode()) < 65_536
    assert "specs/failing.yaml:7" in text
    assert f"(warnings: {2000 - text.count('specs/warned.yaml')})" in text


def test_a_very_long_text_is_cut():
    assert len(gitlab.render([bad("x" * 100_000)])) < 2500


@pytest.mark.skipif(not SCHEMAS, reason="SLIDEWAY_SCHEMAS names no folder of schemas")
@pytest.mark.parametrize("strict", [False, True])
@pytest.mark.parametrize("run", RUNS)
def test_the_published_schemas_accept_the_files(run, strict):
    import jsonschema
    from lxml import etree

    schema = json.loads((SCHEMA_FOLDER / "sarif-2.1.0.json").read_bytes())
    validator = jsonschema.Draft7Validator(schema, format_checker=jsonschema.FormatChecker())
    assert list(validator.iter_errors(json.loads(sarif.render(RUNS[run], strict)))) == []
    xsd = etree.XMLSchema(file=SCHEMA_FOLDER / "junit-10.xsd")
    assert xsd.validate(etree.fromstring(junit.render(RUNS[run], strict).encode())), xsd.error_log
