"""The `candidate_generator` component."""

from spacy.tokens import Doc

from ..candidates.candidate import Case
from ..candidates.generator import Generator
from ..limits import SUGGESTIONS_PER_WORD
from ..records import Suggestion
from ..text.passage import Passage
from . import store
from .annotate import annotate
from .component import Component
from .error_detector import stored_detection


class CandidateGenerator(Component):
    def __call__(self, doc: Doc) -> Doc:
        corrector = self.corrector
        passage = corrector.reader.read(store.original_text(doc))
        cases = corrector.generator.generate(passage, stored_detection(doc, passage, "candidate_generator"))
        by_start = {passage.starts[place]: [one for one in found if one.text] for place, found in cases}
        rows = [
            [passage.starts[place], [[c.key, c.source, c.cost, c.before, c.after] for c in found]]
            for place, found in cases
        ]
        store.update(doc, candidates=rows)
        marks = []
        for mark in store.corrections_of(doc):
            # Until they are ranked, a suggestion's score is the chance of making this error for it.
            found = by_start.get(mark.start_char, []) if mark.kind != "date" else []
            suggestions = tuple(Suggestion(one.text, 10**-one.cost, one.origin) for one in found)
            marks.append(mark._replace(suggestions=suggestions[:SUGGESTIONS_PER_WORD] or mark.suggestions))
        return annotate(doc, marks, self.settings, self.nlp.make_doc)


def stored_cases(doc: Doc, passage: Passage, generator: Generator) -> list[Case]:
    record = store.stored(doc)
    if "candidates" not in record:
        raise ValueError("`contextual_ranker` needs `candidate_generator` to run before it.")
    places, cases = passage.places_by_start(), []
    for start, rows in record["candidates"]:
        place = places[start]
        candidates = [
            generator.candidate(key, source, cost, passage.words[place - before : place + after + 1], before)
            for key, source, cost, before, after in rows
        ]
        cases.append(Case(place, candidates))
    return cases
