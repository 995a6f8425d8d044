from typing import Any

class TokenTexts:
    size: int  # in letters
    def join(self, tokens: Any, strings: Any) -> str: ...
