"""The tagger's network in PyTorch. ext/tagging/ runs the same layers."""

import math

import numpy
import torch
from torch import Tensor
from torch.nn import functional

from ...packs.arrays import Arrays
from ..embedding_table import EmbeddingTable
from .errors import RIGHT, UNKNOWN, Array

WIDTH, MEMORY = 128, 96
# How far to each side a convolution looks: before the LSTM, and after it. At 0 it sees only its own word.
DILATIONS = (1, 2), (1, 0)
_ROW_LEVELS, _WEIGHT_LEVELS = 15, 63  # few levels zip well, and two products of 7 and 8 bits fit in 16


class _Convolution(torch.nn.Linear):
    def __init__(self, dilation: int) -> None:
        super().__init__((3 if dilation else 1) * WIDTH, 2 * WIDTH)
        self.dilation = dilation

    def forward(self, words: Tensor) -> Tensor:
        normed = _normed(words)
        if not self.dilation:
            return words + functional.glu(super().forward(normed))
        # As an image with its channels last, the batch needs no copy.
        image, kernel = (
            normed[None].permute(0, 3, 1, 2),
            self.weight.view(-1, 3, 1, WIDTH).permute(0, 3, 1, 2),
        )
        units = functional.conv2d(
            image, kernel, self.bias, padding=(self.dilation, 0), dilation=(self.dilation, 1)
        )
        return words + functional.glu(units.permute(0, 2, 3, 1)[0])


class Network(torch.nn.Module):
    """Says whether each word, and each gap, is wrong. Only for those that are does it choose an edit."""

    def __init__(self, rows: Tensor, edit_traits: int, small_words: int) -> None:
        super().__init__()
        self.table = EmbeddingTable(rows, first_square=0.01)
        self.before, self.after = (torch.nn.Sequential(*map(_Convolution, part)) for part in DILATIONS)
        self.lstm = torch.nn.LSTM(WIDTH, MEMORY, bidirectional=True)
        self.merge = torch.nn.Linear(2 * MEMORY, WIDTH)
        self.wrong = torch.nn.Linear(WIDTH, 2)
        self.edits, self.gaps = torch.nn.Linear(WIDTH, edit_traits), torch.nn.Linear(WIDTH, small_words)
        with torch.no_grad():
            self.wrong.bias.fill_(-3)
            for head in self.wrong, self.edits, self.gaps:
                head.weight.mul_(0.1)

    def forward(self, rows: Array, words: Array) -> Tensor:
        """`words` has a column for each sentence, of indices into `rows`. Return a vector for each token."""
        is_short = torch.cpu._is_avx512_bf16_supported()  # which is then four times as fast
        types = self.table.add_up(rows)
        hidden = types.index_select(0, torch.from_numpy(words.ravel())).view(*words.shape, WIDTH)
        with torch.autocast("cpu", enabled=is_short):
            hidden = self.before(hidden.bfloat16() if is_short else hidden)
            hidden = hidden + self.merge(self.lstm(_normed(hidden))[0])
            return _normed(self.after(hidden)).flatten(0, 1).float()

    def loss(self, hidden: Tensor, edits: Array, gaps: Array, edit_rows: Array) -> Tensor:
        """Return the sum over tokens. `edit_rows` has the traits of each wrong word's possible edits."""
        labels = torch.from_numpy(numpy.stack([edits, gaps], 1)).long()
        total = functional.binary_cross_entropy_with_logits(
            self.wrong(hidden), (labels > RIGHT).float(), (labels != UNKNOWN).float(), reduction="sum"
        )
        wrong, open_gaps = (torch.from_numpy(numpy.flatnonzero(column > RIGHT)) for column in (edits, gaps))
        chosen = hidden.index_select(0, torch.cat([wrong, open_gaps]))
        scores = self.edit_scores(chosen[: len(wrong)], edit_rows)
        total = total + functional.cross_entropy(scores, labels[wrong, 0], reduction="sum")
        return total + functional.cross_entropy(
            self.gaps(chosen[len(wrong) :]), labels[open_gaps, 1], reduction="sum"
        )

    def edit_scores(self, hidden: Tensor, edit_rows: Array) -> Tensor:
        traits = torch.from_numpy(edit_rows).long()
        with torch.autocast("cpu", enabled=torch.cpu._is_avx512_bf16_supported()):
            each = self.edits(hidden)
        scores = each.gather(1, traits.clamp(min=0).flatten(1)).float().view(traits.shape).sum(2)
        return scores.masked_fill(traits[:, :, 0] < 0, -math.inf)

    def quantised(self) -> Arrays:
        """Return each matrix as bytes with a scale per row."""
        layers = {f"convolution_{index}": layer for index, layer in enumerate([*self.before, *self.after])}
        layers |= {"merge": self.merge, "wrong": self.wrong, "edits": self.edits, "gaps": self.gaps}
        matrices = {name: (layer.weight, layer.bias) for name, layer in layers.items()}
        for name, (inputs, memory, bias, more_bias) in zip(
            ("forward", "backward"), self.lstm.all_weights, strict=True
        ):
            matrices |= {f"{name}_inputs": (inputs, bias + more_bias), f"{name}_memory": (memory, 0 * bias)}
        arrays: Arrays = {}
        for name, (weights, bias) in matrices.items():
            arrays |= _in_bytes(name, weights, _WEIGHT_LEVELS) | {f"{name}_bias": bias.detach().numpy()}
        return arrays | _in_bytes("table", self.table.weights, _ROW_LEVELS)


def _normed(values: Tensor) -> Tensor:
    return functional.layer_norm(values, (WIDTH,))


def _in_bytes(name: str, matrix: Tensor, levels: int) -> Arrays:
    weights = matrix.detach().numpy()
    scales = (abs(weights).max(1) / levels).clip(1e-6).astype(numpy.float16).astype(numpy.float32)
    return {
        name: (weights / scales[:, None]).round().clip(-levels, levels).astype(numpy.int8),
        f"{name}_scales": scales,
    }
