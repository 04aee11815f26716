"""What the views share in one worker. All that it holds can be made again from the home."""

from flask import current_app

from lexicon.dictionary import Dictionary
from webapp.audio.studio import Studio
from webapp.config import Config


class Services:
    def __init__(self, config: Config) -> None:
        self.config = config
        self.home = config.home
        self.dictionary = Dictionary.open(config.home)
        self.studio = Studio(config)


def services() -> Services:
    found: Services = current_app.extensions["usiann"]
    return found
