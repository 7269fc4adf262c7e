"""Serve a built site to this machine alone."""

from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

LOOPBACK = "127.0.0.1"
USUAL_PORT = 8000
ANY_PORT = 0


class _QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, format: str, *args: object) -> None:
        """A line for each request would bury the address."""


class SiteServer(ThreadingHTTPServer):
    # A page asks for more files at once than the default queue of five holds.
    request_queue_size = 128

    def __init__(self, site: Path, port: int) -> None:
        super().__init__((LOOPBACK, port), partial(_QuietHandler, directory=str(site)))

    @property
    def url(self) -> str:
        return f"http://{LOOPBACK}:{self.server_port}/"


def open_server(site: Path) -> SiteServer:
    """On the usual port, or on a free one if that is taken."""
    try:
        return SiteServer(site, USUAL_PORT)
    except OSError:
        return SiteServer(site, ANY_PORT)
