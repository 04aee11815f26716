from lexicon.training.alignment import Aligner, shared_ends

CLAUSES = [(["他", "吃"], ["伊", "食"]), (["吃", "飯"], ["食", "飯"]), (["他", "來"], ["伊", "來"])]


def test_an_added_word_stays_unlinked():
    links = Aligner(CLAUSES).links(["他", "吃", "飯"], ["伊", "咧", "食", "飯"])
    assert sorted(links) == [(0, 0), (1, 2), (2, 3)]


def test_words_never_seen_together_are_not_linked():
    assert list(Aligner(CLAUSES).links(["貓"], ["狗"])) == []


def test_shared_ends_do_not_overlap():
    assert shared_ends("慢慢", "慢慢慢") == (2, 0)
    assert shared_ends("很高興的", "很歡喜的") == (1, 1)
