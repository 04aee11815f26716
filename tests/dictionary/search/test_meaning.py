import pytest


def highlighted(hit):
    return [text for text, is_match in hit.snippet.pieces() if is_match]


@pytest.mark.parametrize(
    ("query", "field", "marked"),
    [
        ("快要閉上", "definition", ["快要閉上"]),
        ("冊就", "example", ["冊就"]),
        ("我读书", "example", ["我讀書"]),
        ("tsheh to ai", "example", ["tsheh tō ài"]),
    ],
)
def test_full_text_highlights_what_matched(sample, query, field, marked):
    (hit,) = (hit for hit in sample.search(query).hits if hit.entry.han == "愛睏")
    assert (hit.match.field, hit.match.manner) == (field, "full-text")
    assert highlighted(hit) == marked


def test_a_description_finds_a_word_that_nothing_matches_exactly(sample):
    hit = sample.search("很累想睡覺").hits[0]
    assert (hit.entry.han, hit.match.manner) == ("愛睏", "meaning")
    assert "想睡覺" in highlighted(hit)
