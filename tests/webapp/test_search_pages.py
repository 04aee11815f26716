import re
from html import unescape

import pytest


def links(page, start):
    return [unescape(href) for href in re.findall(f'href="({re.escape(start)}[^"]*)"', page.text)]


def test_a_student_finds_a_word_and_its_tones(client):
    results = client.get("/?q=今天")
    entry = client.get(links(results, "/entry/")[0])
    for page in (results, entry):
        for text in (
            "今仔日",
            "kin-á-ji̍t",
            "kin7-a1-jit8",
            "gin1-a4-rit6",
            "gin2-a1-rit6",
            "today",
        ):
            assert text in page.text
    normal, slow = (client.get(link) for link in links(entry, "/audio")[:2])
    assert len(slow.data) > len(normal.data) > 1000


def test_the_first_visit_has_examples_that_all_find_something(client):
    home = client.get("/?lang=en")
    assert "usiann data fetch" in home.text
    examples = links(home, "/?q=")
    assert len(examples) >= 6
    assert all(links(client.get(example), "/entry/") for example in examples)


def test_results_are_paged(client):
    first, second = (set(links(client.get(f"/?q=水&page={page}"), "/entry/")) for page in (1, 2))
    assert len(first) == len(second) == 20
    assert not first & second


def test_a_spelling_of_two_systems_says_how_it_matched(client):
    page = client.get("/?q=si2&lang=en").text
    assert "Tâi-lô reading" in page
    assert "ForPA reading" in page


def test_a_character_lists_its_readings_and_their_words(client):
    page = client.get("/character/行").text
    assert all(text in page for text in ("kiânn", "hîng", "銀行"))


def test_a_query_stays_text(client):
    assert "<img src=x>" not in client.get("/?q=<img src=x>%25s").text


@pytest.mark.parametrize("path", ["/entry/nothing", "/character/ab", "/categories/nothing"])
def test_what_is_not_there_is_a_404(client, path):
    assert client.get(path).status_code == 404


def test_settings_persist(client):
    client.post("/settings", data={"accent": "north", "romanization": "poj", "lang": "en"})
    page = client.get("/?q=臺灣").text
    assert all(text in page for text in ("tai3-uan5", "Tâi-oân", 'lang="en"'))


@pytest.mark.parametrize(
    "back", ["//example.org/", "/\\example.org", "https://example.org", "/\t/x"]
)
def test_saving_returns_only_to_this_site(client, back):
    location = client.post("/settings", data={"lang": "en", "back": back}).location
    assert re.match(r"/[^/\\\t]", location)


def test_about_credits_the_data(client):
    page = client.get("/about?lang=en").text
    assert all(text in page for text in ("CC-CEDICT", "SuiSiann", "model-labelled", "MIT"))
