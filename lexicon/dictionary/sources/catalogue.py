"""The published dictionaries that can be recognised, most trusted first."""

from lexicon.dictionary.sources.itaigi import ITAIGI
from lexicon.dictionary.sources.kichhoo import KICHHOO
from lexicon.dictionary.sources.moe import MOE
from lexicon.dictionary.sources.taihoa import TAIHOA

PUBLICATIONS = {publication.name: publication for publication in (MOE, TAIHOA, KICHHOO, ITAIGI)}
