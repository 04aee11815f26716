"""Where the words come from: one reader a source, and the registry of those installed."""
