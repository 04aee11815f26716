"""Guarding against model files of another format."""

from pathlib import Path

from lexicon.errors import InputError


def check_version(path: Path, found: object, supported: int) -> None:
    if found != supported:
        raise InputError(
            f"{path.name} has format {found}, but this program reads format {supported}. "
            "Install the matching release, or train the model again.",
            f"{path.name} 的格式是第 {found} 版，本程式只能讀第 {supported} 版。"
            "請安裝相符的版本，或重新訓練模型。",
        )
