"""morphology.bin.gz: lemmas and their forms, word clusters, and the endings that inflect a word."""

from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy
from numpy.typing import NDArray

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
        start, end = self._heads.searchsorted((head, head + 1))
        return list(self._forms[start:end].tolist())

    def heads_of(self, form: int) -> list[int]:
        forms, heads = self._by_form
        start, end = forms.searchsorted((form, form + 1))
        return list(heads[start:end].tolist())

    def possible_lemmas(self, key: str) -> Iterator[str]:
        """Yield the strings of which the word would be a regular inflection."""
        for cut in range(1, len(key)):
            for base in self._endings.get(key[cut:], "").split():
                yield key[:cut] + base

    @cached_property
    def _by_form(self) -> tuple[NDArray[Any], NDArray[Any]]:
        order = self._forms.argsort(kind="stable")
        return self._forms[order], self._heads[order]
