"""The `candidate_generator` component."""

from spacy.tokens import Doc

from .._kernel import Candidate, Suspects
from ..detect.marks import marks
from ..limits import SUGGESTIONS_PER_WORD
from ..records import Suggestion
from ..sources.generator import Generator
from . import store
from .annotate import annotate
from .component import Component
from .error_detector import as_reports, stored_suspects


class CandidateGenerator(Component):
    follows_stage = True

    def __call__(self, doc: Doc) -> Doc:
        view = self.view(doc, begins_pass=False)
        with self.correctors.borrow() as corrector:
            suspects, generator = (
                stored_suspects(view, corrector, "candidate_generator"),
                corrector.stages.generator,
            )
            generator.generate([suspects])
            by_start = {
                suspects.passage.starts[place]: found
                for place, found in generator.candidates(suspects)
                if found
            }
            rows = [
                [start, [[one.key, one.origin.name, one.cost, one.before, one.after] for one in found]]
                for start, found in by_start.items()
            ]
            reports = [
                mark._replace(suggestions=_unranked(by_start.get(mark.start_char, [])))
                for mark in marks(suspects)
            ]
        return annotate(view, as_reports(view, reports), self.make_doc, candidates=rows)


def _unranked(candidates: list[Candidate]) -> tuple[Suggestion, ...]:
    """Until they are ranked, a suggestion's score is the chance of making this error for it."""
    allowed = [one for one in candidates if one.is_allowed][:SUGGESTIONS_PER_WORD]
    return tuple(Suggestion(one.text, 10**-one.cost, one.source) for one in allowed)


def restore_candidates(doc: Doc, suspects: Suspects, generator: Generator) -> None:
    record = store.stored(doc)
    if "candidates" not in record:
        raise ValueError("`contextual_ranker` needs `candidate_generator` to run before it.")
    places = suspects.passage.places_by_start()
    generator.restore(suspects, {places[start]: rows for start, rows in record["candidates"]})
