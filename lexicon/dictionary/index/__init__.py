"""The stored index: one layer on disk, and the tables inside it."""
