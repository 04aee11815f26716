"""Reading a request's parameters, from its query, its form or its JSON object."""

import json
import math
import re
from collections.abc import Iterable, Mapping
from typing import Any, TypeVar

from flask import request

from lexicon.errors import InputError

Choice = TypeVar("Choice", bound=str)
SURROGATE = re.compile("[\ud800-\udfff]")


class Parameters:
    """Each method returns a checked value, or raises an error that names the parameter."""

    def __init__(self, values: Mapping[str, Any]) -> None:
        self.values = values

    @classmethod
    def of_request(cls) -> "Parameters":
        if request.method != "POST":
            return cls(request.args)
        if request.mimetype == "multipart/form-data":
            return cls(request.args.to_dict() | request.form.to_dict())
        body = request.get_data()
        if request.mimetype == "application/x-www-form-urlencoded" and not body.startswith(b"{"):
            return cls(request.args.to_dict() | request.form.to_dict())
        return cls(request.args.to_dict() | _json_object(body))

    def text(self, name: str, limit: int, required: bool = True) -> str:
        value = self.values.get(name)
        if value is None and not required:
            return ""
        if value is None:
            raise InputError(f"`{name}` is missing: add it to the request", f"缺少參數 {name}")
        if not isinstance(value, str):
            raise InputError(f"`{name}` must be a string", f"{name} 必須是字串")
        if len(value) > limit:
            raise InputError(
                f"`{name}` has {len(value)} characters and the limit is {limit}: send less",
                f"文字有 {len(value)} 個字，上限是 {limit} 個字，請縮短或分段",
            )
        if SURROGATE.search(value):
            raise InputError(
                f"`{name}` holds half of a surrogate pair: send whole Unicode characters",
                f"{name} 含有不完整的 Unicode 字元",
            )
        return value

    def choice(self, name: str, choices: Iterable[Choice], default: Choice | None = None) -> Choice:
        """One of `choices`, which may be a StrEnum. The default is the first, unless given."""
        options = list(choices)
        value = self.values.get(name)
        if value is None or value == "":
            return default or options[0]
        if value not in options:
            listed = ", ".join(options)
            raise InputError(f"`{name}` must be one of: {listed}", f"{name} 只能是：{listed}")
        return options[options.index(value)]

    def number(self, name: str, default: float, lowest: float, highest: float) -> float:
        value = self.values.get(name)
        if value is None or value == "":
            return default
        try:
            number = math.nan if isinstance(value, bool) else float(value)
        except (TypeError, ValueError, OverflowError):
            number = math.nan
        if not lowest <= number <= highest:
            raise InputError(
                f"`{name}` must be a number from {lowest} to {highest}",
                f"{name} 必須是 {lowest} 到 {highest} 之間的數字",
            )
        return number

    def integer(self, name: str, default: int, lowest: int, highest: int) -> int:
        number = self.number(name, default, lowest, highest)
        if number != int(number):
            raise InputError(f"`{name}` must be a whole number", f"{name} 必須是整數")
        return int(number)

    def flag(self, name: str) -> bool:
        value = self.values.get(name)
        if value in (None, "", False, "0", "false"):
            return False
        if value in (True, "1", "true", "on"):
            return True
        raise InputError(f"`{name}` must be true or false", f"{name} 必須是 true 或 false")


def _json_object(body: bytes) -> dict[str, Any]:
    try:
        values = json.loads(body)
    except (ValueError, RecursionError):
        values = None
    if not isinstance(values, dict):
        raise InputError(
            'the request body must be a JSON object in UTF-8, such as {"text": "..."}',
            "請求內容必須是 UTF-8 的 JSON 物件",
        )
    return values
