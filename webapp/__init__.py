"""The Ū-siann web application and command line."""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from webapp.app import create_app

__all__ = ["create_app"]


def __getattr__(name: str) -> Any:
    # Loaded on demand, so that the command line starts without Flask.
    if name == "create_app":
        from webapp.app import create_app

        return create_app
    raise AttributeError(name)
