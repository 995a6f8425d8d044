"""The `date_corrector` component."""

from collections.abc import Callable
from typing import Any

from spacy.language import Language
from spacy.tokens import Doc

from ..dates import find_dates, has_grammar
from ..records import Correction
from ..settings import Settings
from ..text.edits import outside
from . import store
from .annotate import annotate
from .component import Component


class DateCorrector(Component):
    uses_pack = False

    def __init__(
        self, nlp: Language, name: str, settings: Settings, scorer: Callable[..., Any] | None
    ) -> None:
        if not has_grammar(nlp.lang or ""):
            raise ValueError(
                f"There is no date grammar for the language {nlp.lang!r}. docs/dates.md tells how to add one."
            )
        super().__init__(nlp, name, settings, scorer)

    def __call__(self, doc: Doc) -> Doc:
        of_words = [correction for correction in store.corrections_of(doc) if correction.kind != "date"]
        corrections = with_dates(doc, store.original_text(doc), self.nlp.lang or "", of_words, self.settings)
        return annotate(doc, corrections, self.settings, self.nlp.make_doc)


def with_dates(
    doc: Doc, text: str, lang: str, of_words: list[Correction], settings: Settings
) -> list[Correction]:
    """Add the corrections of dates, dropping those of the words inside a date, and store the dates' spans."""
    dates = find_dates(text, lang) if has_grammar(lang) else []
    if not dates:
        return of_words
    spans = [(date.start, date.end) for date in dates]
    store.update(doc, dates=[list(span) for span in spans])
    found = [date.correction for date in dates if date.correction]
    of_dates = [one._replace(applied=one.applied and settings.applies(one)) for one in found]
    return sorted(of_dates + outside(of_words, spans))
