"""The token and the upload's time limit, with no socket."""

import asyncio
import hmac

import httpx
import pytest
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response

from verify.base import Error
from verify.service import guard
from verify.service.settings import Settings

TOKEN = "a-long-random-string"


def status(path, authorization=b""):
    """As if from another machine."""
    transport = httpx.ASGITransport(guard.Guard(Response(), Settings("0.0.0.0", token=TOKEN)))
    headers = {"Authorization": authorization}
    request = httpx.Request("GET", f"http://slideway.example{path}", headers=headers)
    return asyncio.run(transport.handle_async_request(request)).status_code


@pytest.mark.parametrize("host", ["0.0.0.0", "::", "", "192.0.2.1", "slideway.example"])
def test_an_address_that_others_reach_needs_a_token(host):
    with pytest.raises(Error, match="Set SLIDEWAY_TOKEN"):
        Settings(host)
    assert TOKEN not in repr(Settings(host, token=TOKEN))


def test_a_token_that_no_header_can_carry_is_refused():
    with pytest.raises(Error, match="printable ASCII"):
        Settings(token="пароль")


@pytest.mark.parametrize("wrong", ["", "Bearer", TOKEN, f"Bearer {TOKEN[:-1]}", "Bearer é"])
@pytest.mark.parametrize("path", ["/api/schema", "/openapi.json", "/page/examples/flat"])
def test_only_the_right_token_is_let_in(path, wrong):
    assert (status(path, wrong.encode()), status(path, f"bearer {TOKEN}")) == (401, 200)


@pytest.mark.parametrize("path", ["/", "/static/page.js", "/healthz"])
def test_the_empty_page_and_the_health_check_need_no_token(path):
    assert status(path) == 200


def test_the_comparison_in_constant_time_is_what_decides(monkeypatch):
    monkeypatch.setattr(hmac, "compare_digest", lambda *pair: pair == (b"other", TOKEN.encode()))
    assert status("/api/schema", "Bearer other") == 200
    assert status("/api/schema", f"Bearer {TOKEN}") == 401


def test_a_body_that_only_trickles_is_408(monkeypatch):
    async def trickle():
        await asyncio.sleep(0.005)
        return {"type": "http.request", "body": b" ", "more_body": True}

    monkeypatch.setattr(guard, "UPLOAD_LIMIT", 0.05)
    with pytest.raises(HTTPException, match="408"):
        asyncio.run(guard.body_of(Request({"type": "http", "headers": []}, trickle), 1000))
