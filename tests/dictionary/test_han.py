import pytest

from lexicon.dictionary.han import clean, fold, has_private_use


@pytest.mark.parametrize(("old", "new"), [("\ue701", "𪜶"), ("\ue35c", "𫝛"), ("\ue705", "𬦰")])
def test_known_private_use_characters_are_replaced(old, new):
    assert has_private_use(old)
    assert clean(old) == fold(old) == new


def test_forms_of_one_character_fold_together():
    assert fold("臺灣") == fold("台灣")
    assert fold("\uf9dc") == fold("隆")  # a compatibility ideograph, as Big5 files give
    assert fold("食飽未？") == "食飽未"
