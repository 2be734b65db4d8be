"""Closes a connection whose request header never completes. uvicorn would wait for ever."""

import asyncio

from uvicorn.protocols.http.h11_impl import H11Protocol

HEADER_LIMIT = 10  # seconds


class Connection(H11Protocol):
    _timer: asyncio.TimerHandle | None = None

    def connection_made(self, transport: asyncio.Transport) -> None:  # type: ignore[override]
        super().connection_made(transport)
        self._await_header()

    def on_response_complete(self) -> None:
        self._await_header()
        super().on_response_complete()

    def connection_lost(self, exc: Exception | None) -> None:
        self._stop_waiting()
        super().connection_lost(exc)

    def _await_header(self) -> None:
        self._stop_waiting()
        self._timer = self.loop.call_later(HEADER_LIMIT, self._close_if_no_request, self.cycle)

    def _stop_waiting(self) -> None:
        if self._timer:
            self._timer.cancel()

    def _close_if_no_request(self, cycle: object) -> None:
        """Close the connection unless a complete header has started a new request cycle."""
        if self.cycle is cycle:
            self.transport.close()
