"""The Ū-siann library: phonology, dictionary, text analysis and speech, usable without Flask."""

__all__: list[str] = []
