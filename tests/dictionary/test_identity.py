from lexicon.dictionary.identity import entry_id, han_key, sound_key
from lexicon.phonology import System, parse_reading


def id_of(han, tailo, system=System.TAILO):
    return entry_id(han_key(han), sound_key(parse_reading(tailo, system)))


def test_an_id_ignores_how_the_word_was_spelled():
    assert id_of("臺灣", "Tâi-uân") == id_of("台灣", "tai5 oan5", System.POJ_NUMBER)


def test_homographs_have_their_own_ids():
    assert id_of("行", "kiânn") != id_of("行", "hîng")
    assert id_of("後日", "āu--ji̍t") != id_of("後日", "āu-ji̍t")


def test_ids_are_the_same_whatever_is_installed(sample, built_in):
    assert sample.find("火車")[0].id == built_in.find("火車")[0].id == id_of("火車", "hué-tshia")
