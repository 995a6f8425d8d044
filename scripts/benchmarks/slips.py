"""Make a labelled set from clean text, with a random slip in one word of ten, after Luna-Ramírez."""

import json
import random
import re
from collections.abc import Iterable
from pathlib import Path

WORD = re.compile(r"(?<!\S)[^\W\d_]{2,}(?=[\s,.;:]|$)")


def write_slips(path: Path, lines: Iterable[str]) -> None:
    rng, lines = random.Random(0), list(lines)
    letters = sorted({letter for line in lines for letter in line if letter.islower() and letter.isascii()})

    def slip(match: re.Match[str]) -> str:
        word, at = match[0], rng.randrange(len(match[0]))
        if rng.random() > 0.1:
            return word
        return (
            word[:at] + rng.choice(("", rng.choice(letters), rng.choice(letters) + word[at])) + word[at + 1 :]
        )

    rows = (json.dumps({"text": WORD.sub(slip, line), "gold": line}, ensure_ascii=False) for line in lines)
    path.write_text("\n".join(rows) + "\n", "utf-8")
