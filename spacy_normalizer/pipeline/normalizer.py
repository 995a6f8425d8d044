"""The `normalizer` component: the other four in one pass."""

from spacy.tokens import Doc

from . import store
from .annotate import annotate
from .component import Component
from .date_corrector import with_dates
from .parse import agreement_links, names


class Normalizer(Component):
    def __call__(self, doc: Doc) -> Doc:
        corrector, settings = self.corrector, self.settings
        passage = corrector.reader.read(store.original_text(doc))
        detection = corrector.detector.detect(passage, names(doc))
        cases = corrector.generator.generate(passage, detection)
        of_words = corrector.decide(passage, detection, cases, settings, agreement_links(doc))
        corrections = with_dates(doc, passage.text, corrector.pack.lang, of_words, settings)
        return annotate(doc, corrections, settings, self.nlp.make_doc)
