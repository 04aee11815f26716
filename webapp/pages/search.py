"""The search page, and browsing by subject."""

import math
from dataclasses import dataclass

from flask import Blueprint, abort, render_template

from lexicon.dictionary.results import Results
from webapp import limits
from webapp.parameters import Parameters
from webapp.services import services
from webapp.word_view import WordView

blueprint = Blueprint("search", __name__)
blueprint.add_app_template_global(WordView.of, "word_view")

PAGE_SIZE = 20
LAST_PAGE = 500


@dataclass(frozen=True)
class Paging:
    page: int

    @classmethod
    def of_request(cls) -> "Paging":
        return cls(Parameters.of_request().integer("page", 1, 1, LAST_PAGE))

    @property
    def offset(self) -> int:
        return (self.page - 1) * PAGE_SIZE

    def count(self, results: Results) -> int:
        return min(math.ceil(results.total / PAGE_SIZE), LAST_PAGE)


@blueprint.app_template_global()
def source_titles() -> dict[str, str]:
    return {source.name: source.title for source in services().dictionary.sources()}


@blueprint.get("/")
def show() -> str:
    query = Parameters.of_request().text("q", limits.QUERY_CHARACTERS, required=False).strip()
    dictionary = services().dictionary
    if not query:
        return render_template("search/home.html", dictionary=dictionary)
    paging = Paging.of_request()
    results = dictionary.search(query, PAGE_SIZE, paging.offset)
    return render_template("search/results.html", query=query, results=results, paging=paging)


@blueprint.get("/categories")
def categories() -> str:
    return render_template("search/categories.html", categories=services().dictionary.categories())


@blueprint.get("/categories/<path:name>")
def category(name: str) -> str:
    paging = Paging.of_request()
    results = services().dictionary.in_category(name, PAGE_SIZE, paging.offset)
    if not results.total:
        abort(404)
    return render_template("search/category.html", name=name, results=results, paging=paging)
