"""The embeddings of the cloze model and of the tagger, while they are trained."""

from typing import Any

import numpy
import torch
from numpy.typing import NDArray
from torch import Tensor
from torch.nn import functional


class EmbeddingTable:
    """An embedding trained by Adagrad with one rate per row, touching only the rows of a batch."""

    def __init__(self, weights: Tensor, first_square: float = 0.0) -> None:
        """A `first_square` above 0 makes each row's first steps smaller."""
        self.weights, self.squares = weights, torch.full((len(weights), 1), first_square)

    def add_up(self, rows: NDArray[Any]) -> Tensor:
        used, places = numpy.unique(rows, return_inverse=True)
        self._used = torch.from_numpy(used)
        self._taken = self.weights[self._used].requires_grad_()
        return functional.embedding_bag(torch.from_numpy(places.reshape(rows.shape)), self._taken, mode="sum")

    @torch.no_grad()
    def step(self, rate: float) -> None:
        gradient: Any = self._taken.grad
        squares = self.squares[self._used] + gradient.square().mean(1, keepdim=True)
        self.squares[self._used] = squares
        self.weights[self._used] = self._taken - gradient * (rate / (squares + 1e-8).sqrt())
