"""The repair record over HTTP gives what `trail` gives."""

import base64
import json
import sqlite3
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest
import yaml
from click.testing import CliRunner
from jsonschema import Draft202012Validator
from openapi_spec_validator import validate

from tests.service.asking import ask, begun
from tests.service.serving import COLD, SERVE, environment, serving
from verify.cli import main

REPAIR = Path(__file__).parents[2] / "specs/repair"
ASSET, DAY = "example-lathe/saddle", "2026-04-01"
JSON = {"Content-Type": "application/json"}
NOTE = {"asset": "mill-02/table", "kind": "note", "date": "2026-01-05", "by": "fitter", "text": "a"}


def post(service, event, files=None, headers=JSON):
    encoded = {name: base64.b64encode(data).decode() for name, data in (files or {}).items()}
    return ask(service, "/api/events", {"event": event, "files": encoded}, headers=headers)


def trail(*arguments):
    return CliRunner().invoke(main, ["trail", *map(str, arguments)])


def entries(service):
    return ask(service, "/api/assets").json()["verified"]["of"]


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    return tmp_path_factory.mktemp("plant") / "plant.db"


@pytest.fixture(scope="module")
def plant(db):
    """With the example repair."""
    files = {name: (REPAIR / name).read_bytes() for name in ("saddle.yaml", "worn-way.png")}
    with serving("--workers", "2", "--db", db, prelude=COLD) as running:
        for path in sorted(REPAIR.glob("[0-9]*.yaml")):
            event = yaml.load(path.read_bytes(), yaml.BaseLoader)
            assert post(running, event, files).json()["is_new"]
        yield running


def test_it_gives_what_the_command_line_gives_for_the_same_events(plant, tmp_path):
    other = tmp_path / "other.db"
    for path in sorted(REPAIR.glob("[0-9]*.yaml")):
        trail("add", "--db", other, path)
    printed = trail("status", "--db", other, ASSET, "--date", DAY, "--format", "json")
    wanted = json.loads(printed.stdout)
    found = ask(plant, "/api/asset", params={"asset": ASSET.upper(), "date": DAY}).json()
    assert found | {"verified": None} == wanted | {"verified": None}
    assert found["values"]["wear.measured"]["value"] == pytest.approx(23, abs=0.1)


def test_a_worn_out_asset_comes_first(plant):
    spec = {"saddle.yaml": (REPAIR / "saddle.yaml").read_bytes()}
    event = {"asset": "z-lathe/saddle", "by": "fitter", "date": "2024-01-08"}
    post(plant, event | {"kind": "design", "spec": "saddle.yaml"}, spec)
    post(plant, event | {"kind": "application", "product": "Moglice", "batch": "1"})
    post(plant, event | {"kind": "inspection", "date": DAY, "distance": "50 km", "wear": "0.2 mm"})
    listed = ask(plant, "/api/assets", params={"date": DAY}).json()
    assert (listed["verdict"], listed["assets"][0]["asset"]) == ("fail", "z-lathe/saddle")
    dossier = ask(plant, "/api/dossier", params={"asset": "z-lathe/saddle", "lang": "uk"})
    assert (dossier.content[:5], dossier.headers["Slideway-Verdict"]) == (b"%PDF-", "fail")


def test_one_event_sent_many_times_at_once_is_added_once(plant, db):
    before = entries(plant)
    with ThreadPoolExecutor(6) as pool:
        answers = [each.json() for each in pool.map(lambda _: post(plant, NOTE), range(6))]
    assert sorted(each["is_new"] for each in answers) == [False] * 5 + [True]
    assert entries(plant) == before + 1
    assert trail("verify", "--db", db).exit_code == 0


@pytest.mark.parametrize("path", ["/api/events", "/page/record/add"])
@pytest.mark.parametrize(
    ("headers", "status"),
    [
        (JSON | {"Sec-Fetch-Site": "cross-site"}, 403),
        (JSON | {"Sec-Fetch-Site": "same-site"}, 403),  # another port of this machine
        ({"Content-Type": "text/plain"}, 415),  # all that an old browser lets a form send
        ({}, 415),
    ],
)
def test_another_sites_page_adds_nothing(plant, path, headers, status):
    before = entries(plant)
    assert ask(plant, path, {"event": NOTE | {"text": "b"}}, headers=headers).status_code == status
    assert entries(plant) == before


