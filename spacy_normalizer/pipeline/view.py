"""What a component reads of a Doc, and the way back from it.

A pass is one `normalizer`, or one row of stages. Its `source` is the input as the passes before it have
corrected it, and its `text` is the prose of that source, with its encoding repaired.
"""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import cached_property

from spacy.tokens import Doc

from .._kernel import BOUNDARY, Passage
from ..corrector import Text
from ..engine.gate import pass_others
from ..packs.pack import Pack
from ..records import OTHER_LANGUAGE, Correction, Unread
from ..settings import Settings
from ..text.edits import OffsetMap, apply, extents, inverted, merged, outside
from ..text.encoding_repairs import find_repairs
from ..text.markup import read_prose
from ..text.markup.layout import is_layout
from ..text.repaired import Repaired
from . import parse, store
from .replacements import table_of
from .span_groups import protected_by_user

Extent = tuple[int, int]


class View(Text):
    def __init__(
        self, doc: Doc, settings: Settings, lang: str, begins_pass: bool, pack: Pack | None = None
    ) -> None:
        """Without a pack, no encoding is repaired."""
        self.doc, self.settings, self.begins_pass = doc, settings, begins_pass
        self.original = store.original_text(doc)
        self.earlier = store.corrections_of(doc, "corrections" if begins_pass else "earlier")
        self.source = apply(self.original, self.earlier) if self.earlier else self.original
        self._prose = read_prose(self.source, settings.markup, lang) if settings.markup else None
        self.text = self._prose.text if self._prose else self.source
        self.unread = list(self._prose.unread) if self._prose else []  # at offsets in the source
        has_table = settings.replacements and not {"custom", "replacements"} & set(settings.skip)
        self._table = table_of(settings.replacements) if has_table else None
        self.protected = self._protected()
        self._repaired: Repaired | None = None
        self._repairs: list[Correction] = []  # of the source
        self._damaged: list[Extent] = []  # what is not repaired there, and so must be left alone
        if pack and (found := find_repairs(self.text, pack)):
            self._repair(found)
        self._listed = self._as_source(self._table.find(self.text)) if self._table else []

    def so_far(self) -> list[Correction]:
        """Return what the stages before this one have found in the source."""
        if self.begins_pass:
            return []
        found = store.corrections_of(self.doc, "latest" if self.earlier else "corrections")
        return [correction for correction in found if not is_layout(correction)]

    def places_left_alone(self, passage: Passage) -> list[int]:
        return self.tokens_in(passage, self.left_alone)

    @property
    def left_alone(self) -> list[Extent]:
        return self.protected + self._damaged + extents(self._listed)

    def tokens_in(self, passage: Passage, spans: list[Extent], at: int = 0) -> list[int]:
        """Return the indices of the tokens that touch spans of the source. The text begins `at` there."""
        if not spans:
            return []
        spans, places = merged(spans), []
        ends = [end for _, end in spans]
        for place in range(bisect_left(passage.starts, at), bisect_left(passage.starts, at + len(self.text))):
            if passage.words[place].kind != BOUNDARY:
                start, end = self.source_span(passage.starts[place] - at, passage.ends[place] - at)
                if (index := bisect_right(ends, start)) < len(spans) and spans[index][0] < end:
                    places.append(place)
        return places

    def names(self) -> list[Extent]:
        return [(self._in_text(start), self._in_text(end)) for start, end in parse.names(self.doc)]

    def confidences(self) -> Sequence[tuple[int, int, float]]:
        found = self._prose.confidences if self._prose else ()
        if self._repaired:
            return [(*self._repaired.forth.span(start, end), value) for start, end, value in found]
        return found

    def leave_unread(self, part: Unread) -> None:
        self.unread.append(Unread(*self.source_span(*part[:2]), *part[2:]))

    def in_other_language(self) -> list[Extent]:
        """Return the spans of the source that this pass has found to be in another language."""
        spans = [one[:2] for one in self.unread if one.reason == OTHER_LANGUAGE]
        if not self.begins_pass:
            stored = [one[:2] for one in store.unread(self.doc) if one.reason == OTHER_LANGUAGE]
            spans += [self._source_to_original.inverse().span(*span) for span in stored]
        return merged(spans)

    def in_source(self, corrections: list[Correction]) -> list[Correction]:
        """Carry corrections of the text over to the source, without those that the user's settings forbid."""
        if not self._table:
            return self._as_source(corrections)
        return outside(self._as_source(list(map(self._as_in_table, corrections))), extents(self._listed))

    def with_replacements(self, corrections: list[Correction], applied: bool = True) -> list[Correction]:
        """Add the user's replacements, and the repairs that no applied correction has taken in."""
        changes = [one for one in self._listed if one.replacement != one.original]
        if not changes and not self._repairs:
            return corrections
        others = outside(corrections, extents(changes))
        taken = merged(extents(changes + [one for one in others if one.applied]))
        repairs = outside(self._repairs, taken)
        added = sorted(changes + repairs)
        reported = added if applied else [one.withheld("not_ranked") for one in added]
        return sorted(reported + outside(others, extents(repairs)))

    def with_layout(self, corrections: list[Correction]) -> list[Correction]:
        return self._prose.with_layout(corrections) if self._prose else corrections

    def source_span(self, start: int, end: int) -> Extent:
        if self._repaired:
            start, end = self._repaired.back.span(start, end)
        return self._prose.source_span(start, end) if self._prose else (start, end)

    def original_span(self, start: int, end: int) -> Extent:
        return self._source_to_original.span(*self.source_span(start, end))

    def unread_in_original(self) -> list[Unread]:
        return [Unread(*self._source_to_original.span(*one[:2]), *one[2:]) for one in self.unread]

    def _repair(self, found: list[Correction]) -> None:
        """Go on with the repaired text. A repair that the markup or the user forbids is not made."""
        passed, made = pass_others(self.text, found, self.settings), []
        for repair in passed:
            for in_source in self._as_source([repair]):
                self._repairs.append(in_source)
                made += [repair] * in_source.applied
        self._repairs.sort()
        self._damaged = merged(self.source_span(*one[:2]) for one in outside(found, extents(made)))
        if made:
            self._repaired = Repaired(self.text, made)
            self.text = self._repaired.text

    def _as_source(self, corrections: list[Correction]) -> list[Correction]:
        corrections = self._repaired.carry_back(corrections) if self._repaired else corrections
        corrections = self._prose.in_source(corrections) if self._prose else corrections
        return outside(corrections, self.protected) if self.protected else corrections

    def _as_in_table(self, correction: Correction) -> Correction:
        """Do not mend a word into one that the user's table replaces."""
        assert self._table
        if correction.replacement == correction.original:
            return correction
        suggestions = tuple(
            one._replace(text=apply(one.text, self._table.find(one.text))) for one in correction.suggestions
        )
        replacement = apply(correction.replacement, self._table.find(correction.replacement))
        changed = correction._replace(replacement=replacement, suggestions=suggestions)
        return changed.withheld("no_replacement") if replacement == correction.original else changed

    def _protected(self) -> list[Extent]:
        if not (self.earlier or self.settings.ignore or self.doc.spans):
            return []
        spans = [self._doc_to_source(span.start_char, span.end_char) for span in protected_by_user(self.doc)]
        spans += [
            match.span() for pattern in self.settings.ignore for match in re.finditer(pattern, self.source)
        ]
        spans += extents(one for one in inverted(self.earlier) if one.kind == "custom")
        return merged(spans)

    def _in_text(self, doc_offset: int) -> int:
        offset = self._doc_to_source(doc_offset, doc_offset)[0]
        offset = self._prose.offset_of(offset) if self._prose else offset
        return self._repaired.forth.span(offset, offset)[0] if self._repaired else offset

    def _doc_to_source(self, start: int, end: int) -> Extent:
        for step in self._steps_from_doc:
            start, end = step.span(start, end)
        return start, end

    @cached_property
    def _steps_from_doc(self) -> list[OffsetMap]:
        written = store.written(self.doc)
        if written == [correction for correction in self.earlier if correction.applied]:
            return []
        return [OffsetMap.to_corrected(written).inverse(), OffsetMap.to_corrected(self.earlier)]

    @cached_property
    def _source_to_original(self) -> OffsetMap:
        return OffsetMap.to_corrected(self.earlier).inverse()
