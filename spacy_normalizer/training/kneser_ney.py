"""Estimate interpolated modified Kneser-Ney models, prune them to a size, and write them for KenLM."""

import shutil
import subprocess
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import numpy
from numpy.typing import NDArray

from .._kernel import END, START, UNKNOWN_TOKEN
from ..packs.ngrams import remove_model
from .corpus import END_ID, START_ID

Array = NDArray[Any]
SPECIAL_TOKENS = [START, END, UNKNOWN_TOKEN]


def _nothing() -> Array:
    return numpy.zeros(0)


@dataclass
class Order:
    """The n-grams of one length. `prefix` and `suffix` index the order below."""

    word: Array
    prefix: Array
    suffix: Array
    count: Array
    weight: Array  # the mean weight of the text in which each occurs
    at_start: Array
    probability: Array = field(default_factory=_nothing)
    usefulness: Array = field(default_factory=_nothing)


class Pruned(NamedTuple):
    """The n-grams of one length that a model keeps. `prefix` indexes those kept of the length below."""

    word: Array
    prefix: Array
    logs: Array
    backoffs: Array  # the longest have none


def estimate(
    stream: Array, weights: Array, size: int, order: int, count_contexts: bool = True
) -> list[Order]:
    """Estimate from tokens numbered below `size`, with SPECIAL_TOKENS first.

    Without `count_contexts` the lower orders count uses, which serves a hard-pruned model better.
    """
    orders = _count(stream, weights, size, order)
    below = numpy.full(1, 1 / (size - 1))
    for index, grams in enumerate(orders):
        count = grams.count.copy()
        if count_contexts and index + 1 < order:
            contexts = numpy.bincount(orders[index + 1].suffix, minlength=len(count))
            count = numpy.where(grams.at_start, count, contexts)
        if index == 0:
            count[START_ID] = 0
        discount = _discounts(count)[numpy.minimum(count, 3)]
        total = numpy.bincount(grams.prefix, grams.weight * count)[grams.prefix]
        spare = numpy.bincount(grams.prefix, grams.weight * discount)[grams.prefix]
        backed_off = spare / total * below[grams.suffix]
        below = grams.probability = grams.weight * (count - discount) / total + backed_off
        grams.usefulness = grams.weight * (grams.count - discount) * numpy.log(grams.probability / backed_off)
    return orders


def _count(stream: Array, weights: Array, size: int, order: int) -> list[Order]:
    count, zeros = numpy.bincount(stream, minlength=size), numpy.zeros(size, numpy.int64)
    weight = numpy.bincount(stream, weights, size) / numpy.maximum(count, 1)
    orders = [Order(numpy.arange(size), zeros, zeros, count, weight, numpy.arange(size) == START_ID)]
    gram_at, keys_below = stream, numpy.arange(size)
    levels = numpy.unique(weights)
    for length in range(2, order + 1):
        places = numpy.flatnonzero((gram_at[:-1] >= 0) & (stream[length - 2 : -1] != END_ID))
        keys = gram_at[places].astype(numpy.int64) * size + stream[places + length - 1]
        if length < order:
            keys, places = _sorted_with(keys, places)
            seen_weights = weights[places]
        else:
            keys, ranks = _sorted_with(keys, levels.searchsorted(weights[places]))
            seen_weights = levels[ranks]
        firsts = numpy.flatnonzero(numpy.diff(keys, prepend=-1))
        count, below, keys = numpy.diff(firsts, append=len(keys)), orders[-1], keys[firsts]
        weight = numpy.add.reduceat(seen_weights, firsts, dtype=numpy.float64) / count
        prefix, word = numpy.divmod(keys, size)
        suffix = word if length == 2 else keys_below.searchsorted(below.suffix[prefix] * size + word)
        orders.append(Order(word, prefix, suffix, count, weight, below.at_start[prefix]))
        if length < order:
            gram_at, keys_below = numpy.full(len(gram_at) - 1, -1, numpy.int32), keys
            gram_at[places] = numpy.arange(len(keys), dtype=numpy.int32).repeat(count)
    return orders


def _sorted_with(keys: Array, values: Array) -> tuple[Array, Array]:
    """Sort keys and their values. Packed into one number, they sort several times as fast."""
    bits = int(values.max(initial=0)).bit_length()
    if int(keys.max(initial=0)).bit_length() + bits > 63:
        ranking = keys.argsort()
        return keys[ranking], values[ranking]
    packed = keys << bits | values
    packed.sort()
    return packed >> bits, packed & (1 << bits) - 1


