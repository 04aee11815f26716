"""Reading the text of a request, with the options that every such route takes."""

from collections.abc import Sequence

from lexicon.analysis import Passage, read
from lexicon.analysis.edits import Edit
from lexicon.analysis.speaking import SOURCES, TONES
from lexicon.phonology import Accent
from webapp.parameters import Parameters
from webapp.services import services


def requested_passage(parameters: Parameters, limit: int, edits: Sequence[Edit] = ()) -> Passage:
    return read(
        parameters.text("text", limit),
        source=parameters.choice("from", SOURCES),
        accent=parameters.choice("accent", Accent),
        tones=parameters.choice("tones", TONES),
        literary=parameters.flag("literary"),
        dictionary=services().dictionary,
        edits=edits,
    )
