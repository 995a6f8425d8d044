"""The `normalizer` component: the other four in one pass."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from spacy.language import Language
from spacy.tokens import Doc

from ..dates.engine import load_grammar
from ..records import Correction
from ..settings import Settings
from . import store
from .annotate import annotate
from .component import Component
from .date_corrector import with_dates
from .pages import Pages
from .view import View

_BATCH_TOKENS = 20_000


class Normalizer(Component):
    def __init__(
        self, nlp: Language, name: str, settings: Settings, scorer: Callable[..., Any] | None
    ) -> None:
        super().__init__(nlp, name, settings, scorer)
        load_grammar(nlp.lang or "")

    def __call__(self, doc: Doc) -> Doc:
        return self._annotated(*self._correct([doc])[0])

    def pipe(self, stream: Iterable[Doc], *, batch_size: int = 1000) -> Iterator[Doc]:
        for batch in _batches(stream, batch_size):
            try:
                results = self._correct(batch)
            except Exception:
                # Go again a Doc at a time, so that the error handler gets only the one at fault.
                yield from super().pipe(batch)
                continue
            for view, of_words in results:
                try:
                    yield self._annotated(view, of_words)
                except Exception as error:
                    self.get_error_handler()(self.name, self, [view.doc], error)

    def correct_pages(self, docs: Iterable[Doc]) -> list[Doc]:
        """Correct Docs as the pages of one document, so that each gains from what the others show."""
        if not (views := self._views(docs)):
            return []
        pages = Pages(views)
        with self.correctors.borrow() as corrector:
            (found,) = corrector.correct([pages], self.settings)
        return list(map(self._annotated, views, pages.shared_out(found)))

    def _views(self, docs: Iterable[Doc]) -> list[View]:
        return [self.view(doc, begins_pass="suspects" not in store.stored(doc)) for doc in docs]

    def _correct(self, docs: list[Doc]) -> list[tuple[View, list[Correction]]]:
        """Run each stage over all the Docs, which keeps its tables in the processor's cache."""
        views = self._views(docs)
        with self.correctors.borrow() as corrector:
            return list(zip(views, corrector.correct(views, self.settings), strict=True))

    def _annotated(self, view: View, of_words: list[Correction]) -> Doc:
        corrections, dates = with_dates(view, self.correctors.pack.lang, view.in_source(of_words))
        return annotate(view, view.with_replacements(corrections), self.make_doc, dates=dates, suspects=None)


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
