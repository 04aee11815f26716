def test_a_word_that_no_source_has_is_reached_through_its_english_and_says_so(sample):
    hit = sample.search("行囊").hits[0]
    assert (hit.entry.han, hit.match.manner) == ("行李", "meaning")
    assert "行囊" not in [word.text for word in hit.entry.mandarin]
