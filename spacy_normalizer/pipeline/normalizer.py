"""The `normalizer` component: the other four in one pass."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from spacy.language import Language
from spacy.tokens import Doc

from ..dates.engine import load_grammar
from ..settings import Settings
from . import store
from .annotate import annotate
from .component import Component
from .date_corrector import with_dates
from .parse import agreement_links, names

_BATCH_TOKENS = 20_000


class Normalizer(Component):
    def __init__(
        self, nlp: Language, name: str, settings: Settings, scorer: Callable[..., Any] | None
    ) -> None:
        super().__init__(nlp, name, settings, scorer)
        load_grammar(nlp.lang or "")

    def __call__(self, doc: Doc) -> Doc:
        return self._correct([doc])[0]

    def pipe(self, stream: Iterable[Doc], *, batch_size: int = 1000) -> Iterator[Doc]:
        for batch in _batches(stream, batch_size):
            try:
                corrected: Iterable[Doc] = self._correct(batch)
            except Exception:
                # Go again a Doc at a time, so that the error handler gets only the one at fault.
                corrected = super().pipe(batch)
            yield from corrected

    def _correct(self, docs: list[Doc]) -> list[Doc]:
        """Run each stage over all the Docs, which keeps its tables in the processor's cache."""
        corrector, settings, lang = self.corrector, self.settings, self.corrector.pack.lang
        passages = [corrector.reader.read(store.original_text(doc)) for doc in docs]
        detections = list(map(corrector.detector.detect, passages, map(names, docs)))
        cases = list(map(corrector.generator.generate, passages, detections))
        of_words = [
            corrector.decide(passage, detection, found, settings, agreement_links(doc))
            for doc, passage, detection, found in zip(docs, passages, detections, cases, strict=True)
        ]
        return [
            annotate(doc, with_dates(doc, passage.text, lang, found, settings), settings, self.nlp.make_doc)
            for doc, passage, found in zip(docs, passages, of_words, strict=True)
        ]


def _batches(docs: Iterable[Doc], most: int) -> Iterator[list[Doc]]:
    batch, tokens = [], 0
    for doc in docs:
        batch.append(doc)
        tokens += len(doc)
        if len(batch) >= most or tokens >= _BATCH_TOKENS:
            yield batch
            batch, tokens = [], 0
    if batch:
        yield batch
