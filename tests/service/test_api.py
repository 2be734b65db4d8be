"""The routes, against the command line and against their own description."""

import io
import json
import socket
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path

import pytest
import yaml
from click.testing import CliRunner
from jsonschema import Draft202012Validator
from openapi_spec_validator import validate
from pypdf import PdfReader

from tests.designs import flat, load
from tests.service.asking import ask, begun
from verify.base import bundled
from verify.cli import main
from verify.service.guard import HEADERS

SIGNED = Path(__file__).parents[1] / "signoff" / "samples" / "0.1.0.pdf"
FAILING = flat(loads=[load("60 kN")])  # 3 MPa against 2
BAD = flat({"widht": "5 mm"})


def printed(*arguments):
    return json.loads(CliRunner().invoke(main, list(map(str, arguments))).stdout)


def saved(folder, spec):
    (folder / "spec.yaml").write_text(json.dumps(spec))
    return folder / "spec.yaml"


def checked_by_command(path):
    results = printed("check", path, "--format", "json")
    results["specs"][0]["path"] = None
    return results


@pytest.mark.parametrize("path", sorted(bundled("specs").glob("*.yaml")), ids=lambda p: p.stem)
def test_an_example_gets_the_command_lines_results(service, path):
    answer = ask(service, "/api/check", path.read_bytes(), params={"id": path.stem})
    assert (answer.status_code, answer.json()) == (200, checked_by_command(path))


def test_a_failing_design_is_200_and_may_come_with_what_would_pass(service):
    answer = ask(service, "/api/check?suggest=true", FAILING)
    assert (answer.status_code, answer.json()["verdict"]) == (200, "fail")
    remedies = {each["input"]: each["value"] for each in answer.json()["specs"][0]["remedies"]}
    assert remedies["guide.width"] == pytest.approx(75, rel=0.01)


@pytest.mark.parametrize("route", ["/api/check", "/api/report"])
def test_a_bad_spec_is_422_with_the_command_lines_messages(service, route, tmp_path):
    answer = ask(service, route, BAD)
    assert (answer.status_code, answer.json()) == (422, checked_by_command(saved(tmp_path, BAD)))
    assert answer.json()["specs"][0]["messages"][0]["code"] == "unknown-key"


@pytest.mark.parametrize(
    "body", [b"", b"\0\xff\xfe", b"%PDF-1.7", b"[" * 9999, b'{"id": "\\ud800"}']
)
def test_what_is_no_spec_is_422(service, body):
    answer = ask(service, "/api/check", body)
    assert answer.status_code == 422
    assert answer.json()["specs"][0]["messages"]


@pytest.mark.parametrize(
    "write", [yaml.safe_dump, json.dumps, lambda s: json.dumps(s, indent="\t")]
)
@pytest.mark.parametrize(
    ("encoding", "media_type"),
    [
        ("utf-8", "application/x-www-form-urlencoded"),  # curl's own choice
        ("utf-8-sig", "application/json"),
        ("utf-16", "application/yaml"),
        ("utf-32", "text/plain; charset=latin-1"),
    ],
)
def test_yaml_or_json_is_read_whatever_its_encoding_or_label(service, write, encoding, media_type):
    body = write(flat(id="Супорт")).replace("\n", "\r\n").encode(encoding)
    [spec] = ask(service, "/api/check", body, headers={"Content-Type": media_type}).json()["specs"]
    assert (spec["id"], spec["values"]["pressure.peak"]["value"]) == ("Супорт", pytest.approx(1))


def test_a_report_has_the_command_lines_bytes_and_passes_its_audit(service, tmp_path):
    edition = {"lang": "uk", "units": "us", "paper": "letter", "date": "2026-03-02"}
    answer = ask(service, "/api/report", FAILING, params=edition)
    flags = [f"--{name}={value}" for name, value in edition.items()]
    pdf = tmp_path / "a.pdf"
    CliRunner().invoke(main, ["report", str(saved(tmp_path, FAILING)), "-o", str(pdf), *flags])
    assert (answer.status_code, answer.headers["Content-Type"]) == (200, "application/pdf")
    assert answer.headers["Slideway-Verdict"] == "fail"
    assert answer.content == pdf.read_bytes()
    assert ask(service, "/api/audit", answer.content).json()["verdict"] == "pass"


def test_the_schema_and_the_materials_are_the_command_lines(service):
    assert ask(service, "/api/schema").json() == printed("schema")
    assert ask(service, "/api/materials").json() == printed("materials", "--format", "json")


@pytest.mark.parametrize("query", ["lang=fr", "date=2026-02-30", "id=a%0D%0AX:%201", "id="])
def test_a_bad_parameter_is_400_and_named(service, query):
    answer = ask(service, f"/api/report?{query}", flat())
    assert answer.status_code == 400
    assert answer.json()["detail"].startswith(query.partition("=")[0])


