"""One small file for each way of writing a syllable."""
