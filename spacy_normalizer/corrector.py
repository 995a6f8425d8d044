"""From texts to corrections: the stages in order. Private; it knows nothing of spaCy."""

from collections.abc import Iterable, Iterator, Sequence

from ._kernel import BOUNDARY, Passage, Suspects, Verdict
from .detect.budget import first_beyond_budget
from .detect.other_languages import ForeignFinder
from .detect.shields import in_names
from .engine.gate import Ranking, pass_words
from .engine.rereading import reread
from .engine.settling import may_change_again, suspects_after
from .grammar.checker import GrammarChecker
from .profiles import Profile, Ranked
from .rank.describe import Describer
from .rank.engine_confidence import Confidences
from .rank.ranker import Ranker
from .rank.second_opinion import SecondOpinion
from .records import OTHER_LANGUAGE, Correction, Unread
from .rules.rule import Scene
from .settings import Settings
from .stages import Stages
from .text.edits import compose

# Below this confidence a doubt about a real word or a name is not even reported.
_WORTH_REPORTING = 0.15


class Text:
    """What to correct. A subclass tells what else is known of it."""

    text: str

    def places_left_alone(self, passage: Passage) -> list[int]:
        return []

    def names(self) -> Iterable[tuple[int, int]]:
        return ()

    def confidences(self) -> Confidences:
        """Return those of the OCR engine that read it."""
        return ()

    def leave_unread(self, part: Unread) -> None:
        """Hear of a part that will not be checked."""


class Corrector:
    """It serves one thread at a time."""

    def __init__(
        self, profile: Profile, stages: Stages, ranker: Ranker, checker: GrammarChecker | None
    ) -> None:
        self.profile, self.stages, self.ranker, self.checker = profile, stages, ranker, checker
        self._foreign = ForeignFinder(self.stages.vocabulary, profile.medium)

    @property
    def size(self) -> int:
        return self.stages.size + (self.checker.size if self.checker else 0)

    def correct(self, texts: Sequence[Text], settings: Settings) -> list[list[Correction]]:
        batch = self.detect(texts)
        self.stages.generator.generate(batch)
        return self.decide(texts, batch, settings)

    def read(self, texts: Sequence[Text]) -> list[tuple[Passage, list[int]]]:
        """Return each passage and its places that are left alone. Known words there are still context."""
        passages = self.stages.reader.read([text.text for text in texts])
        read = [
            (passage, text.places_left_alone(passage)) for text, passage in zip(texts, passages, strict=True)
        ]
        for passage, places in read:
            if places:
                passage.excuse(places)
        return read

    def detect(self, texts: Sequence[Text]) -> list[Suspects]:
        read = self.read(texts)
        batch = self.stages.detector.detect([passage for passage, _ in read])
        for text, (passage, places), suspects in zip(texts, read, batch, strict=True):
            suspects.shield(places + in_names(passage, text.names()))
        return [self._readable(text, suspects) for text, suspects in zip(texts, batch, strict=True)]

    def _readable(self, text: Text, suspects: Suspects) -> Suspects:
        """Leave out what is in another language, and what lies beyond the work limit."""
        passage, medium = suspects.passage, self.profile.medium
        if stretches := self._foreign.stretches(suspects):
            for tokens in stretches:
                start, end = passage.starts[tokens[0]], passage.ends[tokens[-1]]
                text.leave_unread(Unread(start, end, OTHER_LANGUAGE, "This is in another language."))
            foreign = [token for tokens in stretches for token in tokens if passage[token].kind != BOUNDARY]
            passage.excuse(foreign)  # or their words would make the rest of the text look careless
            shielded, (suspects,) = suspects.shielded, self.stages.detector.detect([passage])
            suspects.shield([*shielded, *foreign])
        if (first := first_beyond_budget(suspects, medium)) is not None:
            suspects.shield(
                [token for token in range(first, len(passage)) if passage[token].kind != BOUNDARY]
            )
            message = "The text has too many errors to check them all. Split it up."
            text.leave_unread(Unread(passage.starts[first], len(passage.text), "work_limit", message))
        return suspects

    def decide(
        self, texts: Sequence[Text], batch: list[Suspects], settings: Settings
    ) -> list[list[Correction]]:
        """Return each text's sorted, disjoint corrections, given its suspects with their candidates."""
        found = self._pass(texts, batch, settings)
        reader, detector = self.stages.reader, self.stages.detector
        indices, latest = list(range(len(texts))), list(found)
        for _ in range(self.profile.passes - 1):
            if not (unsettled := [at for at, made in enumerate(latest) if may_change_again(made)]):
                break
            indices = [indices[at] for at in unsettled]
            batch = [suspects_after(reader, detector, batch[at], latest[at]) for at in unsettled]
            self.stages.generator.generate(batch)
            latest = self._pass([Text()] * len(batch), batch, settings)
            for index, made in zip(indices, latest, strict=True):
                if any(one.applied for one in made):
                    found[index] = compose(texts[index].text, found[index], made)
        return found

    def _pass(
        self, texts: Sequence[Text], batch: list[Suspects], settings: Settings
    ) -> list[list[Correction]]:
        opinion = SecondOpinion(settings.language_model) if settings.language_model else None
        contexts, least = self.stages.shortlister.shortlist(batch), min(settings.threshold, _WORTH_REPORTING)
        ranked, found = self.ranker.rank(contexts, least, opinion, [text.confidences() for text in texts]), []
        for suspects, verdicts in zip(batch, ranked, strict=True):
            scene = Scene(suspects, settings, self.profile.medium, self.stages.error_model, verdicts)
            layers = (
                self._worded(scene, verdicts) if isinstance(rule, Ranked) else rule(scene)
                for rule in self.profile.rules
            )
            passed = pass_words(scene, layers, self.profile.guards)
            found.append(reread(scene, passed, self.checker) if self.checker else passed)
        return found

    def _worded(self, scene: Scene, verdicts: list[Verdict]) -> Iterator[Ranking]:
        least, describer = min(scene.settings.threshold, _WORTH_REPORTING), None
        for verdict in verdicts:
            if verdict.confidence >= least or scene.passage[verdict.place].is_non_word:
                describer = describer or Describer(scene.passage, self.profile.medium)
                correction = describer.describe(verdict)
                for revise in self.profile.revisions:
                    correction = revise(scene, verdict.place, verdict.best, correction)
                yield Ranking(correction, verdict.place, verdict.best)