def test_users_text_stays_text_and_names_nothing_to_read_or_fetch(service, tmp_path):
    secret = tmp_path / "secret.txt"
    secret.write_text("the secret")
    with socket.create_server(("127.0.0.1", 0)) as listener:
        url = f"http://127.0.0.1:{listener.getsockname()[1]}/"
        markup = f'<img src="{url}"><link rel="attachment" href="{secret.as_uri()}">'
        answer = ask(service, "/api/report", flat(id='../Ж"; a=b', title=markup, drawing=url))
        for body in (str(secret), url, f"guide: !include {secret}", flat(library=str(secret))):
            refused = ask(service, "/api/check", body, params={"library": str(secret)})
            assert (refused.status_code, "the secret" in refused.text) == (422, False)
        listener.setblocking(False)
        with pytest.raises(BlockingIOError):
            listener.accept()
    attached = PdfReader(io.BytesIO(answer.content)).attachments
    assert sorted(attached) == ["library.yaml", "report.json", "results.json", "spec.yaml"]
    assert answer.headers["Content-Disposition"] == (
        "attachment; filename=\"__a_b.pdf\"; filename*=UTF-8''%D0%96_a_b.pdf"
    )


@pytest.mark.parametrize("path", ["/static/..%2Fapi.py", "/page/examples/..%2F..%2Fpyproject.toml"])
def test_a_path_names_no_file(service, path):
    assert ask(service, path).status_code == 404


def test_a_load_balancer_may_ask_for_the_head_alone(service):
    with closing(HTTPConnection(service.url.removeprefix("http://"))) as connection:
        connection.request("HEAD", "/healthz")
        assert connection.getresponse().status == 200


@pytest.mark.parametrize("host", ["localhost", "LOCALHOST.:80", "127.0.0.1:8000", "[::1]:8000"])
def test_a_local_host_name_is_answered(service, host):
    assert ask(service, "/healthz", headers={"Host": host}).json() == {"status": "ok"}


@pytest.mark.parametrize("host", ["example.com", "localhost.example.com", "127.0.0.1.example", ""])
def test_any_other_host_name_is_refused(service, host):
    assert ask(service, "/", headers={"Host": host}).status_code == 400


def test_every_answer_has_the_security_policy(service):
    answers = [
        *(ask(service, path) for path in ("/", "/openapi.json", "/docs", "/api/check")),
        ask(service, "/", headers={"Host": "example.com"}),
        ask(service, "/api/check", flat(), headers={"Sec-Fetch-Site": "cross-site"}),
        ask(service, "/api/check", BAD),
        ask(service, "/api/check", b" " * 1_000_001),
    ]
    assert [each.status_code for each in answers] == [200, 200, 404, 405, 400, 403, 422, 413]
    for answer in answers:
        policy = answer.headers["Content-Security-Policy"]
        assert policy.startswith("default-src 'none'")
        assert "unsafe" not in policy
        assert all(name in answer.headers for name in HEADERS)


@pytest.mark.parametrize(("route", "most"), [("check", 10**6), ("report", 10**6), ("audit", 3e7)])
def test_a_body_declared_too_large_is_refused_before_it_is_sent(service, route, most):
    with begun(service, f"/api/{route}", {"Content-Length": int(most) + 1}) as connection:
        assert connection.getresponse().status == 413


def test_a_chunked_body_is_refused_before_its_end(service):
    with begun(service, "/api/check", {"Transfer-Encoding": "chunked"}) as connection:
        connection.send(b"%x\r\n%s\r\n" % (1_000_001, b" " * 1_000_001))
        assert connection.getresponse().status == 413


def test_a_body_of_just_the_limit_is_read(service):
    assert ask(service, "/api/check", json.dumps(flat()).ljust(10**6)).status_code == 200


@pytest.fixture(scope="module")
def description(service):
    return ask(service, "/openapi.json").json()


def assert_described(description, route, status, body):
    """With no field that the description leaves out."""
    schemas = description["components"]["schemas"]
    closed = {name: {**each, "additionalProperties": False} for name, each in schemas.items()}
    response = description["paths"][route]["post"]["responses"][str(status)]
    schema = {
        **response["content"]["application/json"]["schema"],
        "components": {"schemas": closed},
    }
    Draft202012Validator(schema).validate(body)


def test_the_description_is_valid_and_its_examples_are_true(service, description):
    validate(description)
    check = description["paths"]["/api/check"]["post"]
    good, bad = (
        check["responses"][status]["content"]["application/json"]["example"]
        for status in ("200", "422")
    )
    assert_described(description, "/api/check", 200, good)
    assert_described(description, "/api/check", 422, bad)
    bodies = check["requestBody"]["content"]
    assert ask(service, "/api/check", bodies["application/yaml"]["example"]).json() == good
    [from_json] = ask(service, "/api/check", bodies["application/json"]["example"]).json()["specs"]
    assert from_json["values"] == good["specs"][0]["values"]


@pytest.mark.parametrize(
    ("path", "body", "status"),
    [
        ("/api/check?suggest=true", FAILING, 200),
        ("/api/check", (bundled("specs") / "dovetail-cross-slide.yaml").read_bytes(), 200),
        ("/api/check?suggest=perhaps", FAILING, 400),
        ("/api/report", BAD, 422),
        ("/api/audit", SIGNED.read_bytes(), 200),
        ("/api/audit", b"no PDF", 422),
    ],
    ids=["remedies", "faces", "parameter", "bad spec", "signatures", "no PDF"],
)
def test_real_answers_are_as_described(service, description, path, body, status):
    answer = ask(service, path, body)
    assert answer.status_code == status
    assert_described(description, path.partition("?")[0], status, answer.json())
