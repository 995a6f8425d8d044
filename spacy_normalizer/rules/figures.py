"""Letters that a scanner read for digits, where the rest of a number shows it."""

import re
from collections.abc import Iterator

from ..records import Correction
from ..text.reports import by_rule
from .rule import Scene

_DIGITS = str.maketrans("lIiOoSs", "1110088")
_MISREAD = re.compile(
    r"""
    (?<![^\s(£$€]) (?:
        l\d{1,3} | I\d{2,3} | i[7-9]?\d\d          # "I2" may be a label, and "i386" a name
      | [lI][6-9][lIOo]\d | [lI][6-9]\d[lIOo]
      | [1lI][Ss][\dOo]\d                        # a year; elsewhere an S is as often a 5
      | [1-9]\d*[lIOo]+\d+ | [1-9]\d*(?:O+|oo+)    # one o may be a degree sign
    ) (?![^\s.,;:)])(?![.,;:]\w)
    | (?<!\S) (?: l(?=st\b) | (?:[lIi]\d|[1lI][lI])(?=th\b) | [123][oO](?=th\b) )
    """,
    re.VERBOSE,
)


def mend_figures(scene: Scene) -> Iterator[Correction]:
    passage = scene.passage
    shielded = {passage.starts[place] for place in scene.shielded}
    for match in _MISREAD.finditer(passage.text):
        if match.start() not in shielded:
            text = match[0].translate(_DIGITS)
            yield by_rule("digits", passage.text, *match.span(), text, "ocr", 0.9, f"Misreading of “{text}”.")
