"""A pack's grammar, and one thread's use of it."""

from collections.abc import Container, Iterator, Sequence
from itertools import islice
from operator import itemgetter

from .._kernel import Passage
from ..packs.pack import GRAMMAR, Pack, built_in_languages, load_pack
from ..records import Correction
from ..settings import Settings
from ..text.passage import make_reader
from ..text.spelling import Style
from ..text.words import Vocabulary
from . import tagger
from .edits import Edit, Editor
from .features import Featurizer
from .patterns import Patterns
from .ranker import EditRanker, confidences, with_opinion
from .sentences import sentences
from .tagger import Tagger, Tagging
from .wording import Wording

_WORTH_REPORTING = 0.25

Group = tuple[list[Edit], list[list[float]]]  # the edits of one doubt, and their features


class Grammar:
    """The pack in use may be older than the tagger, or lack one. The built-in pack then lends its own."""

    def __init__(self, pack: Pack, source: Pack) -> None:
        with source.reading():
            table = source.table(GRAMMAR)[0]
            self.pack, self.tagger, self.ranker = source, Tagger(source), EditRanker(source)
            self.wording, self.tight_marks = Wording(source.lang, table["edits"]), table["tight_marks"]
            self.patterns = Patterns(pack, table)


def grammar_of(pack: Pack) -> Grammar | None:
    is_lent = tagger.FILE not in pack.files and pack.lang in built_in_languages()
    source = load_pack(pack.lang) if is_lent else pack
    return Grammar(pack, source) if tagger.FILE in source.files else None


class GrammarChecker:
    def __init__(self, grammar: Grammar, vocabulary: Vocabulary) -> None:
        self.grammar, self.vocabulary, self.reader = grammar, vocabulary, make_reader(vocabulary)
        self.tagging = Tagging(grammar.tagger, vocabulary)

    @property
    def size(self) -> int:
        return self.reader.size + 2 * len(self.tagging)

    def corrections(
        self, passage: Passage, style: Style, settings: Settings, groups: list[Group]
    ) -> list[Correction]:
        """Return a sentence's corrections, the surest first."""
        edits, found = [edit for edits, _ in groups for edit in edits], []
        log_odds = self.grammar.ranker.log_odds([row for _, rows in groups for row in rows])
        if settings.language_model:
            log_odds = with_opinion(settings.language_model, passage, edits, log_odds)
        supply = iter(log_odds)
        for group, _ in groups:
            chances = confidences(list(islice(supply, len(group))))
            if max(chances) >= min(settings.threshold, _WORTH_REPORTING):
                ranking = sorted(zip(chances, group, strict=True), key=itemgetter(0), reverse=True)
                found.append(self.grammar.wording.correction(passage, style, ranking))
        return sorted(found, key=lambda one: -one.confidence)


def proposals(
    tagging: Tagging,
    passage: Passage,
    corrected: Sequence[int],
    settled: Container[int] = (),
    shielded: Container[int] = (),
    wanted: set[int] | None = None,
) -> Iterator[list[Group]]:
    """Yield the edits of each sentence, or of each that has one of the `wanted` tokens."""
    words = passage.words
    doubted = [(one, tagging.doubts(words[one.start : one.stop], one.start)) for one in sentences(passage)]
    featurizer = Featurizer(passage, corrected, [one for _, doubts in doubted for one in doubts])
    for sentence, doubts in doubted:
        if doubts and (wanted is None or not wanted.isdisjoint(sentence)):
            editor = Editor(tagging, passage, sentence, shielded, settled)
            if groups := [edits for doubt in doubts if (edits := list(editor.edits(doubt)))]:
                yield [(edits, featurizer.rows(sentence, doubts, edits)) for edits in groups]
