"""From sources to a layer of the index: merging, scoring and filing."""
