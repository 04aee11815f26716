"""The parts of Whoosh that we use, imported without the warnings that its old syntax raises."""

import warnings

with warnings.catch_warnings():
    warnings.simplefilter("ignore", SyntaxWarning)
    warnings.simplefilter("ignore", DeprecationWarning)
    from whoosh.analysis import Token, Tokenizer
    from whoosh.codec.whoosh3 import W3Codec, W3LeafMatcher
    from whoosh.fields import FieldType, Schema
    from whoosh.filedb.filestore import FileStorage
    from whoosh.formats import Existence
    from whoosh.lang.porter import stem
    from whoosh.reading import TermNotFound

__all__ = [
    "Existence",
    "FieldType",
    "FileStorage",
    "Schema",
    "TermNotFound",
    "Token",
    "Tokenizer",
    "W3Codec",
    "W3LeafMatcher",
    "stem",
]
