"""A server on loopback that gives a script of answers."""

import hashlib
import threading
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from lexicon.dictionary.sources.pins import Pin

HANG = "hang"


def pin_for(address, file_name, content):
    return Pin("test", address, file_name, len(content), hashlib.sha256(content).hexdigest())


@contextmanager
def serving(answers):
    """Answer each request with the next of: some bytes, a status, or HANG."""
    requests = []
    finished = threading.Event()

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            answer = answers[len(requests)]
            requests.append(self.path)
            if answer == HANG:
                finished.wait()
            elif isinstance(answer, int):
                self.send_error(answer)
            else:
                self.send_response(200)
                self.end_headers()
                with suppress(ConnectionError):
                    self.wfile.write(answer)

        def log_message(self, *arguments):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}", requests
        finally:
            finished.set()
            server.shutdown()
