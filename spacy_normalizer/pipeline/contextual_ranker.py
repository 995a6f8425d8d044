"""The `contextual_ranker` component."""

from spacy.tokens import Doc

from . import store
from .annotate import annotate, beside_dates
from .candidate_generator import stored_cases
from .component import Component
from .error_detector import stored_detection
from .parse import agreement_links


class ContextualRanker(Component):
    def __call__(self, doc: Doc) -> Doc:
        corrector = self.corrector
        passage = corrector.reader.read(store.original_text(doc))
        detection = stored_detection(doc, passage, "contextual_ranker")
        cases = stored_cases(doc, passage, corrector.generator)
        corrections = corrector.decide(passage, detection, cases, self.settings, agreement_links(doc))
        store.update(doc, suspects=None, shielded=None, candidates=None)
        doc.spans.pop("protected", None)
        return annotate(doc, beside_dates(doc, corrections), self.settings, self.nlp.make_doc)
