"""Ligatures and the long s, which a scanner reads faithfully and a search engine does not find."""

import re
from collections.abc import Iterator

from .._kernel import WORD
from ..records import Correction
from ..text.reports import by_rule
from ..text.spelling import LIGATURES
from .rule import Scene

_LIGATURE = re.compile(f"[{''.join(LIGATURES)}]")


def spell_out_ligatures(scene: Scene) -> Iterator[Correction]:
    passage = scene.passage
    if not _LIGATURE.search(passage.text):
        return
    for word, start, end in zip(passage.words, passage.starts, passage.ends, strict=True):
        typed = passage.text[start:end]
        if word.kind == WORD and (spelt := _LIGATURE.sub(lambda match: LIGATURES[match[0]], typed)) != typed:
            yield by_rule(
                "ligature",
                passage.text,
                start,
                end,
                spelt,
                "ocr",
                0.99,
                "A ligature or long s, in plain letters.",
            )
