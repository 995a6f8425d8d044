"""The findings in one version of an open document, and the edits that fix them."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...pipeline.streaming import LONE_RETURN
from ...records import OTHER_LANGUAGE, Correction, Unread
from ...text.edits import merged, outside
from ...text.markup import read_prose
from ..choices import Setup
from ..files.marks import Marks
from ..files.source import split_lines
from .paragraphs import Paragraphs, Span


class Finding(NamedTuple):
    correction: Correction  # of the document as it is written
    as_read: Correction  # of its prose


class Analysis:
    """The markup is parsed whole, as one fence changes what follows it. Then only the prose is corrected."""

    def __init__(self, text: str, setup: Setup, paragraphs: Paragraphs) -> None:
        self.text, settings, source = text, setup.settings, LONE_RETURN.sub("\n", text)
        spared = _spared(source, settings.ignore)
        self._prose = prose = read_prose(source, settings.markup, setup.lang) if settings.markup else None
        if prose is None:
            corrections, self.unread = paragraphs.check(source, spared)
            self.findings = [Finding(one, one) for one in outside(corrections, spared)]
            return
        in_prose = merged((prose.offset_of(start), prose.offset_of(end)) for start, end in spared)
        corrections, unread = paragraphs.check(prose.text, in_prose)
        self.findings = sorted(
            Finding(written, one)
            for one in corrections
            for written in outside(prose.in_source([one]), spared)
        )
        self.unread = [Unread(*prose.source_span(*one[:2]), *one[2:]) for one in unread]
        self.unread += (
            one
            for one in prose.unread
            if one.reason != OTHER_LANGUAGE and not any(a <= one.start_char < b for a, b in spared)
        )

    def edits(self, corrections: Iterable[Correction]) -> list[Correction]:
        """Return the changes to make, with those of underlines and padding. One with no room is left out."""
        chosen = [one._replace(applied=True, reason="") for one in corrections]
        return [one for one in (self._prose.with_layout(chosen) if self._prose else chosen) if one.applied]


def _spared(source: str, patterns: Sequence[str]) -> list[Span]:
    marks = Marks()
    size = sum(map(len, marks.watch(split_lines(source))))
    ignored = [match.span() for pattern in patterns for match in re.finditer(pattern, source)]
    return merged(marks.take(0, size) + ignored)
