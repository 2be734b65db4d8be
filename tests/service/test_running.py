"""Starting the service, filling it, harming it and stopping it."""

import os
import signal
import socket
import subprocess
from contextlib import suppress
from pathlib import Path

import psutil
import pytest

from tests.designs import flat
from tests.dossier.records import run
from tests.service.asking import ask, begun, sent
from tests.service.serving import COLD, COLD_CHECKS, SERVE, environment, serving, until

SAMPLES = Path(__file__).parents[1] / "signoff" / "samples"
LIBRARY = "library: 1\nmaterials: [{name: liner, source: A test, allowable_pressure: 0.5 MPa}]\n"
NO_PANGO = """
import cffi
def dlopen(self, name, flags=0): raise OSError(f"cannot load library {name}")
cffi.FFI.dlopen = dlopen
"""


def children(service):
    return psutil.Process(service.process.pid).children(recursive=True)


def report_worker(service):
    """It gives way to the others, once it is warm."""
    usual = psutil.Process(service.process.pid).nice()
    return until(lambda: [each for each in children(service) if each.nice() > usual])[0]


def wait_until_working(worker):
    idle = worker.cpu_times().user
    until(lambda: worker.cpu_times().user > idle + 0.02)


def is_alive(process):
    with suppress(psutil.NoSuchProcess):
        return process.status() != psutil.STATUS_ZOMBIE
    return False


def assert_plain_error(status, said, words):
    assert (status, said[:7]) == (2, "error: ")
    assert words in said
    assert "Traceback" not in said


