"""The limits on a request."""

QUERY_CHARACTERS = 200
READ_CHARACTERS = 20_000
SPEAK_CHARACTERS = 1_000
# A digit can take two syllables, and a syllable up to ten characters of script.
SPEAK_SYLLABLES = 2 * SPEAK_CHARACTERS
SCRIPT_CHARACTERS = 10 * SPEAK_SYLLABLES
BODY_BYTES = 10 * 1024 * 1024
