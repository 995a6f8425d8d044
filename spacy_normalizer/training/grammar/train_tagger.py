"""Train the tagger: first on text that is thick with made-up errors, then on text more like a user's."""

import logging
from collections.abc import Iterator
from pathlib import Path

import numpy
import torch

from ...packs.arrays import Arrays
from ..corpus import END_ID, START_ID
from .errors import UNKNOWN, Array, Tokens, joined, ranges
from .examples import LONGEST_SENTENCE, Examples
from .network import WIDTH, Network

log = logging.getLogger(__name__)

_ROUND, _BATCH = 200_000, 4608  # tokens; a round's sentences are sorted by length into batches
_LAYER_RATE, _HEAD_RATE, _TABLE_RATE = 6e-3, 3e-3, 0.3
_WARM_UP = 1.5  # rounds
_DECAY, _LATE = 0.6, 0.14  # the last shares of the run
# Early and late in the run: what a sentence's error rates may be multiplied by.
_NOISE = (0.3, 0.7, 1.0, 1.3, 1.7), (0, 0, 0.15, 0.4, 1.0)
_EARLY_REAL, _LATE_PASSES = 0.008, 2.5  # the share of the real corrections in a round; passes over them
_MOST_REAL = 0.4  # of a round
_CHECKPOINT_ROUNDS = 10


class Trainer:
    """`weights` has one for each clean token, and `words` is how many tokens to learn from."""

    def __init__(self, examples: Examples, weights: Array, real: Tokens, cloze: Arrays, words: int) -> None:
        self._examples, self._real, self.rounds = examples, real, max(2, round(words / _ROUND))
        self._starts = numpy.flatnonzero(examples.maker.clean == START_ID)
        self._lengths = numpy.diff(self._starts, append=len(examples.maker.clean))
        weights = weights[self._starts] * (self._lengths <= LONGEST_SENTENCE) * (self._lengths > 3)
        rng = numpy.random.default_rng(0)
        order = numpy.empty(0, int)
        while self._lengths[order].sum() < self.rounds * _ROUND:
            repeats = (weights / weights.mean() + rng.random(len(weights))).astype(int)
            order = numpy.append(order, rng.permutation(numpy.arange(len(weights)).repeat(repeats)))
        cuts = self._lengths[order].cumsum().searchsorted(numpy.arange(1, self.rounds + 1) * _ROUND)
        self._order = numpy.split(order, cuts)
        with torch.random.fork_rng(devices=[]):
            torch.manual_seed(0)
            header = examples.header
            rows = _first_rows(cloze, examples.inputs.size)
            self.network = network = Network(rows, len(header["edit_traits"]), len(header["small_words"]))
        heads = {*network.wrong.parameters(), *network.edits.parameters(), *network.gaps.parameters()}
        matrices = [one for one in network.parameters() if one.ndim == 2 and one not in heads]
        others = [one for one in network.parameters() if one.ndim == 1 or one in heads]
        self._optimisers = (
            torch.optim.Muon(
                matrices, weight_decay=0.05, momentum=0.9, ns_steps=4, adjust_lr_fn="match_rms_adamw"
            ),
            torch.optim.AdamW(others, betas=(0.9, 0.99), weight_decay=0.01, fused=True),
        )

    def train(self, checkpoint: Path | None = None) -> None:
        """One thread makes the result repeatable. An interrupted run resumes at `checkpoint`."""
        threads, first = torch.get_num_threads(), self._resume(checkpoint)
        torch.set_num_threads(1)
        try:
            for number in range(first, self.rounds):
                loss = self.run_round(number)
                if (number + 1) % _CHECKPOINT_ROUNDS == 0 or number + 1 == self.rounds:
                    log.info("Tagger: round %d of %d, loss %.4f", number + 1, self.rounds, loss)
                    self._save(checkpoint, number + 1)
        finally:
            torch.set_num_threads(threads)

    def run_round(self, number: int) -> float:
        rng, network, examples = numpy.random.default_rng(number), self.network, self._examples
        tokens = self._text(number, rng)
        batches, total = list(in_batches(tokens._replace(words=examples.hide_some(tokens, rng)))), 0.0
        for step, index in enumerate(rng.permutation(len(batches))):
            words, edits, gaps = batches[index]
            done = number + (step + 0.5) / len(batches)
            pace = min(1, done / _WARM_UP, (1 - done / self.rounds) / _DECAY)
            types, places = numpy.unique(words, return_inverse=True)
            edit_rows = examples.edit_rows[examples.edits_of[words[edits >= 0]]]
            hidden = network(examples.rows[types], places.reshape(words.shape))
            loss = network.loss(hidden, edits.ravel(), gaps.ravel(), edit_rows)
            network.zero_grad()
            loss.backward()  # type: ignore[no-untyped-call]
            for optimiser, rate in zip(self._optimisers, (_LAYER_RATE, _HEAD_RATE), strict=True):
                optimiser.param_groups[0]["lr"] = rate * pace
                optimiser.step()
            network.table.step(_TABLE_RATE * pace)
            total += loss.item()
        return total / len(tokens.words)

    def _text(self, number: int, rng: numpy.random.Generator) -> Tokens:
        is_late = number + 1 > (1 - _LATE) * self.rounds
        share = _LATE_PASSES / (self.rounds * _LATE) if is_late else _EARLY_REAL
        share = min(share, _MOST_REAL * _ROUND / max(1, len(self._real.words)))
        starts, lengths = self._real.spans()
        chosen = rng.random(len(starts)) < share
        real = self._real.take(ranges(starts[chosen], lengths[chosen]))
        clean = self._order[number]
        clean = clean[: round(len(clean) * (1 - len(real.words) / _ROUND))]
        words = self._examples.maker.clean[ranges(self._starts[clean], self._lengths[clean])]
        return joined(
            [real, self._examples.maker.with_errors(words, rng.choice(_NOISE[is_late], len(clean)), rng)]
        )

    def _save(self, checkpoint: Path | None, rounds: int) -> None:
        if checkpoint:
            table, draft = self.network.table, checkpoint.with_suffix(".part")
            states = [part.state_dict() for part in (self.network, *self._optimisers)]
            torch.save((rounds, table.weights, table.squares, states), draft)
            draft.replace(checkpoint)

    def _resume(self, checkpoint: Path | None) -> int:
        if not checkpoint or not checkpoint.exists():
            return 0
        rounds, self.network.table.weights, self.network.table.squares, states = torch.load(checkpoint)
        for part, state in zip((self.network, *self._optimisers), states, strict=True):
            part.load_state_dict(state)
        return int(rounds)


