"""The tone-sandhi board, and its worksheets."""

from flask import Blueprint, render_template

from lexicon.lessons.sandhi.arrows import ARROWS
from lexicon.lessons.sandhi.course import LESSONS
from lexicon.lessons.sandhi.phrase import Phrase
from lexicon.lessons.wording import TONE_NAMES, tone_number
from lexicon.phonology import Tone
from webapp.board_view import Board, BoardState, analyse
from webapp.parameters import Parameters
from webapp.presenting import audio_url
from webapp.word_view import SLOW_RATE

blueprint = Blueprint("sandhi", __name__)

WORKSHEET_CHARACTERS = 800


@blueprint.get("/sandhi")
def show() -> str:
    state = BoardState.of_request()
    phrase = state.phrase() if state.text else Phrase(())
    return render_template(
        "sandhi/show.html",
        state=state,
        board=Board(state, phrase) if phrase.written else None,
        unread=phrase.unread,
        lessons=LESSONS,
        neighbours=_neighbours(state),
        arrows={arrow.name: arrow for arrow in ARROWS},
        tones={
            tone.name.lower(): (tone_number(tone, state.romanization), TONE_NAMES[tone])
            for tone in Tone
        },
        audio_url=audio_url,
        slow_rate=SLOW_RATE,
    )


@blueprint.get("/sandhi/worksheet")
def worksheet() -> str:
    state = BoardState.of_request()
    words = Parameters.of_request().text("words", WORKSHEET_CHARACTERS, required=False)
    if words.strip():
        phrases = [analyse(line) for line in words.splitlines() if line.strip()]
    elif state.lesson:
        phrases = [Phrase.spelled(*example) for example in LESSONS[state.lesson].examples]
    else:
        phrases = [state.phrase()] if state.text else []
    return render_template(
        "sandhi/worksheet.html",
        state=state,
        words=words,
        boards=[Board(state, phrase) for phrase in phrases if phrase.written],
        unread=[text for phrase in phrases for text in phrase.unread],
        lessons=LESSONS,
    )


def _neighbours(state: BoardState) -> dict[str, str]:
    """The links to the lesson's examples before and after this one, for a clicker."""
    examples = LESSONS[state.lesson].examples if state.lesson else ()
    if (state.han, state.text) not in examples:
        return {}
    place = examples.index((state.han, state.text))
    around = {"previous": place - 1, "next": place + 1}
    return {
        name: state.example_link(*examples[index])
        for name, index in around.items()
        if 0 <= index < len(examples)
    }
