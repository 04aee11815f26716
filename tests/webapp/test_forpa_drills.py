import pytest

from lexicon.lessons.drills import STEPS, Notation

TICKET = {"drill": "type", "skill": "initial:b", "written": "bhi2", "system": "forpa"}


def post(client, route, system="forpa", **body):
    return client.post(f"/api/forpa/{route}?lang=en&system={system}", json=body)


@pytest.mark.parametrize("system", Notation)
def test_the_whole_course_can_be_passed_through_the_routes(client, system):
    state = {"system": system, "today": "2026-03-01"}
    for step in STEPS:
        assert post(client, "progress", **state).json["overview"]["next"] == step.id
        for question in post(client, "round", step=step.id, seed=1, **state).json["questions"][::3]:
            right = [each for each in question["choices"] if each["audio"] == question["audio"]]
            answer = {"chosen": right[0]["value"]} if right else {"typed": question["word"]["said"]}
            reply = post(client, "answer", ticket=question["ticket"], **answer, **state).json
            assert reply["verdict"]["right"], question
            state["progress"] = reply["progress"]
        state["progress"] = post(client, "progress", step=step.id, score=1, **state).json[
            "progress"
        ]
    assert list(state["progress"]["tracks"]) == [system]
    tomorrow = post(client, "progress", **state | {"today": "2026-03-02"}).json["overview"]
    assert tomorrow["next"] is None and tomorrow["due"] > 30 and tomorrow["streak"] == 1


def test_a_wrong_answer_has_both_sounds_and_the_wrong_part(client):
    reply = post(client, "answer", ticket=TICKET, typed="mi2").json
    verdict = reply["verdict"]
    assert verdict["wrong_parts"] == ["initial"]
    assert [verdict[side]["audio"] for side in ("given", "answer")] == [
        *("/audio?script=mi2", "/audio?script=bhi2")
    ]
    (mixed,) = post(client, "progress", progress=reply["progress"]).json["overview"]["confusions"]
    assert (mixed["said"]["label"], mixed["heard"]["label"]) == ("bh", "m")
    assert client.get(mixed["link"]).status_code == 200


def test_a_hint_leaves_the_progress_alone(client):
    assert set(post(client, "answer", ticket=TICKET, typed="bhi").json) == {"hint", "helps"}


def test_the_server_keeps_nothing_of_an_answer(client):
    first, second = (post(client, "answer", ticket=TICKET, typed="mi2") for _ in range(2))
    assert first.json == second.json and "Set-Cookie" not in first.headers


@pytest.mark.parametrize(
    "body",
    [
        {},
        {"ticket": []},
        {"ticket": TICKET | {"skill": "initial:x"}},
        {"ticket": TICKET | {"written": "a1-a1-a1-a1-a1"}},
        {"ticket": TICKET, "chosen": "a1-a1"},
        {"ticket": TICKET, "typed": 7},
        {"ticket": TICKET, "today": "0001-01-01"},
        {"ticket": TICKET, "progress": {"format": "usiann-trainer", "version": 2}},
    ],
)
def test_a_bad_answer_is_refused(client, body):
    reply = post(client, "answer", **body)
    assert reply.status_code == 400 and reply.json["error"]


@pytest.mark.parametrize("written", ["a0", "a6", "ak8-ak9", "eo9-ir6"])
@pytest.mark.parametrize("drill", ["sandhi", "type", "convert"])
def test_a_ticket_that_no_round_would_give_is_still_marked(client, written, drill):
    ticket = TICKET | {"written": written, "drill": drill}
    for answer in ({}, {"chosen": "-".join(["ah0"] * len(written.split("-")))}):
        assert post(client, "answer", ticket=ticket, **answer).json["verdict"]["right"] is False