def _discounts(count: Array) -> Array:
    """Return Chen and Goodman's discounts for the counts 0 to 3, or fixed ones where they are undefined."""
    having = numpy.bincount(numpy.minimum(count, 5), minlength=6)
    if having[1:5].all():
        scale = having[1] / (having[1] + 2 * having[2])
        discounts = [k - (k + 1) * scale * having[k + 1] / having[k] for k in (1, 2, 3)]
        if all(0 < discount < k for k, discount in enumerate(discounts, 1)):
            return numpy.array([0, *discounts])
    return numpy.array([0, 0.5, 1, 1.5])


def _survivors(orders: list[Order], budget: int | None) -> list[Array]:
    """Mark about `budget` of the longer n-grams, those that change the model most, and their parts."""
    usefulness = numpy.concatenate([grams.usefulness for grams in orders[1:]])
    least = -numpy.inf
    if budget is not None and budget < len(usefulness):
        least = numpy.partition(usefulness, -budget)[-budget]
    kept = [grams.usefulness > least for grams in orders]
    kept[0][:] = True
    for index in range(len(orders) - 1, 1, -1):
        kept[index - 1][orders[index].prefix[kept[index]]] = True
        kept[index - 1][orders[index].suffix[kept[index]]] = True
    return kept


def prune(orders: list[Order], budget: int | None) -> list[Pruned]:
    kept, pruned = _survivors(orders, budget), []
    for index, (grams, keep) in enumerate(zip(orders, kept, strict=True)):
        logs, prefix = numpy.log10(grams.probability[keep]).clip(max=0), grams.prefix[keep]
        if index:
            prefix = (kept[index - 1].cumsum() - 1)[prefix]
        else:
            logs[START_ID] = 0  # so that one query can run across a sentence boundary
        is_longest = index + 1 == len(orders)
        backoffs = _nothing() if is_longest else _backoffs(grams, orders[index + 1], kept[index + 1])[keep]
        pruned.append(Pruned(grams.word[keep], prefix, logs, backoffs))
    return pruned


def write_arpa(path: Path, orders: list[Order], tokens: list[str], budget: int | None = None) -> None:
    pruned, names = prune(orders, budget), tokens
    with path.open("w", encoding="utf-8", newline="\n") as arpa:
        arpa.write("\\data\\\n")
        arpa.writelines(f"ngram {length}={len(grams.word)}\n" for length, grams in enumerate(pruned, 1))
        for length, (word, prefix, logs, backoffs) in enumerate(pruned, 1):
            if length > 1:
                names = [
                    f"{names[p]} {tokens[w]}" for p, w in zip(prefix.tolist(), word.tolist(), strict=True)
                ]
            arpa.write(f"\n\\{length}-grams:\n")
            if length == len(pruned):
                arpa.writelines(map("{:.5f}\t{}\n".format, logs.tolist(), names))
            else:
                arpa.writelines(map("{:.5f}\t{}\t{:.5f}\n".format, logs.tolist(), names, backoffs.tolist()))
        arpa.write("\n\\end\\\n")


def _backoffs(contexts: Order, grams: Order, keep: Array) -> Array:
    """Return the log weights that make each context's distribution sum to one after pruning."""
    size, prefix = len(contexts.word), grams.prefix[keep]
    left = 1 - numpy.bincount(prefix, grams.probability[keep], size)
    left_below = 1 - numpy.bincount(prefix, contexts.probability[grams.suffix[keep]], size)
    return numpy.log10(left.clip(1e-12) / left_below.clip(1e-12))


def write_model(folder: Path, name: str, orders: list[Order], tokens: list[str], budget: int | None) -> None:
    """Write NAME.klm if KenLM's build_binary is on the path; else NAME.arpa, which loads more slowly."""
    with tempfile.TemporaryDirectory(dir=folder) as scratch:
        model = Path(scratch, f"{name}.arpa")
        write_arpa(model, orders, tokens, budget)
        if builder := shutil.which("build_binary"):
            arpa, model = model, model.with_suffix(".klm")
            options = ["-T", scratch, "-S", "1G", "-q", "7", "-b", "6", "-a", "64", "-v", "trie"]
            done = subprocess.run([builder, *options, arpa, model], capture_output=True, text=True)
            if done.returncode:
                raise RuntimeError(f"build_binary failed on the {name} model: {done.stderr[-500:]}")
        remove_model(folder, name)
        model.replace(folder / model.name)
