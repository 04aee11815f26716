"""The Formosa Phonetic Alphabet, reconstructed from its authors' published examples."""

from .alphabet import Alphabet

INITIALS = {
    "p": "b",
    "ph": "p",
    "b": "bh",
    "t": "d",
    "th": "t",
    "k": "g",
    "kh": "k",
    "g": "gh",
    "ts": "z",
    "tsh": "c",
    "j": "r",
}

FINALS = {
    "o": "er",
    "oh": "erh",
    "io": "ier",
    "ioh": "ierh",
    "oo": "o",
    "ooh": "oh",
    "ioo": "io",
    "iooh": "ioh",
    "ian": "en",
    "iat": "et",
    # The dialect vowel er needs other letters, since ForPA spends these on o. Ours are eo.
    "er": "eo",
    "erh": "eoh",
    "erm": "eom",
    "ere": "eoe",
    "ereh": "eoeh",
}

ALPHABET = Alphabet("ForPA", INITIALS, FINALS, number=lambda tone: tone.forpa_number)
