"""Answering queries from the layers of the index."""
