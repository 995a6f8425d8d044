"""morphology.bin.gz: lemmas and their forms, word clusters, and the endings that inflect a word."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path

import numpy

from .arrays import read_arrays


class Morphology:
    """Words are their numbers in the lexicon. Lemma and cluster 0 mean that none is known."""

    def __init__(self, path: Path, lexicon_size: int) -> None:
        header, arrays = read_arrays(path)
        self.lemmas = arrays["lemmas"].data
        self.clusters = arrays["clusters"].data
        self._endings: dict[str, str] = header["endings"]
        # Row i says that the word forms[i] inflects the word heads[i]; sorted by head.
        self._heads = numpy.cumsum(arrays["head_steps"], dtype=numpy.int64)
        self._forms = self._heads + arrays["form_steps"]
        if not len(self.lemmas) == len(self.clusters) == lexicon_size:
            raise ValueError("the lemmas do not match the lexicon")
        for numbers in self._heads, self._forms:
            if len(numbers) and not 0 <= numbers.min() <= numbers.max() < lexicon_size:
                raise ValueError("a paradigm has a word that does not exist")

    @property
    def has_paradigms(self) -> bool:
        return len(self._forms) > 0

    def forms_of(self, head: int) -> list[int]:
        return _beside(head, self._heads.data, self._forms.data)

    def heads_of(self, form: int) -> list[int]:
        return _beside(form, *self._by_form)

    def possible_lemmas(self, key: str) -> Iterator[str]:
        """Yield the strings of which the word would be a regular inflection."""
        for cut in range(1, len(key)):
            for base in self._endings.get(key[cut:], "").split():
                yield key[:cut] + base

    @cached_property
    def _by_form(self) -> tuple[memoryview, memoryview]:
        order = self._forms.argsort(kind="stable")
        return self._forms[order].data, self._heads[order].data


def _beside(key: int, sorted_keys: memoryview, values: memoryview) -> list[int]:
    return values[bisect_left(sorted_keys, key) : bisect_right(sorted_keys, key)].tolist()
