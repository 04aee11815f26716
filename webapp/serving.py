"""Running the app under gunicorn, or under waitress where there is no gunicorn (Windows)."""

import ctypes
import logging
import os
import subprocess
import sys
from importlib.util import find_spec
from typing import Any

# Most of these wait: a whole class may be asking for the clip that one of them is making.
THREADS = 64
M_ARENA_MAX = -8  # from glibc's malloc.h


class RequestLineFilter(logging.Filter):
    """gunicorn quotes the address of a request that failed, and that holds what was typed."""

    def filter(self, record: logging.LogRecord) -> bool:
        for start in ("Invalid request", "Error handling request"):
            if str(record.msg).startswith(start):
                record.msg, record.args, record.exc_info = start, (), None
        return True


def default_workers() -> int:
    return min(os.cpu_count() or 1, 4)


def gunicorn_settings() -> dict[str, Any]:
    return {
        "workers": default_workers(),
        "worker_class": "gthread",
        "threads": THREADS,
        "limit_request_line": 8190,  # the most that gunicorn allows
        "forwarded_allow_ips": "",  # USIANN_PROXIES alone decides whom to believe
        "graceful_timeout": 10,
        "control_socket_disable": True,  # unused, and servers on one machine would share its path
        "on_starting": _on_starting,
        "post_worker_init": lambda worker: _load_models(),
    }


def build_index() -> None:
    """In a process of its own, so that workers do not inherit the memory that a build takes."""
    from lexicon.dictionary.layers import is_built
    from lexicon.home import data_home

    if not is_built(data_home()):
        finished = subprocess.run([sys.executable, "-m", "webapp", "index"], check=False)
        if finished.returncode:
            raise SystemExit(finished.returncode)


def serve(host: str, port: int, workers: int) -> None:
    if sys.platform == "win32" or not find_spec("gunicorn"):
        _serve_with_waitress(host, port)
    else:
        _serve_with_gunicorn(host, port, workers)


def _on_starting(arbiter: Any) -> None:
    logging.getLogger("gunicorn.error").addFilter(RequestLineFilter())
    build_index()  # before the workers, which are killed if they take too long to start
    if sys.platform == "linux" and (mallopt := getattr(ctypes.CDLL(None), "mallopt", None)):
        mallopt(M_ARENA_MAX, 1)  # or each thread keeps a heap of its own: 50 MB more a worker


def _load_models() -> None:
    """Now, since each of the first requests that arrived together would load its own copy."""
    from lexicon.analysis import read
    from lexicon.speech import default_voice, plan

    read("我們今天去學校", "mandarin")
    default_voice().render(plan(read("伊欲 khì ha̍k-hāu", "taiwanese").spoken))


def _serve_with_gunicorn(host: str, port: int, workers: int) -> None:
    from gunicorn.app.base import BaseApplication

    bind = f"[{host}]:{port}" if ":" in host else f"{host}:{port}"

    class Server(BaseApplication):
        def load_config(self) -> None:
            for name, value in (gunicorn_settings() | {"bind": bind, "workers": workers}).items():
                if name in self.cfg.settings:  # older releases of gunicorn lack some
                    self.cfg.set(name, value)

        def load(self) -> Any:
            from webapp.app import create_app

            return create_app()

    Server().run()


def _serve_with_waitress(host: str, port: int) -> None:
    import waitress

    from webapp.app import create_app

    build_index()
    _load_models()
    # Forwarded headers are left for the app, which believes them only behind USIANN_PROXIES.
    waitress.serve(
        create_app(), host=host, port=port, threads=THREADS, clear_untrusted_proxy_headers=False
    )
