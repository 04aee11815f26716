"""Text to words, readings and tone groups."""
