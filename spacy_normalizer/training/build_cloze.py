"""Train the cloze model with PyTorch, and write it with 8-bit weights. ext/scoring/cloze.pyx runs it."""

import logging
import math
from pathlib import Path

import numpy
import torch
from torch import Tensor
from torch.nn import functional

from ..packs.arrays import Arrays, write_arrays
from .cloze_examples import Batch, ClozeExamples
from .corpus import Corpus
from .embedding_table import EmbeddingTable
from .sources import ClozeSizes

log = logging.getLogger(__name__)

# The nearest words on either side keep their order. The farther ones of the sentence are added up.
_NEAR, _FAR = 4, 16
_FAR_WEIGHT = 0.25
_NEIGHBOUR_WIDTH, _ANSWER_WIDTH = 64, 80
_FIRST_WIDTH, _SECOND_WIDTH = 256, 128
_BATCH = 1024
_LAYER_RATE, _TABLE_RATE = 2e-3, 0.3
_WARM_UP = 100
_NORMALISING = 0.03  # keeps a gap's scores near log(P(word | gap) / P(word)), so gaps can be compared
_CHECKPOINT_STEPS = 1000


class _Network(torch.nn.Module):
    def __init__(self, size: int) -> None:
        super().__init__()
        self.neighbours = EmbeddingTable(torch.randn(size, _NEIGHBOUR_WIDTH) * 0.1)
        self.answers = EmbeddingTable(torch.randn(size, _ANSWER_WIDTH) * 0.02)
        self.first = torch.nn.Linear((2 * _NEAR + 2) * _NEIGHBOUR_WIDTH, 2 * _FIRST_WIDTH)
        self.second = torch.nn.Linear(_FIRST_WIDTH, 2 * _SECOND_WIDTH)
        self.last = torch.nn.Linear(_FIRST_WIDTH + _SECOND_WIDTH, _ANSWER_WIDTH)

    def forward(self, batch: Batch) -> Tensor:
        tokens = self.neighbours.add_up(batch.neighbours)
        gaps, starts, ends = (column[:, None] for column in (batch.gaps, batch.starts, batch.ends))
        near = (gaps + [*range(-_NEAR, 0), *range(1, _NEAR + 1)]).clip(starts, ends)
        # Differences of running totals give the sums of the far words, without the sentence's edges.
        bounds = (gaps + [-_FAR - 1, -_NEAR - 1, _NEAR, _FAR]).clip(starts, ends - 1)
        totals = functional.embedding(torch.from_numpy(bounds), tokens.cumsum(0))
        far = (totals[:, 1::2] - totals[:, ::2]) * _FAR_WEIGHT
        window = torch.cat([functional.embedding(torch.from_numpy(near), tokens), far], 1).flatten(1)
        with _short_floats():
            first = _normed(_gated(self.first(window)))
            return self.last(torch.cat([first, _normed(_gated(self.second(first)))], 1))  # type: ignore[no-any-return]

    def loss(self, batch: Batch) -> Tensor:
        """The batch's other answers are the rivals. As they come by frequency, a score leaves that out."""
        codes = batch.answers @ (1 << numpy.array([40, 20, 0]))
        _, firsts, right, counts = numpy.unique(codes, True, True, True)
        shares = torch.from_numpy(numpy.log(counts / len(codes), dtype=numpy.float32))
        gaps, answers = self(batch), self.answers.add_up(batch.answers[firsts])
        with _short_floats():
            scores = (gaps @ answers.T).float() + shares
        totals = scores.logsumexp(1)
        surprise = totals - scores.gather(1, torch.from_numpy(right)[:, None])[:, 0]
        return (surprise + _NORMALISING * totals.square()).mean()


def _short_floats() -> torch.autocast:
    """Multiply in bfloat16 where the CPU does that itself, which is twice as fast."""
    return torch.autocast("cpu", enabled=torch.cpu._is_avx512_bf16_supported())


def _gated(values: Tensor) -> Tensor:
    gates, passed = values.chunk(2, 1)
    return gates.relu() * passed


def _normed(values: Tensor) -> Tensor:
    return values * (values.square().mean(1, keepdim=True) + 1e-4).rsqrt()


def build_cloze(path: Path, corpus: Corpus, sizes: ClozeSizes, checkpoint: Path | None = None) -> None:
    """Train on one thread, which makes the result repeatable. An interrupted run resumes at `checkpoint`."""
    examples, threads = ClozeExamples(corpus, sizes, _BATCH), torch.get_num_threads()
    torch.set_num_threads(1)
    try:
        with torch.random.fork_rng(devices=[]):
            torch.manual_seed(0)
            network = _Network(examples.embedding.size)
        _train(network, examples, checkpoint)
    finally:
        torch.set_num_threads(threads)
    embedding = examples.embedding
    header = {"words": list(embedding.words), "stems": embedding.stems, "endings": embedding.endings}
    write_arrays(path, header | {"near": _NEAR, "far": _FAR, "far_weight": _FAR_WEIGHT}, _quantised(network))
    if checkpoint:
        checkpoint.unlink(missing_ok=True)


def _train(network: _Network, examples: ClozeExamples, checkpoint: Path | None) -> None:
    optimiser = torch.optim.AdamW(network.parameters(), betas=(0.9, 0.98), weight_decay=0.05, fused=True)
    tables, steps, first, recent = (network.neighbours, network.answers), len(examples), 0, 0.0
    if checkpoint and checkpoint.exists():
        first, layers, moments, saved = torch.load(checkpoint)
        network.load_state_dict(layers)
        optimiser.load_state_dict(moments)
        for table, (weights, squares) in zip(tables, saved, strict=True):
            table.weights, table.squares = weights, squares
    for step in range(first, steps):
        pace = min(1, (step + 1) / _WARM_UP, 1.4 * (1 - step / steps))
        loss = network.loss(examples.batch(step))
        optimiser.zero_grad()
        loss.backward()
        optimiser.param_groups[0]["lr"] = _LAYER_RATE * pace
        optimiser.step()
        for table in tables:
            table.step(_TABLE_RATE * pace)
        recent += (loss.item() - recent) / min(100, step + 1 - first)
        if (step + 1) % _CHECKPOINT_STEPS == 0 or step + 1 == steps:
            log.info("Cloze model: step %d of %d, loss %.3f", step + 1, steps, recent)
            if checkpoint:
                saved = [(table.weights, table.squares) for table in tables]
                draft = checkpoint.with_suffix(".part")
                torch.save((step + 1, network.state_dict(), optimiser.state_dict(), saved), draft)
                draft.replace(checkpoint)


def _quantised(network: _Network) -> Arrays:
    """Return each matrix as bytes with a scale per row. The tables use fewer levels, and so zip well."""
    layers = {"first": network.first, "second": network.second, "last": network.last}
    matrices = {
        "neighbours": (network.neighbours.weights, 31),
        "answers": (network.answers.weights / math.log(10), 31),
        **{name: (layer.weight, 127) for name, layer in layers.items()},
    }
    arrays: Arrays = {f"{name}_bias": layer.bias.detach().numpy() for name, layer in layers.items()}
    for name, (tensor, levels) in matrices.items():
        weights = tensor.detach().numpy()
        scales = (abs(weights).max(1) / levels).clip(1e-6).astype(numpy.float16).astype(numpy.float32)
        arrays[name] = (weights / scales[:, None]).round().clip(-levels, levels).astype(numpy.int8)
        arrays[f"{name}_scales"] = scales
    return arrays
