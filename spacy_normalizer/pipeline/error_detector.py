"""The `error_detector` component."""

from spacy.tokens import Doc

from ..corrector import unknown_word
from ..detect.bigrams import is_out_of_place
from ..detect.detector import Detection
from ..detect.letters import has_implausible_letters
from ..records import Correction
from ..text.chunks import PROTECTED
from ..text.passage import Passage
from ..text.words import COMPOUND
from . import store
from .annotate import annotate, beside_dates
from .component import Component
from .parse import names


class ErrorDetector(Component):
    def __call__(self, doc: Doc) -> Doc:
        corrector = self.corrector
        passage = corrector.reader.read(store.original_text(doc))
        suspects, shielded = corrector.detector.detect(passage, names(doc))
        protected = [
            place for place, word in enumerate(passage.words) if word.kind == PROTECTED or place in shielded
        ]
        store.update(
            doc,
            suspects=[[passage.starts[place], fit] for place, fit in suspects],
            shielded=[[passage.starts[place], passage.ends[place]] for place in protected],
            candidates=None,
        )
        marks = [mark for place, _ in suspects if (mark := self._mark(passage, place))]
        doc = annotate(doc, beside_dates(doc, marks), self.settings, self.nlp.make_doc)
        places = [
            doc.char_span(passage.starts[p], passage.ends[p], "protected", alignment_mode="expand")
            for p in protected
        ]
        doc.spans["protected"] = [span for span in places if span is not None]
        return doc

    def _mark(self, passage: Passage, place: int) -> Correction | None:
        """Show the suspects that are likely errors in themselves; most of the rest will prove right."""
        word, corrector = passage.words[place], self.corrector
        if (
            word.is_stray
            or word.level < COMPOUND
            and has_implausible_letters(corrector.pack.letters, word.key)
        ):
            return unknown_word(passage, place)
        if is_out_of_place(corrector.pack.lower, passage, place):
            return unknown_word(passage, place)._replace(
                kind="real_word", message="Unlikely in this context."
            )
        return None


def stored_detection(doc: Doc, passage: Passage, reader: str) -> Detection:
    record = store.stored(doc)
    if "suspects" not in record:
        raise ValueError(
            f"`{reader}` needs `error_detector` to run before it. Or add `normalizer`, which is all in one."
        )
    places = passage.places_by_start()
    suspects = [(places[start], fit) for start, fit in record["suspects"]]
    return Detection(suspects, {places[start] for start, _ in record["shielded"]})
