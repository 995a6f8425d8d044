"""What the ranker knows of an edit."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate
from math import log

from .._kernel import FORM, LOWER, MARK, NGRAM_REACH, WORD, Passage, Word, unaccented
from ..packs.pack import Pack
from ..text.trigram_scores import log_probability
from .edits import ACTIONS, SWAPS, Edit
from .tagger import Doubt
from .tags import COMMA, features_of

_INFLECTIONS = ("Gender", "Number", "Person", "Tense", "VerbForm")
_COMPARED = ("trigram_gain", "cloze_gain")
FEATURES = (
    "odds", *_COMPARED, "cloze_fit", "doubt", "share", "unnamed_share",
    "action", "is_comma", "is_form", "is_accent", "is_homophone",
    *(f"changes_{name}" for name in _INFLECTIONS),
    "old_zipf", "new_zipf", "old_pos", "new_pos", "last_pos", "next_pos", "last_zipf", "next_zipf",
    "odd_neighbours", "rival_doubt", "words_before", "words_after", "sentence_errors", "sentence_error_rate",
    "sentence_zipf", "sentence_odd_share", "has_stop", "text_words", "text_error_rate",
    *(f"{name}_lead" for name in _COMPARED),
)  # fmt: skip
_TAGS = "PUNCT CCONJ SCONJ ADP PART DET PRON AUX VERB ADV ADJ NOUN PROPN NUM"
_PARTS_OF_SPEECH = {name: number for number, name in enumerate(_TAGS.split(), 1)}
_TEXT_REACH, _RIVAL_REACH = 100, 4  # tokens on either side
_USUAL_RATE, _USUAL_WORDS = 0.03, 15  # of errors, before a text has shown its own
_COMMON_ZIPF = 6


class Featurizer:
    """It counts as a text's errors those that have been `corrected` so far, and the tagger's `doubts`."""

    def __init__(self, passage: Passage, corrected: Sequence[int], doubts: Sequence[Doubt]) -> None:
        self._passage, self._pack = passage, passage.vocabulary.pack
        found = sorted([(token, 1.0) for token in corrected] + [(one.token, one.chance) for one in doubts])
        self._tokens = [token for token, _ in found]
        self._totals = [0.0, *accumulate(chance for _, chance in found)]

    def rows(self, sentence: range, doubts: list[Doubt], edits: list[Edit]) -> list[list[float]]:
        """Return a row for each edit of one doubt. `doubts` are all those of the sentence."""
        words, pack, doubt = self._passage.words, self._pack, edits[0].doubt
        token, errors = doubt.token, self._errors(sentence.start, sentence.stop) - doubt.chance
        rivals = [one.chance for one in doubts if one is not doubt and abs(one.token - token) <= _RIVAL_REACH]
        kept = 1.001 - doubt.chance * sum(edit.share for edit in edits)
        shared, rows = [errors, errors / len(sentence), *self._of_sentence(sentence)], []
        for edit, (cloze_gain, cloze_fit) in zip(edits, self._cloze_fits(edits), strict=True):
            end = token + len(edit.old)
            before, after = words[token - NGRAM_REACH : token], words[end : end + NGRAM_REACH]
            new, old = (log_probability(pack, before + middle + after) for middle in (edit.new, edit.old))
            rows.append(
                [
                    log(doubt.chance * edit.share / kept), new - old, cloze_gain, cloze_fit,
                    doubt.chance, edit.share, edit.unnamed_share, *_of_words(pack, edit),
                    _part_of_speech(pack, before[-1]), _part_of_speech(pack, after[0]),
                    before[-1].zipf, after[0].zipf, sum(map(_is_odd, before + after)), max(rivals, default=0),
                    token - sentence.start, sentence.stop - end, *shared,
                ]
            )  # fmt: skip
        for column in range(1, 1 + len(_COMPARED)):
            best = max(row[column] for row in rows)
            for row in rows:
                row.append(row[column] - best)
        return rows

    def _errors(self, start: int, stop: int) -> float:
        return self._totals[bisect_left(self._tokens, stop)] - self._totals[bisect_left(self._tokens, start)]

    def _of_sentence(self, sentence: range) -> list[float]:
        words = self._passage.words
        own = words[sentence.start : sentence.stop]
        zipfs = [word.zipf for word in own if word.kind == WORD] or [0.0]
        start, stop = max(2, sentence.start - _TEXT_REACH), min(len(words) - 2, sentence.stop + _TEXT_REACH)
        others = stop - start - len(own)
        errors = self._errors(start, sentence.start) + self._errors(sentence.stop, stop)
        rate = (errors + _USUAL_RATE * _USUAL_WORDS) / (others + _USUAL_WORDS)
        return [
            sum(zipfs) / len(zipfs),
            sum(map(_is_odd, own[1:])) / len(own),
            own[-1].kind == MARK,
            others,
            rate,
        ]

    def _cloze_fits(self, edits: list[Edit]) -> list[tuple[float, float]]:
        """Return each edit's gain, and the fit of what it writes. They share one run of the model."""
        doubt, cloze = edits[0].doubt, self._pack.cloze
        options = {
            tuple(words) for edit in edits if edit.action != SWAPS for words in (edit.old, edit.new) if words
        }
        fits: dict[tuple[Word, ...], float] = {}
        if cloze and options:
            after = doubt.token + (not doubt.is_gap)
            fits = dict(zip(options, cloze.fits(self._passage, doubt.token - 1, after, options), strict=True))
        pairs = [(fits.get(tuple(edit.old), 0), fits.get(tuple(edit.new), 0)) for edit in edits]
        return [(new - old, new) for old, new in pairs]


def _of_words(pack: Pack, edit: Edit) -> list[float]:
    old, new = (edit.old or edit.new)[0], (edit.new or edit.old)[0]
    before, after = features_of(pack, old), features_of(pack, new)
    return [
        ACTIONS.index(edit.action), old.key == COMMA, old is not new and old.lemma == new.lemma != 0,
        old is not new and unaccented(old.key) == unaccented(new.key),
        new.key in pack.rivals.get(old.key, ()),
        *[(name in after) + (before.get(name) != after.get(name)) * 2 for name in _INFLECTIONS],
        old.zipf, new.zipf, _part_of_speech(pack, old), _part_of_speech(pack, new),
    ]  # fmt: skip


def _part_of_speech(pack: Pack, word: Word) -> int:
    return _PARTS_OF_SPEECH.get(features_of(pack, word)["Pos"].partition("+")[0], 0)


def _is_odd(word: Word) -> bool:
    """Around names, figures, code and unknown words the models know least."""
    if word.kind != WORD:
        return word.token.startswith("_")
    return word.level < FORM or word.shape != LOWER and word.zipf < _COMMON_ZIPF
