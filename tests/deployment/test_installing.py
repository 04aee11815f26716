"""Installing outside the checkout. These are the only tests that use pip's package index."""

import json
import os
import re
import subprocess
import sys
import tomllib
import venv

import pytest

from benchmarks.harness import ROOT, free_port, running, timed

pytestmark = pytest.mark.install


def wheel(folder):
    command = [sys.executable, "-m", "pip", "wheel", "--quiet", "--no-deps", "-w", folder, ROOT]
    subprocess.run(command, check=True)
    return list(folder.glob("*.whl"))


def wheel_with_oldest_dependencies(folder):
    if sys.version_info >= (3, 12):
        pytest.skip("the oldest releases have no wheels for this Python")
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return [*wheel(folder), *(needed.replace(">=", "==") for needed in project["dependencies"])]


def git_url(folder):
    if not (ROOT / ".git").exists():
        pytest.skip("this is not a git checkout")
    return [f"git+{ROOT.as_uri()}"]


@pytest.mark.parametrize("requirements", [wheel_with_oldest_dependencies, git_url])
def test_an_installed_copy_does_the_main_job(requirements, tmp_path):
    venv.create(tmp_path / "venv", with_pip=True)
    programs = tmp_path / "venv" / ("Scripts" if os.name == "nt" else "bin")
    subprocess.run([programs / "pip", "install", "--quiet", *requirements(tmp_path)], check=True)

    port = free_port()
    command = [programs / "usiann", "serve", "--port", str(port), "--workers", "1"]
    environment = os.environ | {"USIANN_HOME": str(tmp_path / "home"), "PYTHONPATH": ""}
    with running(command, port, cwd=tmp_path, env=environment) as server:

        def get(path):
            return timed(server.connect(), path)[1]

        entry = json.loads(get("/api/lookup?q=%E4%BB%8A%E5%A4%A9"))["results"][0]
        assert entry["han"] == "今仔日"
        assert len(get(entry["audio"])) > 2000
        assert "kin7-a1-jit8" in get(f"/entry/{entry['id']}").decode()
        font = re.search(r"url\((.+?)\)", get("/static/fonts/iansui.css").decode())[1]
        assert get(f"/static/fonts/{font}").startswith(b"wOF2")
        for path in (
            "/read",
            "/sandhi",
            "/forpa",
            "/lists",
            "/transcribe",
            "/sing",
            "/openapi.json",
        ):
            assert get(path)
        assert len(get("/audio?voice=psola&format=ogg&text=" + "ho2-" * 40)) > 2000
