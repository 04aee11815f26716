"""The error that users are meant to read."""


class InputError(ValueError):
    """Something that the user can put right, said in both of the interface's languages."""

    def __init__(self, english: str, chinese: str = "") -> None:
        super().__init__(english)
        self.chinese = chinese or english
