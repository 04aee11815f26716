"""Each limit refuses within caps on memory and processor time that the system enforces."""

import json
import os
import subprocess
import sys
import zipfile

import pytest

from benchmarks.harness import serving

resource = pytest.importorskip("resource")
pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's resource limits")


def capped():
    # Two cores, since BLAS sets memory aside for each one that it finds.
    os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:2])
    resource.setrlimit(resource.RLIMIT_DATA, (2**30, 2**30))
    resource.setrlimit(resource.RLIMIT_CPU, (20, 20))


def test_a_workbook_that_unpacks_to_gigabytes_is_refused(home, tmp_path):
    path = tmp_path / "huge.xlsx"
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as workbook:
        workbook.writestr("xl/workbook.xml", "<workbook/>")
        with workbook.open("xl/worksheets/sheet1.xml", "w", force_zip64=True) as sheet:
            for _ in range(128):
                sheet.write(b" " * 2**24)
    command = [sys.executable, "-m", "webapp", "data", "add", path]
    refused = subprocess.run(command, preexec_fn=capped, capture_output=True, encoding="utf-8")
    assert refused.returncode == 1
    assert "100 MB" in refused.stderr


def test_a_request_past_a_limit_is_refused(home):
    requests = [
        ("/api/read", {"text": "好" * 1_000_000}, "20000"),
        ("/audio", {"text": "好" * 1_000_000}, "1000"),
        ("/audio", {"script": "a1-" * 1_000_000}, "20000"),
        ("/api/sing", {"score": "a:C4:1000"}, "5 minutes"),
        ("/api/sing", {"score": "a:C4:1 " * 1_000_000}, "100000"),
    ]
    with serving(home, preexec_fn=capped) as server:
        for path, body, limit in requests:
            connection = server.connect()
            connection.request("POST", path, json.dumps(body), {"Content-Type": "application/json"})
            response = connection.getresponse()
            assert response.status == 400
            assert limit in json.load(response)["error"].replace(",", "")

        connection = server.connect()
        connection.request("POST", "/api/read", headers={"Content-Length": str(2**33)})
        response = connection.getresponse()
        assert response.status == 413
        assert "10 MB" in json.load(response)["error"]
