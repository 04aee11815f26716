"""The tone-sandhi board: a phrase to take apart, its diagrams, and the lessons."""
