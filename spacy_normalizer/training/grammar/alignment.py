"""Turn a corrected text into edits of single tokens."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from ..._kernel import BOUNDARY, FORM, MARK, WORD, Word
from ...evaluation.examples import Example
from ...grammar.tags import COMMA, DELETE, OTHER, SWAP, features_of
from ...text.passage import make_reader
from ...text.words import Vocabulary

KEEP, UNLABELLED = "", "<unlabelled>"
_REWRITE = 4  # so many edits in a row are a new phrase, and none of them is right alone
_MOST_MISSPELT = 3  # letters


class Token(NamedTuple):
    word: Word
    edit: str = KEEP  # or its replacement, or one of the edits without a word
    before: str = KEEP  # or the word that is missing before it


class Aligner:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary, self._reader = vocabulary, make_reader(vocabulary)

    def sentences(self, examples: Iterable[Example]) -> list[list[Token]]:
        """Return each sentence with its two boundaries, and with its misspellings already corrected."""
        found = []
        for tokens in map(self._tokens, examples):
            edges = [index for index, token in enumerate(tokens) if token.word.kind == BOUNDARY]
            for start, end in zip(edges[1::2], edges[2::2], strict=False):
                found.append([_respelt(self._vocabulary, token) for token in tokens[start : end + 1]])
        return found

    def _tokens(self, example: Example) -> list[Token]:
        """Return a token for each word of the text's passage."""
        passage, gold = self._reader.read([example.text, example.gold])
        words, meant = passage.words, [word for word in gold.words if word.kind != BOUNDARY]
        indices = [index for index, word in enumerate(words) if word.kind != BOUNDARY]
        typed = [words[index] for index in indices]
        indices.append(len(words) - 2)
        edits, missing = [KEEP] * len(words), [KEEP] * len(words)
        for start, end, first, last in _blocks([one.key for one in typed], [one.key for one in meant]):
            steps = self._steps(typed[start:end], meant[first:last])
            for offset, edit, is_insertion in steps:
                index, labels = indices[start + offset], missing if is_insertion else edits
                is_part = len(steps) >= _REWRITE or labels[index] != KEEP
                labels[index] = OTHER if is_part and edit != UNLABELLED else edit
        for index in indices if example.ignore else ():
            if example.is_ignored(passage.starts[index], passage.ends[index]):
                edits[index] = missing[index] = UNLABELLED
        return list(map(Token, words, edits, missing))

    def _steps(self, old: list[Word], new: list[Word]) -> list[tuple[int, str, bool]]:
        """Return the cheapest edits: each with its index in `old`, and whether it inserts before that."""
        is_pair = len(old) == 1 and len(new) == 2 and all(word.kind == WORD for word in old + new)
        if is_pair and Levenshtein.distance(old[0].key, new[0].key + new[1].key) <= 1:
            return [(0, f"{new[0].key} {new[1].key}", False)]
        best: dict[tuple[int, int], tuple[float, list[tuple[int, str, bool]]]] = {(0, 0): (0, [])}
        for i in range(len(old) + 1):
            for j in range(len(new) + 1):
                ways = []
                if i and j:
                    is_same = old[i - 1].key == new[j - 1].key
                    edit = new[j - 1].key if old[i - 1].kind == new[j - 1].kind == WORD else UNLABELLED
                    step = [] if is_same else [(i - 1, edit, False)]
                    ways.append((1, 1, 0 if is_same else self._cost(old[i - 1], new[j - 1]), step))
                if i:
                    ways.append(
                        (1, 0, 1, [(i - 1, DELETE if _is_learned(old[i - 1]) else UNLABELLED, False)])
                    )
                if j:
                    ways.append(
                        (0, 1, 1, [(i, new[j - 1].key if _is_learned(new[j - 1]) else UNLABELLED, True)])
                    )
                if i > 1 and j > 1 and _is_swap(old[i - 2 : i], new[j - 2 : j]):
                    ways.append((2, 2, 0.9, [(i - 2, SWAP, False)]))
                if ways:
                    back, left, cost, step = min(
                        ways, key=lambda way: best[i - way[0], j - way[1]][0] + way[2]
                    )
                    so_far, steps = best[i - back, j - left]
                    best[i, j] = so_far + cost, steps + step
        return best[len(old), len(new)][1]

    def _cost(self, old: Word, new: Word) -> float:
        if (old.kind == MARK) != (new.kind == MARK):
            return 2.5
        if old.lemma == new.lemma != 0 or Levenshtein.normalized_similarity(old.key, new.key) >= 0.6:
            return 0.7
        pack = self._vocabulary.pack
        return 1.2 if features_of(pack, old)["Pos"] == features_of(pack, new)["Pos"] else 1.8


def _blocks(old: list[str], new: list[str]) -> Iterator[tuple[int, int, int, int]]:
    """Yield the stretches that differ. A lone equal word does not part two, as it may have moved."""
    i = j = 0
    for block in Levenshtein.opcodes(old, new).as_matching_blocks():
        is_lone = block.size == 1 and (i, j) != (block.a, block.b)
        if not is_lone:
            if (i, j) != (block.a, block.b):
                yield i, block.a, j, block.b
            i, j = block.a + block.size, block.b + block.size


def _is_swap(old: list[Word], new: list[Word]) -> bool:
    return old[0].kind == old[1].kind == WORD and (old[0].key, old[1].key) == (new[1].key, new[0].key)


def _is_learned(word: Word) -> bool:
    return word.kind == WORD or word.key == COMMA


def _respelt(vocabulary: Vocabulary, token: Token) -> Token:
    word, edit, before = token
    is_word = edit.replace("'", "").isalpha()
    if word.level < FORM and is_word and Levenshtein.distance(word.key, edit) <= _MOST_MISSPELT:
        return Token(vocabulary[vocabulary.usual_form(edit)], KEEP, before)
    return token
