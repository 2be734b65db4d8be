"""A TCP relay on loopback between a browser and the service, which a test can cut."""

import socket
from contextlib import contextmanager, suppress
from select import select
from socketserver import BaseRequestHandler, ThreadingTCPServer
from threading import Thread
from urllib.parse import urlsplit

from tests.service.serving import until

MOMENT = 0.05  # s


class Relay(ThreadingTCPServer):
    is_running = True
    is_down = False  # every request is dropped, with its connection
    cuts_a_save = False  # the answer to the next save loses its last bytes
    holds_saves = False  # the answers to saves wait until this is False

    def __init__(self, service_url):
        super().__init__(("127.0.0.1", 0), Connection)
        self.service = urlsplit(service_url)
        self.url = f"http://127.0.0.1:{self.server_address[1]}"


class Connection(BaseRequestHandler):
    is_saving = False

    def handle(self):
        relay, browser = self.server, self.request
        address = relay.service.hostname, relay.service.port
        with socket.create_connection(address) as service, suppress(ConnectionError):
            while relay.is_running:
                for end in select([browser, service], [], [], MOMENT)[0]:
                    if not (data := end.recv(65536)) or relay.is_down:
                        return
                    self.ask(service, data) if end is browser else self.answer(data)

    def ask(self, service, data):
        if data.startswith((b"GET ", b"POST ")):
            self.is_saving = data.startswith(b"POST /page/record/add")
        service.sendall(data)

    def answer(self, data):
        relay = self.server
        until(lambda: not (self.is_saving and relay.holds_saves))
        if self.is_saving and relay.cuts_a_save and data.rstrip().endswith(b"}"):
            relay.cuts_a_save = False
            self.request.sendall(data[:-10])
            raise ConnectionAbortedError
        self.request.sendall(data)


@contextmanager
def relaying(service_url):
    with Relay(service_url) as relay:
        Thread(target=relay.serve_forever, args=[MOMENT]).start()
        try:
            yield relay
        finally:
            relay.is_running = relay.holds_saves = False
            relay.shutdown()
