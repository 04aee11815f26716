"""What a posting costs: the lower, the earlier its word is listed among matches of one kind.

An exact match is costed by a weight on the scale of `building.evidence`, so that a word spelled
like the query can be ranked against the words that translate it. Each of those postings also
carries its word's plain rarity, which ranks it when only its beginning matched.
"""

import math

MOST_RARITY = 255

# A word's weight as the answer to its own characters.
# The glossary's usual translation weighs 19: it follows 走 (to run), but leads a false friend
# such as 大家 (mother-in-law).
EVERYDAY_CHARACTER = 60.0
EVERYDAY_WORD = 9.5
ESTABLISHED_WORD = 7.0
LISTED_WORD = 3.0
BOUND_CHARACTER = 1.5
CROWD_WORD = 0.4
VARIANT_SHARE = 0.3

# Added to the rarity of a word that is found by a reading other than its main one.
OTHER_READING = 40

# Evidence lighter than this, unless a source states it, makes a hint rather than an equivalent.
LIGHTEST_EQUIVALENT = 1.0


def rarity(commonness: float) -> int:
    return round(MOST_RARITY * (1 - commonness))


def of_weight(weight: float, commonness: float) -> int:
    """
    >>> of_weight(19.0, 0.5) < of_weight(1.0, 0.5) < of_weight(1.0, 0.2) < of_weight(0.2, 0.2)
    True
    """
    return round(450 - 110 * math.log(weight + 0.3) + rarity(commonness))
