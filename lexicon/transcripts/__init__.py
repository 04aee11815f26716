"""Transcripts of recordings: their type, the files that they go to and come from, and search."""

from .files import Format, Imported, export_file, import_file
from .search import Place, search
from .stored import from_json, to_json
from .transcript import Transcript, Utterance, Word

__all__ = [
    "Format",
    "Imported",
    "Place",
    "Transcript",
    "Utterance",
    "Word",
    "export_file",
    "from_json",
    "import_file",
    "search",
    "to_json",
]
