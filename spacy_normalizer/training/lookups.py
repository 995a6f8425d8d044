"""Lemmas and Brown clusters from spacy-lookups-data, for the languages that it has."""

from typing import Any

import srsly
from spacy.util import registry


def lemma_pairs(lang: str) -> list[tuple[str, str]]:
    """Return (form, lemma) pairs in lower case."""
    table = _table(lang, "lemma_lookup")
    return [
        (form.lower(), (lemma if isinstance(lemma, str) else lemma[0]).lower())
        for form, lemma in table.items()
    ]


def brown_clusters(lang: str) -> dict[str, int]:
    return {word: cluster for word, cluster in _table(lang, "lexeme_cluster").items() if cluster}


def _table(lang: str, name: str) -> dict[str, Any]:
    # spaCy's own loader hashes the keys, and the words themselves are needed here.
    if lang not in registry.lookups or name not in (paths := registry.lookups.get(lang)):
        return {}
    return dict(srsly.read_gzip_json(f"{paths[name]}.gz"))  # type: ignore[arg-type]
