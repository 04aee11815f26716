import re
from html import unescape

import pytest

from lexicon.lessons.drills import STEPS, Notation
from lexicon.phonology import from_script
from lexicon.phonology.syllable import FINALS, INITIALS

PAGES = ["", "/charts", "/say", "/progress", "/round", "/round?drill=pairs&skills=ending:p"]


def scripts(page):
    return re.findall(r'href="/audio\?script=([^"&]+)"', unescape(page.text))


@pytest.mark.parametrize("system", Notation)
@pytest.mark.parametrize("language", ["zh", "en"])
def test_every_page_and_step_opens_in_each_system(client, system, language):
    client.get(f"/forpa?system={system}")
    for path in PAGES + [f"/round?step={step.id}" for step in STEPS]:
        page = client.get(f"/forpa{path}", headers={"Accept-Language": language})
        assert f'name="trainer-system" content="{system}"' in page.text, path
        assert "step=" not in path or scripts(page)


def test_forpa_is_the_default_unless_the_site_is_read_in_poj(client):
    assert 'content="forpa"' in client.get("/forpa").text
    assert 'content="poj"' in client.get("/forpa?romanization=poj").text


def test_every_initial_final_and_tone_has_a_cell_that_plays(client):
    found = scripts(client.get("/forpa/charts"))
    syllables = [from_script(script)[0].syllable for script in found]
    assert {syllable.initial for syllable in syllables} == set(INITIALS)
    assert {syllable.final for syllable in syllables} == set(FINALS)
    assert {syllable.tone.forpa_number for syllable in syllables} == set(range(1, 10))
    for script in found[::25]:
        assert client.get("/audio", query_string={"script": script}).mimetype == "audio/mpeg"


@pytest.mark.parametrize("query", ["step=99", "drill=x", "skills=<b>", "system=ipa", "origin=x"])
def test_a_bad_link_is_refused(client, query):
    page = client.get(f"/forpa/round?{query}")
    assert page.status_code == 400 and "<b>" not in page.text


def test_links_keep_a_url_prefix(client):
    page = client.get("/forpa/round?step=sandhi", environ_overrides={"SCRIPT_NAME": "/taigi"})
    assert all(link.startswith(("/taigi/", "#")) for link in re.findall('href="(.*?)"', page.text))