@pytest.mark.parametrize(
    ("arguments", "env", "words"),
    [
        ("--port 0 --library absent.yaml", {}, "absent.yaml:1:1: The file cannot be read"),
        ("--port 0 --library bad", {}, "The library cannot be used"),
        ("--port 0 --trust absent.pem", {}, "absent.pem: cannot be read"),
        ("--port 0 --trust bad", {}, "holds no certificate"),
        ("--port 0 --workers 1", {"SOURCE_DATE_EPOCH": "today"}, "must be a whole number"),
    ],
)
def test_a_bad_setting_is_a_plain_error(arguments, env, words, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("verify.service.app.Queues", lambda _: pytest.fail("It started."))
    (tmp_path / "bad").write_text("nonsense")
    done = run("serve", *arguments.split(), env=environment(env))
    assert_plain_error(done.exit_code, done.stderr, words)


def test_a_busy_port_is_a_plain_error():
    with socket.create_server(("127.0.0.1", 0)) as busy:
        command = [*SERVE, "--port", str(busy.getsockname()[1])]
        done = subprocess.run(
            command, env=environment(), capture_output=True, text=True, timeout=120
        )
    assert_plain_error(done.returncode, done.stderr, "Address already in use. Try another --port")


def test_a_teams_service_has_its_token_library_and_trust_even_without_pango(tmp_path):
    (tmp_path / "sitecustomize.py").write_text(NO_PANGO)
    library = tmp_path / "library.yaml"
    library.write_text(LIBRARY)
    arguments = ("--workers", 1, "--library", library, "--trust", SAMPLES / "0.1.0.pem")
    env = {"SLIDEWAY_TOKEN": "t0ken", "PYTHONPATH": str(tmp_path)}
    with serving(*arguments, env=env, prelude=COLD_CHECKS) as team:
        token = {"headers": {"Authorization": "Bearer t0ken"}}
        spec = flat(materials={"slider": "liner", "base": "steel"})
        refused = ask(team, "/api/check", spec)
        assert (refused.status_code, refused.headers["WWW-Authenticate"]) == (401, "Bearer")
        assert ask(team, "/api/check", spec, **token).json()["verdict"] == "fail"  # 1 MPa > 0.5

        audit = ask(team, "/api/audit", (SAMPLES / "0.1.0.pdf").read_bytes(), **token).json()
        assert {each["trusted"] for each in audit["signatures"]} == {True}

        library.unlink()  # the next worker must not need it
        worker = report_worker(team)
        worker.kill()
        until(lambda: not is_alive(worker) and worker.num_threads() == 1)
        report = ask(team, "/api/report", spec, **token)
        assert (report.status_code, "apt install" in report.json()["detail"]) == (500, True)


def test_work_past_the_time_limit_is_504():
    with serving("--workers", 1, "--time-limit", 0.05, prelude=COLD_CHECKS) as hasty:
        answer = ask(hasty, "/api/report", flat())
        assert (answer.status_code, "time limit" in answer.json()["detail"]) == (504, True)


def test_a_full_queue_and_a_killed_worker_pass_and_a_killed_server_leaves_no_worker():
    with serving("--workers", 1, "--queue", 0, prelude=COLD_CHECKS) as small:
        with begun(small, "/api/report", {"Content-Length": 100}):  # it holds the only place
            assert ask(small, "/api/check", flat()).status_code == 200
            with begun(small, "/api/report", {"Content-Length": 100}) as second:
                refused = second.getresponse()
                assert (refused.status, refused.headers["Retry-After"]) == (503, "3")
        until(lambda: ask(small, "/api/report", b"").status_code == 422)

        worker = report_worker(small)
        with sent(small, "/api/report") as doomed:
            wait_until_working(worker)
            worker.kill()
            assert doomed.getresponse().status == 500
        assert ask(small, "/api/report", flat()).content.startswith(b"%PDF")

        left, worker = children(small), report_worker(small)
        with sent(small, "/api/report"):
            wait_until_working(worker)
            small.process.kill()
            until(lambda: not any(map(is_alive, left)))


@pytest.mark.parametrize("send", [os.kill, os.killpg])
def test_sigterm_lets_reports_finish_and_leaves_nothing(send, tmp_path):
    with serving("--workers", 1, env={"TMPDIR": str(tmp_path)}, prelude=COLD_CHECKS) as service:
        left = children(service)
        with sent(service, "/api/report") as running, sent(service, "/api/report") as waiting:
            wait_until_working(report_worker(service))
            send(service.process.pid, signal.SIGTERM)
            for connection in (running, waiting):
                assert connection.getresponse().read().rstrip().endswith(b"%%EOF")
        assert service.process.wait(60) == 0
        until(lambda: not any(map(is_alive, left)))
        assert len(service.log.read_text().splitlines()) == 1
    assert not list(tmp_path.iterdir())


def test_a_second_ctrl_c_stops_at_once_and_with_no_traceback():
    with serving("--workers", 1, prelude=COLD) as service:
        left, server = children(service), psutil.Process(service.process.pid)
        with sent(service, "/api/report") as running:
            worker = report_worker(service)
            wait_until_working(worker)
            worker.suspend()
            os.killpg(server.pid, signal.SIGINT)
            until(lambda: all(each.status != "LISTEN" for each in server.net_connections()))
            os.killpg(server.pid, signal.SIGINT)
            assert running.getresponse().status == 503
        assert service.process.wait(60) == 0
        until(lambda: not any(map(is_alive, left)))
        assert "Traceback" not in service.log.read_text()


@pytest.fixture(scope="module")
def impatient():
    patch = "from verify.service import connections; connections.HEADER_LIMIT = 0.5"
    with serving("--workers", 1, prelude=COLD + patch) as service:
        yield service


@pytest.mark.parametrize("before", [b"", b"GET /healthz HTTP/1.1\r\nHost: localhost\r\n\r\n"])
def test_a_half_sent_header_is_timed_out(impatient, before):
    port = int(impatient.url.rpartition(":")[2])
    with socket.create_connection(("127.0.0.1", port), timeout=60) as client:
        if before:
            client.sendall(before)
            assert client.recv(4096).startswith(b"HTTP/1.1 200")
        client.sendall(b"GET /healthz HTTP/1.1\r\nHo")
        assert b"HTTP" not in b"".join(iter(lambda: client.recv(4096), b""))
