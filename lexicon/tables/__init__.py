"""Read CSV, TSV, TXT, XLSX and ODS files as rows of text, within fixed limits."""

from lexicon.tables.reading import read_file, read_tables
from lexicon.tables.table import Row, Table

__all__ = ["Row", "Table", "read_file", "read_tables"]
