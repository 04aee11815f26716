"""Numbers, in digits or in Han, as they are said."""
