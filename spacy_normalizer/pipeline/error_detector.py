"""The `error_detector` component."""

from spacy.tokens import Doc

from .._kernel import PROTECTED, Suspects
from ..corrector import Corrector
from ..detect.marks import marks
from ..records import Correction
from ..rule_ids import is_skipped
from ..text.edits import OffsetMap, merged
from . import span_groups, store
from .annotate import annotate, beside_dates
from .component import Component
from .view import View


class ErrorDetector(Component):
    def __call__(self, doc: Doc) -> Doc:
        view = self.view(doc, begins_pass=not _joins_pass(doc))
        with self.correctors.borrow() as corrector:
            (suspects,) = corrector.detect([view])
            passage, marked = suspects.passage, marks(suspects)
        protected = [
            [passage.starts[place], passage.ends[place]]
            for place, word in enumerate(passage.words)
            if word.kind == PROTECTED or place in suspects.shielded
        ]
        doc = annotate(
            view,
            as_reports(view, marked),
            self.make_doc,
            suspects=[
                [passage.starts[place], fit]
                for place, fit in zip(suspects.places, suspects.fits, strict=True)
            ],
            shielded=protected,
            candidates=None,
        )
        to_doc, by_user = OffsetMap.to_corrected(store.written(doc)), span_groups.protected_by_user(doc)
        known = merged((span.start_char, span.end_char) for span in by_user)
        places = merged([*known, *(to_doc.span(*view.original_span(*place)) for place in protected)])
        found = [
            span_groups.covering(doc, *place, "protected", span_groups.FOUND_BY_DETECTOR)
            for place in sorted(set(places) - set(known))
        ]
        span_groups.put(doc, span_groups.PROTECTED, by_user + found)
        return doc


def _joins_pass(doc: Doc) -> bool:
    """Tell whether the Doc's latest pass has still to decide about words."""
    record = store.stored(doc)
    has_only_dates = all(correction.kind == "date" for correction in store.corrections_of(doc))
    return "suspects" in record or has_only_dates and "original" not in record and "earlier" not in record


def as_reports(view: View, marks: list[Correction]) -> list[Correction]:
    wanted = [mark for mark in marks if not is_skipped(mark, view.settings.skip)]
    return view.with_replacements(beside_dates(view, view.in_source(wanted)), applied=False)


def stored_suspects(view: View, corrector: Corrector, reader: str) -> Suspects:
    record = store.stored(view.doc)
    if "suspects" not in record:
        raise ValueError(
            f"`{reader}` needs `error_detector` to run before it. Or add `normalizer`, which is all in one."
        )
    ((passage, _),) = corrector.read([view])
    places = passage.places_by_start()
    if foreign := view.tokens_in(passage, view.in_other_language()):
        passage.excuse(foreign)
    suspects = Suspects(passage, [(places[start], fit) for start, fit in record["suspects"]])
    suspects.shield([places[start] for start, _ in record["shielded"]])
    return suspects