def in_batches(tokens: Tokens) -> Iterator[Tokens]:
    """Yield sentences of about one length, side by side. The shorter ones repeat their last boundary."""
    starts, lengths = tokens.spans()
    order = lengths.argsort(kind="stable")
    done = lengths[order].cumsum()
    for chosen in numpy.split(order, done.searchsorted(numpy.arange(_BATCH, done[-1] - _BATCH // 2, _BATCH))):
        offsets = numpy.arange(lengths[chosen].max())[:, None]
        batch = tokens.take(starts[chosen] + numpy.minimum(offsets, lengths[chosen] - 1))
        batch.edits[batch.words <= END_ID] = batch.gaps[offsets >= lengths[chosen]] = UNKNOWN
        yield batch


def _first_rows(cloze: Arrays, size: int) -> torch.Tensor:
    """Start from what the cloze model has learned of each word, as a neighbour and as an answer."""
    parts = [
        torch.from_numpy(cloze[name] * cloze[f"{name}_scales"][:, None]) for name in ("neighbours", "answers")
    ]
    learned = torch.cat([part / part.square().mean().sqrt() for part in parts], 1)
    learned = learned @ torch.nn.init.orthogonal_(torch.empty(learned.shape[1], WIDTH))
    return torch.cat([0.45 * learned, 0.25 * torch.randn(size - len(learned), WIDTH)])