@pytest.mark.parametrize(
    ("change", "key"),
    [
        ({"kind": "inspection", "wear": "3 kg"}, "wear"),
        ({"date": "03/04/2026"}, "date"),
        ({"by": None}, "by"),
        ({"attachments": [str(REPAIR / "worn-way.png")]}, "attachments"),
        ({"kind": "design", "spec": str(REPAIR / "saddle.yaml")}, "spec"),
    ],
    ids=["unit", "date", "name", "the service's picture", "the service's spec"],
)
def test_a_bad_event_names_its_key_and_adds_nothing(plant, change, key):
    before, answer = entries(plant), post(plant, NOTE | change)
    assert answer.status_code == 422
    assert key in [each["key"] for each in answer.json()["faults"]]
    assert entries(plant) == before


def test_an_event_that_is_too_large_is_refused_before_it_is_sent(plant):
    with begun(plant, "/api/events", JSON | {"Content-Length": 30_000_001}) as connection:
        assert connection.getresponse().status == 413


def test_real_answers_are_as_described(plant):
    description = ask(plant, "/openapi.json").json()
    validate(description)
    schemas = description["components"]["schemas"]
    closed = {name: {**each, "additionalProperties": False} for name, each in schemas.items()}
    answers = [
        ask(plant, "/api/assets"),
        ask(plant, "/api/asset", params={"asset": ASSET}),
        ask(plant, "/api/dossier", params={"asset": "none"}),
        post(plant, NOTE | {"text": "c"}),
        post(plant, {}),
        ask(plant, "/api/events", b"{", headers=JSON),
    ]
    assert [each.status_code for each in answers] == [200, 200, 404, 200, 422, 400]
    for answer in answers:
        route = description["paths"][answer.url.path][answer.request.method.lower()]
        body = route["responses"][str(answer.status_code)]["content"]["application/json"]
        schema = body["schema"] | {"components": {"schemas": closed}}
        Draft202012Validator(schema).validate(answer.json())


def test_it_is_behind_the_token_and_refuses_an_altered_record(tmp_path):
    db, token = tmp_path / "plant.db", "a-token-of-a-proper-length-0123456789"
    key = JSON | {"Authorization": f"Bearer {token}"}
    reads = ["/api/assets", f"/api/asset?asset={NOTE['asset']}", "/page/record/view"]
    reads += [f"/api/dossier?asset={NOTE['asset']}"]
    env = {"SLIDEWAY_TOKEN": token}
    with serving("--workers", "1", "--db", db, env=env, prelude=COLD) as service:
        assert post(service, NOTE).status_code == 401
        assert {ask(service, x).status_code for x in (*reads, "/page/record/picture")} == {401}
        assert post(service, NOTE, headers=key).status_code == 200
        db.write_bytes(db.read_bytes().replace(b'"fitter"', b'"fatter"'))
        assert {ask(service, x, headers=key).status_code for x in reads} == {409}


def test_without_a_record_there_are_no_routes_for_one(service):
    assert {ask(service, x).status_code for x in ("/record", "/api/assets")} == {404}
    assert post(service, NOTE).status_code == 404
    assert 'href="record"' not in ask(service, "/").text


def test_another_programs_database_stops_the_start_and_is_left_alone(tmp_path):
    with closing(sqlite3.connect(db := tmp_path / "stock.db")) as connection:
        connection.execute("CREATE TABLE parts (name)")
    before = db.read_bytes()
    command = [*SERVE, "--port", "0", "--db", db]
    run = subprocess.run(command, env=environment(), capture_output=True, text=True, timeout=120)
    assert (run.returncode, db.read_bytes()) == (2, before)
    assert "stock.db" in run.stderr


def test_a_file_that_is_not_base64_is_refused_and_not_stored_damaged(plant):
    event = NOTE | {"attachments": ["a.jpg"]}
    body = {"event": event, "files": {"a.jpg": "data:image/jpeg;base64,AAAAA"}}
    answer = ask(plant, "/api/events", body, headers=JSON)
    assert (answer.status_code, answer.json()["detail"][:11]) == (400, "files.a.jpg")


def test_a_batch_sent_as_a_number_stays_as_it_was_typed(plant):
    event = NOTE | {"asset": "mill-05", "kind": "application", "product": "Moglice", "batch": 1.125}
    ask(plant, "/api/events", json.dumps({"event": event}).replace("1.125", "1.10"), headers=JSON)
    assert "Batch: 1.10<" in ask(plant, "/page/record/view?asset=mill-05").json()["html"]
