"""Put messages, which are written in English, into a pack's own language."""

import re
from functools import cache

from ..packs.pack import GRAMMAR, load_pack

_FIELD = re.compile(r"\{(\w+)\}")


class Translator:
    """A message may be several sentences. Each is looked up alone, with anything in place of its {fields}."""

    def __init__(self, translations: dict[str, str]) -> None:
        self._pairs = sorted(translations.items(), key=lambda pair: -len(pair[0]))
        patterns = [_pattern(english, index) for index, (english, _) in enumerate(self._pairs)]
        self._any = re.compile("|".join(patterns) or "(?!)")

    def __call__(self, message: str) -> str:
        return self._any.sub(self._translated, message)

    def _translated(self, match: re.Match[str]) -> str:
        index = int(str(match.lastgroup)[1:])
        return _FIELD.sub(lambda field: match[f"{field[1]}{index}"], self._pairs[index][1])


def _pattern(message: str, index: int) -> str:
    parts = enumerate(_FIELD.split(message))
    body = "".join(f"(?P<{part}{index}>[^“”]+?)" if at % 2 else re.escape(part) for at, part in parts)
    return f"(?P<_{index}>{body})"


@cache
def translator(lang: str) -> Translator:
    return Translator(load_pack(lang).table(GRAMMAR)[0]["translations"])
