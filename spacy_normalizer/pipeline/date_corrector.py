"""The `date_corrector` component."""

from collections.abc import Callable
from typing import Any

from spacy.language import Language
from spacy.tokens import Doc

from ..dates.engine import has_grammar, read_dates
from ..engine.gate import pass_others
from ..records import Correction
from ..settings import Settings
from ..text.edits import extents, outside
from . import store
from .annotate import annotate
from .component import Component
from .view import View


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
        view = self.view(doc, begins_pass="dates" in store.stored(doc))
        corrections, dates = with_dates(view, self.nlp.lang or "", view.so_far())
        return annotate(view, view.with_replacements(corrections), self.make_doc, dates=dates)


def with_dates(
    view: View, lang: str, of_words: list[Correction]
) -> tuple[list[Correction], list[list[int]] | None]:
    """Add the corrections of dates, without those of the words in a date. Return the dates' spans too."""
    dates, unread = read_dates(view.text, lang) if has_grammar(lang) else ([], None)
    if unread:
        view.leave_unread(unread)
    if not dates:
        return of_words, None
    spans = sorted(view.source_span(date.start, date.end) for date in dates)
    found = [date.correction for date in dates if date.correction]
    of_dates = view.in_source(pass_others(view.text, found, view.settings))
    of_dates = outside(of_dates, view.in_other_language()) if of_dates else of_dates
    custom = [one for one in of_words if one.kind in ("custom", "encoding")]
    others = outside(of_dates + outside(of_words, spans), extents(custom))
    return sorted(custom + others), [list(span) for span in spans]
