"""The shipped nginx configuration in front of two servers that share a real Redis."""

import re
import shutil
import socket
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from html import unescape
from http.client import HTTPConnection
from types import SimpleNamespace

import pytest

from benchmarks.harness import ROOT, free_port, serving

NGINX = shutil.which("nginx") or shutil.which("nginx", path="/usr/sbin")
REDIS = shutil.which("redis-server")
pytestmark = pytest.mark.skipif(not (NGINX and REDIS), reason="needs nginx and redis-server")

RATE_LIMIT = 5


@contextmanager
def listening(command, port):
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    try:
        while True:
            assert process.poll() is None, f"{command[0]} did not start"
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", port)) == 0:
                    break
            time.sleep(0.05)
        yield process
    finally:
        process.terminate()
        process.wait()


def nginx_command(folder, port, servers, prefix):
    """Only ports, folders and the prefix differ from what is shipped."""
    site = (ROOT / "deploy" / "nginx.conf").read_text(encoding="utf-8")
    for old, new in {
        "127.0.0.1:8001": f"127.0.0.1:{servers[0].port}",
        "127.0.0.1:8002": f"127.0.0.1:{servers[1].port}",
        "listen 80;": f"listen 127.0.0.1:{port};",
        "/var/cache/nginx": str(folder),
        "/var/log/nginx": str(folder),
        "location / {": f"location {prefix}/ {{",
        "X-Forwarded-Prefix /;": f"X-Forwarded-Prefix {prefix or '/'};",
    }.items():
        assert old in site
        site = site.replace(old, new)
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    scratch = "".join(f"{kind}_temp_path {folder}/{kind};" for kind in kinds)
    main = f"user root; daemon off; pid {folder}/pid; events {{}} http {{ {scratch} {site} }}"
    (folder / "nginx.conf").write_text(main, encoding="utf-8")
    return [NGINX, "-e", folder / "start.log", "-c", folder / "nginx.conf"]


@pytest.fixture
def site(request, built_home, tmp_path):
    prefix = getattr(request, "param", "")
    redis_port, port = free_port(), free_port()
    environment = {
        "USIANN_REDIS_URL": f"redis://127.0.0.1:{redis_port}",
        "USIANN_PROXIES": "1",
        "USIANN_RATE_LIMIT": str(RATE_LIMIT),
    }
    with ExitStack() as stack:
        command = [REDIS, "--bind", "127.0.0.1", "--port", str(redis_port), "--save", ""]
        redis = stack.enter_context(listening(command, redis_port))
        servers = []
        for name in ("first", "second"):  # a home each, as on two machines
            home = tmp_path / name
            shutil.copytree(built_home, home, ignore=shutil.ignore_patterns("cache"))
            servers.append(stack.enter_context(serving(home, environment=environment)))
        stack.enter_context(listening(nginx_command(tmp_path, port, servers, prefix), port))
        yield SimpleNamespace(port=port, prefix=prefix, servers=servers, redis=redis)


def get(place, path, **headers):
    connection = HTTPConnection("127.0.0.1", place.port, timeout=60)
    connection.request("GET", path, headers=headers)
    response = connection.getresponse()
    response.body = response.read()
    return response


def test_servers_share_clips_and_the_limit_and_outlive_redis(site):
    made, shared = (get(server, "/audio?text=hue2-tshia1") for server in site.servers)
    assert [made.headers["X-Cache"], shared.headers["X-Cache"]] == ["miss", "hit"]
    assert made.body == shared.body

    if time.time() % 60 > 45:  # keep clear of the turn of the minute, when counts start again
        time.sleep(60 - time.time() % 60)
    statuses = [
        get(
            site, f"/audio?text=a1&rate=1.{number}", **{"X-Forwarded-For": f"192.0.2.{number}"}
        ).status
        for number in range(RATE_LIMIT + 1)
    ]
    assert statuses[-1] == 429  # neither server alone has seen that many

    site.redis.kill()
    assert [get(server, "/audio?text=lang5").status for server in site.servers] == [200, 200]


@pytest.mark.parametrize("site", ["", "/taigi"], indirect=True)
def test_every_link_works_and_one_server_can_stop(site, tmp_path):
    for page in ("/", "/read", "/sandhi", "/forpa", "/lists", "/transcribe", "/sing", "/?q=tsiah8"):
        html = get(site, site.prefix + page).body.decode()
        found = {unescape(link) for link in re.findall('(?:href|src|action)="(/[^"#]*)', html)}
        assert all(link.startswith(site.prefix + "/") for link in found)
        assert {get(site, link).status for link in found if "/static/" in link} == {200}

    clip = next(link for link in found if "/audio" in link)
    whole, part = get(site, clip), get(site, clip, Range="bytes=0-1")
    assert (part.status, part.body, part.headers["X-Proxy-Cache"]) == (206, whole.body[:2], "HIT")

    def look_up(number):
        if number == 100:
            site.servers[0].process.terminate()
        return get(site, f"{site.prefix}/api/lookup?q=secret{number % 7}").status

    with ThreadPoolExecutor(6) as pupils:
        assert set(pupils.map(look_up, range(600))) == {200}
    site.servers[0].process.wait()
    assert look_up(0) == 200
    assert not any("secret" in log.read_text() for log in tmp_path.glob("*.log"))
