from collections.abc import Callable
from typing import TypeVar

_Key = TypeVar("_Key")
_Value = TypeVar("_Value")

class Cache(dict[_Key, _Value]):
    def __init__(self, compute: Callable[[_Key], _Value], size: int = ...) -> None: ...
