"""What a document shows of its own state: whether it was misread, and whether it is spelt the old way."""

from functools import cached_property

from rapidfuzz.distance import Levenshtein

from .._kernel import FORM, LISTED, LISTED_WORDS, LOWER, WORD, ZIPF_OFFSET, Candidate, Word, decode_all
from ..limits import LONGEST_WORD
from ..packs.error_model import GAP
from ..text.halves import LINE_JOINS
from .rule import Scene

_CHEAPER_IF_SEVERAL = 0.6  # in -log10, for each edit
_SURE = 0.8
_WORDS_PER_MISREADING, _WORDS_PER_OLD_SPELLING = 300, 250
_LEAST_OLD_SPELLINGS, _MISREADINGS_PER_OLD_SPELLING = 2, 12
_SHORTEST_OLD, _LEAST_ZIPF, _LEAD, _LISTED_ZIPF = 4, 2.5, 0.5, 3.5
_BOUND, _WIDTH, _MOST = 10.5, 8, 3


class ScanEvidence:
    def __init__(self, scene: Scene) -> None:
        self._scene, self._passage, self._errors = scene, scene.passage, scene.error_model

    def explains(self, candidate: Candidate) -> bool:
        """Tell whether each change is one that scanners are known to make."""
        if (dearest := self._errors.dearest_misreading) is None:
            return True
        typed, meant = "".join([word.key for word in candidate.replaced]), candidate.key.replace(" ", "")
        origin, pieces = candidate.origin, GAP.join([word.key for word in candidate.replaced])
        if origin.name in (*LINE_JOINS, "long_s") or self._errors.pairs.get(typed, {}).get(meant, 0) > 1:
            return True
        if origin.kind == "join" and self._cost(pieces, meant) < dearest:
            return True  # as where a ligature was lost between the pieces
        cost = self._cost(typed, meant) if typed != meant else 0
        if cost < dearest:
            return True
        changes = [one for one in Levenshtein.opcodes(typed, meant).as_list() if one[0] != "equal"]
        size = sum(max(end - start, last - first) for _, start, end, first, last in changes)
        return size > 1 and cost < (dearest - _CHEAPER_IF_SEVERAL) * min(size, len(meant) // 2)

    def is_misread_elsewhere(self, token: int) -> bool:
        return len(self._misreadings) - (token in self._misreadings) >= self._enough_misreadings

    def modern_forms(self, token: int, proposed: str) -> list[str]:
        """Return what a word is an old spelling of. One in a dictionary counts only for what is proposed."""
        word, old = self._passage[token], self._errors.old_spellings
        if (
            old
            and proposed
            and word.level == LISTED
            and word.zipf < _LISTED_ZIPF
            and token not in self.old_spellings
        ):
            edits = old.with_doubtful if self.is_old else old.plain
            return [proposed] * (edits.costs(word.key, [proposed])[0] < _BOUND)
        return self.old_spellings.get(token, [])

    @cached_property
    def old_spellings(self) -> dict[int, list[str]]:
        """The tokens that may be old spellings, each with today's, the likeliest first."""
        if not self.is_old:
            return self._plainly_old
        return self._modernised(True) | self._plainly_old

    @cached_property
    def is_old(self) -> bool:
        passage, count = self._passage, len({self._passage[token].key for token in self._plainly_old})
        if "ſ" in passage.text:
            return True
        if count < _LEAST_OLD_SPELLINGS or len(self._plainly_old) < len(passage) / _WORDS_PER_OLD_SPELLING:
            return False
        return len(self._plainly_old) > len(self._scene.suspects.non_words()) / _MISREADINGS_PER_OLD_SPELLING

    @cached_property
    def _plainly_old(self) -> dict[int, list[str]]:
        return self._modernised(False)

    @cached_property
    def _enough_misreadings(self) -> int:
        return 1 + len(self._passage) // _WORDS_PER_MISREADING

    @cached_property
    def _misreadings(self) -> set[int]:
        """Enough sure ones for each to have enough others, if there are so many."""
        found = set[int]()
        for verdict in self._scene.verdicts:
            best, token = verdict.best, verdict.place
            is_garbled = len(best.replaced) > 1 or self._passage[token].level < FORM
            is_respelt = "".join([word.key for word in best.replaced if word.key != "-"]) != best.key.replace(
                " ", ""
            )
            if verdict.confidence > _SURE and is_garbled and is_respelt and token not in self.old_spellings:
                if self.explains(best):
                    found.add(token)
                if len(found) > self._enough_misreadings:
                    break
        return found

    def _cost(self, typed: str, meant: str) -> float:
        return self._errors.edits.costs(typed, [meant])[0] if len(typed) <= LONGEST_WORD else 99

    def _modernised(self, takes_doubtful: bool) -> dict[int, list[str]]:
        old, passage, shielded = self._errors.old_spellings, self._passage, self._scene.shielded
        if old is None:
            return {}
        unusual = [
            token for token in self._scene.suspects.places if _may_be_old(passage[token], takes_doubtful)
        ]
        keys = list({passage[token].key: None for token in unusual})
        edits = old.with_doubtful if takes_doubtful else old.plain
        searched = decode_all(edits, LISTED_WORDS, [(key, _BOUND) for key in keys], _WIDTH, _MOST, False)
        readings, found = dict(zip(keys, searched, strict=True)), {}
        for token in unusual:
            word = passage[token]
            least = max(_LEAST_ZIPF, word.zipf + _LEAD)
            is_name = word.shape != LOWER and not passage.is_initial(token) and not takes_doubtful
            if not is_name and (
                modern := [key for key, _, rarity in readings[word.key] if ZIPF_OFFSET - rarity > least]
            ):
                found[token] = modern
        whole = {
            token: [old.words[passage[token].key]]
            for token in passage.places_of(old.keys)
            if token not in shielded
        }
        return found | whole


def _may_be_old(word: Word, takes_doubtful: bool) -> bool:
    is_long = len(word.key) >= (2 if takes_doubtful else _SHORTEST_OLD)
    return is_long and word.kind == WORD and word.level < LISTED


def evidence_of(scene: Scene) -> ScanEvidence:
    if ScanEvidence not in scene.notes:
        scene.notes[ScanEvidence] = ScanEvidence(scene)
    evidence: ScanEvidence = scene.notes[ScanEvidence]
    return evidence
