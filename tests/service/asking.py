"""Requests to the service, whole or left half sent."""

import json
import ssl
from contextlib import closing, contextmanager
from http.client import HTTPConnection

import httpx

from tests.designs import flat

TLS = ssl.create_default_context()  # unused, but httpx would load one for each request


def ask(service, path, body=None, **options):
    """A mapping is sent as JSON, and no body makes it a GET."""
    content = json.dumps(body) if isinstance(body, dict) else body
    method = "GET" if body is None else "POST"
    url = service.url + path
    return httpx.request(method, url, content=content, timeout=120, verify=TLS, **options)


@contextmanager
def begun(service, path, headers):
    """A POST whose body is for the test to send, or not."""
    with closing(HTTPConnection(service.url.removeprefix("http://"), timeout=120)) as connection:
        connection.putrequest("POST", path)
        for name, value in headers.items():
            connection.putheader(name, value)
        connection.endheaders()
        yield connection


@contextmanager
def sent(service, path):
    """A whole request, whose answer has yet to be read."""
    body = json.dumps(flat()).encode()
    with begun(service, path, {"Content-Length": len(body)}) as connection:
        connection.send(body)
        yield connection
