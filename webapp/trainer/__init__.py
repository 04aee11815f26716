"""What the pages and routes of the phonetic alphabet trainer share."""
