"""A visitor's settings, kept in cookies so that pages are right without JavaScript."""

from dataclasses import dataclass

from flask import Flask, g, request
from werkzeug import Response

from lexicon.lessons.wording import SYSTEM_NAMES
from lexicon.phonology import Accent, System

# The first of each is the default.
CHOICES = {
    "lang": ("zh", "en"),
    "accent": tuple(accent.value for accent in Accent),
    "romanization": (System.TAILO.value, System.POJ.value, System.FORPA.value),
    "theme": ("auto", "light", "dark"),
}
COOKIE_SECONDS = 400 * 24 * 60 * 60  # the longest that browsers allow


@dataclass(frozen=True)
class Preferences:
    lang: str
    accent: Accent
    romanization: System
    theme: str


def preferences() -> Preferences:
    """The settings for this request. The address overrides a cookie, so links can carry them."""
    if "preferences" not in g:
        g.preferences = Preferences(
            lang=_chosen("lang") or _browser_language(),
            accent=Accent(_chosen("accent") or Accent.SOUTH),
            romanization=System(_chosen("romanization") or System.TAILO),
            theme=_chosen("theme") or "auto",
        )
    found: Preferences = g.preferences
    return found


def t(chinese: str, english: str) -> str:
    """The text in the visitor's language. The two stand together, so neither can go missing."""
    return chinese if preferences().lang == "zh" else english


def system_name(system: str) -> str:
    return t(*SYSTEM_NAMES[System(system)])


def remember(response: Response, name: str, value: str) -> None:
    path = request.script_root + "/"
    response.set_cookie(f"usiann-{name}", value, COOKIE_SECONDS, path=path, samesite="Lax")


def install(app: Flask) -> None:
    app.jinja_env.globals.update(t=t, preferences=preferences, system_name=system_name)
    app.after_request(_vary)


def _chosen(name: str) -> str | None:
    offered = (request.args.get(name), request.cookies.get(f"usiann-{name}"))
    return next((value for value in offered if value in CHOICES[name]), None)


def _browser_language() -> str:
    """Chinese, unless the browser asks for other languages only."""
    wanted = [language.split("-")[0].lower() for language in request.accept_languages.values()]
    return "en" if wanted and not {"zh", "nan", "*"} & set(wanted) else "zh"


def _vary(response: Response) -> Response:
    if "preferences" in g:
        response.vary.update(("Cookie", "Accept-Language"))
    return response
