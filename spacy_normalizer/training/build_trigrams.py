"""Write the lower-case trigrams as the hash tables that ext/scoring/trigrams.pxd describes."""

from pathlib import Path

import numpy

from .._kernel import BACKOFF_BITS, LOG_BITS, SCATTER
from ..packs.arrays import write_arrays
from ..packs.lexicon import Lexicon
from ..packs.ngrams import TRIGRAMS, remove_model
from .kneser_ney import Array, Order, prune

_ENTRIES_PER_BUCKET = 12  # at most, on average
_ENTRY_BITS = 32


def write_trigrams(folder: Path, orders: list[Order], tokens: list[str], budget: int | None) -> None:
    unigrams, bigrams, trigrams = prune(orders, budget)
    if len(tokens) >> (_ENTRY_BITS - LOG_BITS - BACKOFF_BITS) or len(bigrams.word) >> (
        _ENTRY_BITS - LOG_BITS
    ):
        raise ValueError("The trigram model is too large for its table; lower its vocabulary or its budget")
    listings = map(Lexicon(folder / "lexicon.bin").listing, tokens)
    numbers = numpy.array([listing.number if listing else -1 for listing in listings])
    ranking = numbers.argsort(kind="stable")
    indices = ranking.argsort()
    (bigram_logs, logs), (backoff_values, backoffs) = (
        _quantised(bigrams.logs, LOG_BITS),
        _quantised(bigrams.backoffs, BACKOFF_BITS),
    )
    contexts = indices[bigrams.prefix]
    bigram_starts, order = _buckets(contexts, indices[bigrams.word], len(tokens))
    bigram_entries = ((contexts << BACKOFF_BITS | backoffs) << LOG_BITS | logs)[order]
    trigram_logs, logs = _quantised(trigrams.logs, LOG_BITS)
    contexts = order.argsort()[trigrams.prefix]
    trigram_starts, order = _buckets(contexts, indices[trigrams.word], len(tokens))
    whole = {
        "numbers": numpy.sort(numbers[numbers >= 0]),
        "bigram_starts": bigram_starts,
        "bigram_entries": bigram_entries,
        "trigram_starts": trigram_starts,
        "trigram_entries": (contexts << LOG_BITS | logs)[order],
    }
    real = {
        "unigrams": numpy.stack([unigrams.logs, unigrams.backoffs], 1)[ranking],
        "backoffs": backoff_values,
        "bigram_logs": bigram_logs,
        "trigram_logs": trigram_logs,
    }
    arrays = {name: values.astype(numpy.uint32) for name, values in whole.items()}
    # Rounder numbers compress better.
    arrays |= {name: ((values * 1024).round() / 1024).astype(numpy.float32) for name, values in real.items()}
    remove_model(folder, "lower")
    write_arrays(folder / TRIGRAMS, {"unlisted": [tokens[i] for i in numpy.flatnonzero(numbers < 0)]}, arrays)


def _quantised(values: Array, bits: int) -> tuple[Array, Array]:
    """Return evenly spaced levels, of which 0 is one, and each value's nearest."""
    least, most = values.min(initial=0), values.max(initial=0)
    step = (most - least) / ((1 << bits) - 2) or 1
    lowest = round(least / step)
    return (numpy.arange(1 << bits) + lowest) * step, (values / step).round().astype(numpy.int64) - lowest


def _buckets(contexts: Array, tokens: Array, token_count: int) -> tuple[Array, Array]:
    """Return where each bucket starts, and the order in which the n-grams lie."""
    count = 1 << (max(token_count, len(tokens) // _ENTRIES_PER_BUCKET) - 1).bit_length()
    buckets = ((contexts * SCATTER % (1 << _ENTRY_BITS) >> 8) + tokens) % count
    return numpy.r_[0, numpy.bincount(buckets, minlength=count).cumsum()], numpy.lexsort((contexts, buckets))
