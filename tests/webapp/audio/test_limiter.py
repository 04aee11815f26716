import pytest

from webapp import create_app
from webapp.audio import limiter
from webapp.audio.limiter import Limiter, RateLimited
from webapp.audio.shared import SharedStore


@pytest.fixture
def clock(monkeypatch):
    class Clock:
        now = 6015

        def time(self):
            return self.now

    monkeypatch.setattr(limiter, "time", Clock())
    return limiter.time


def test_workers_count_together_and_start_again_each_minute(tmp_path, clock):
    first, second = (Limiter(3, tmp_path, SharedStore("")) for _ in range(2))
    first.spend("192.0.2.1", 2)
    second.spend("192.0.2.1", 1)
    second.spend("192.0.2.2", 3)
    with pytest.raises(RateLimited) as refused:
        first.spend("192.0.2.1", 1)
    assert refused.value.retry_after == 45
    clock.now += 45
    first.spend("192.0.2.1", 3)
    assert len(list(tmp_path.iterdir())) == 1


def test_it_still_counts_when_the_disk_refuses(tmp_path, clock):
    (tmp_path / "file").touch()
    alone = Limiter(1, tmp_path / "file" / "rates", SharedStore(""))
    alone.spend("192.0.2.1", 1)
    with pytest.raises(RateLimited):
        alone.spend("192.0.2.1", 1)


@pytest.mark.parametrize(("proxies", "second_client"), [("0", 429), ("1", 200)])
def test_forwarded_headers_count_only_behind_a_proxy(
    home, monkeypatch, clock, proxies, second_client
):
    monkeypatch.setenv("USIANN_RATE_LIMIT", "1")
    monkeypatch.setenv("USIANN_PROXIES", proxies)
    client = create_app().test_client()

    def say(text, forwarded):
        return client.get(f"/audio?text={text}", headers={"X-Forwarded-For": forwarded})

    assert say("a1", "192.0.2.1").status_code == 200
    refused = say("a2", "192.0.2.9, 192.0.2.1")  # the client made up the first address
    assert (refused.status_code, refused.headers["Retry-After"]) == (429, "45")
    assert "rate limit of 1" in refused.json["error"]
    assert say("a1", "192.0.2.1").status_code == 200  # it is cached
    assert say("a3", "192.0.2.2").status_code == second_client
