"""The `contextual_ranker` component."""

from spacy.tokens import Doc

from .annotate import annotate, beside_dates
from .candidate_generator import restore_candidates
from .component import Component
from .error_detector import stored_suspects
from .span_groups import drop_found_by_detector


class ContextualRanker(Component):
    follows_stage = True

    def __call__(self, doc: Doc) -> Doc:
        view = self.view(doc, begins_pass=False)
        with self.correctors.borrow() as corrector:
            suspects = stored_suspects(view, corrector, "contextual_ranker")
            restore_candidates(doc, suspects, corrector.stages.generator)
            found = view.in_source(corrector.decide([view], [suspects], self.settings)[0])
        drop_found_by_detector(doc)
        corrections = view.with_replacements(beside_dates(view, found))
        return annotate(view, corrections, self.make_doc, suspects=None, shielded=None, candidates=None)
