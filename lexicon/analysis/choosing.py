"""Choose how to say each word of a clause, by Viterbi search.

A node is a candidate, scored by its frequency and by the words around it. An arc
joins the syllables on either side of a word edge, scored by how often they meet.
"""

from collections.abc import Mapping, Sequence

from lexicon.analysis.tables import Candidate, Listing

EDGE = "|"
PADDING = 2
# A candidate this far behind its word's best cannot be saved by its arcs.
BEAM = 2.0
# Nor can context save one this far behind the commonest.
OUT_OF_REACH = 6.0
ONLY_CHOICE: list[float] = [0.0]
NO_CHOICE: list[float] = []
# A choice that wins by less than this log ratio (about 3 to 2) is a close call.
CLOSE_CALL = 0.4


def features(words: Sequence[str], classes: Sequence[str], at: int) -> tuple[str, ...]:
    """Describe a word's context. Both sequences have PADDING edges at each end.

    >>> features("||在看書||", "||pvn||", 2)[:4]
    ('a|', 'b看', 'c|', 'd看')
    """
    before, after = words[at - 1], words[at + 1]
    class_before, class_after = classes[at - 1], classes[at + 1]
    return (
        "a" + before,
        "b" + after,
        "c" + before[-1],
        "d" + after[0],
        "e" + words[at - 2],
        "f" + words[at + 2],
        "g" + class_before,
        "h" + class_after,
        f"i{class_before} {class_after}",
        f"j{class_after} {classes[at + 2]}",
    )


def padded(items: Sequence[str]) -> list[str]:
    return [EDGE, EDGE, *items, EDGE, EDGE]


def score_candidates(
    words: Sequence[str], listings: Sequence[Listing], everyday: float
) -> list[list[float]]:
    """Give each candidate of each word its log score in this context."""
    context = padded(words)
    classes = padded([listing.word_class for listing in listings])
    all_scores = []
    for at, (_, candidates, evidence, _) in enumerate(listings, PADDING):
        if len(candidates) < 2:
            all_scores.append(ONLY_CHOICE if candidates else NO_CHOICE)
            continue
        scores = [news + everyday * (usual - news) for _, _, news, usual, _ in candidates]
        if evidence and max(scores[1:]) > scores[0] - OUT_OF_REACH:
            weights = filter(None, map(evidence.get, features(context, classes, at)))
            scores = list(map(sum, zip(scores, *weights, strict=True)))
        all_scores.append(scores)
    return all_scores


def arc(left: Candidate, right: Candidate) -> str:
    """Name the meeting of two candidates.

    >>> arc(Candidate("心情", "sim1-tsing5"), Candidate("真", "tsin1"))
    '情tsing5真tsin1'
    """
    last, first = left.tailo.rpartition("-")[2], right.tailo.partition("-")[0]
    return f"{left.han[-1]}{last}{right.han[0]}{first}"


def best_path(
    listings: Sequence[Listing], scores: Sequence[list[float]], transitions: Mapping[str, float]
) -> list[int]:
    """Return the index of each word's chosen candidate (0 for a word that has none).

    Most words have one candidate in the beam, so the search runs only across
    stretches of close calls, pinned at each end by a settled word.
    """
    path = [0] * len(scores)
    stretch: dict[int, list[int]] = {}
    for at, word_scores in enumerate(scores):
        if len(word_scores) > 1:
            *_, second, best = sorted(word_scores)
            if second > best - BEAM:
                stretch[at] = [way for way, score in enumerate(word_scores) if score > best - BEAM]
                continue
            path[at] = word_scores.index(best)
        if stretch:
            _search(stretch, path, listings, scores, transitions)
            stretch = {}
    if stretch:
        _search(stretch, path, listings, scores, transitions)
    return path


def _search(
    stretch: Mapping[int, list[int]],
    path: list[int],
    listings: Sequence[Listing],
    scores: Sequence[list[float]],
    transitions: Mapping[str, float],
) -> None:
    neighbours = range(max(min(stretch) - 1, 0), min(max(stretch) + 2, len(path)))
    positions = [at for at in neighbours if scores[at]]
    first = positions[0]
    totals = {index: scores[first][index] for index in stretch.get(first, [path[first]])}
    pointers = []
    for at in positions[1:]:
        before, here = listings[at - 1].candidates, listings[at].candidates
        arrivals = {
            index: max(
                (total + transitions.get(arc(before[origin], here[index]), 0.0), origin)
                for origin, total in totals.items()
            )
            for index in stretch.get(at, [path[at]])
        }
        totals = {index: total + scores[at][index] for index, (total, _) in arrivals.items()}
        pointers.append(arrivals)

    chosen = max(totals, key=totals.__getitem__)
    for at in reversed(positions):
        path[at] = chosen
        if pointers:
            chosen = pointers.pop()[chosen][1]
