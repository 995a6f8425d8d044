"""A Hugging Face masked language model, asked how likely a few strings are in a gap."""

import multiprocessing
import os
import threading
from collections.abc import Collection, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

_BATCH = 16
_MOST_PIECES = 4  # of one option; the further ones of a longer option are taken to be as likely as these
_MOST_TOKENS = 128

_Query = tuple[tuple[int, ...], int]  # pieces, and the position of the mask that is asked about


class Filling(NamedTuple):
    before: str
    option: str
    after: str


class MaskedModel:
    def __init__(self, name: str) -> None:
        try:
            import torch
            import transformers  # noqa: F401
        except ImportError as error:
            raise ValueError(
                f'`language_model` needs {error.name}: pip install "spacy-normalizer[transformers]"'
            ) from error
        from thinc.api import get_torch_default_device

        if multiprocessing.parent_process():
            torch.set_num_threads(1)  # workers share the cores, and a forked thread pool hangs
        try:
            self._tokenizer, model, missing = _from_cache_or_hub(name)
        except (OSError, ValueError) as error:
            raise ValueError(
                f"Cannot load {name!r} as `language_model`. Give the name of a masked language model on "
                f"huggingface.co, such as FacebookAI/roberta-base, or the folder of one. ({error})"
            ) from error
        if missing:  # transformers has filled them with random numbers
            raise ValueError(
                f"The `language_model` {name!r} is not a masked language model: it has no weights for "
                f"{min(missing)}. Give one with that head, such as FacebookAI/roberta-base."
            )
        if self._tokenizer.mask_token_id is None or not self._tokenizer.is_fast:
            raise ValueError(f"The `language_model` {name!r} needs a fast tokenizer with a mask token.")
        self._torch, self._device, self._lock = torch, get_torch_default_device(), threading.Lock()
        is_short = self._device.type == "cpu" and torch.cpu._is_avx512_bf16_supported()
        self._model = model.to(self._device, torch.bfloat16 if is_short else torch.float32).eval()
        self.family: str = model.config.model_type
        self._asked: Any = None
        # Scoring the whole vocabulary at every position would cost as much as the rest of the model.
        model.get_output_embeddings().register_forward_pre_hook(lambda _, inputs: inputs[0][self._asked])

    def log_probabilities(self, fillings: Sequence[Filling]) -> list[float]:
        """Return each option's natural log probability, its pieces uncovered from left to right."""
        plans = [self._plan(filling) for filling in fillings]
        wanted: dict[_Query, set[int]] = {}
        for steps, _ in plans:
            for query, piece in steps:
                wanted.setdefault(query, set()).add(piece)
        queries, logs = sorted(wanted, key=lambda query: len(query[0])), dict[tuple[_Query, int], float]()
        for start in range(0, len(queries), _BATCH):
            batch = queries[start : start + _BATCH]
            for query, row in zip(batch, self._run(batch), strict=True):
                logs |= {(query, piece): float(row[piece]) for piece in wanted[query]}
        return [scale * sum(logs[step] for step in steps) for steps, scale in plans]

    def _plan(self, filling: Filling) -> tuple[list[tuple[_Query, int]], float]:
        text = "".join(filling).encode(errors="replace").decode()
        start, end = len(filling.before), len(filling.before + filling.option)
        encoded = self._tokenizer(text, return_offsets_mapping=True, truncation=True, max_length=_MOST_TOKENS)
        pieces, mask = encoded["input_ids"], self._tokenizer.mask_token_id
        inside = [place for place, (a, b) in enumerate(encoded["offset_mapping"]) if a < end and start < b]
        steps = [
            (
                (tuple(mask if at in inside[done:] else piece for at, piece in enumerate(pieces)), place),
                pieces[place],
            )
            for done, place in enumerate(inside[:_MOST_PIECES])
        ]
        return steps, len(inside) / max(1, len(steps))

    def _run(self, batch: list[_Query]) -> Any:
        inputs = self._tokenizer.pad(
            {"input_ids": [list(pieces) for pieces, _ in batch]}, return_tensors="pt"
        )
        with self._lock, self._torch.inference_mode():
            self._asked = list(range(len(batch))), [place for _, place in batch]
            return self._model(**inputs.to(self._device)).logits.float().log_softmax(-1).cpu()


def _from_cache_or_hub(name: str) -> tuple[Any, Any, Collection[str]]:
    """Load `NAME`, `NAME@REVISION` or a folder. Only what is not in the cache costs a request."""
    if os.path.isdir(name):
        return _from_pretrained(name)
    repository, _, revision = name.partition("@")
    try:
        return _from_pretrained(repository, revision=revision or "main", local_files_only=True)
    except (OSError, ValueError):
        return _from_pretrained(repository, revision=revision or "main")


def _from_pretrained(name: str, **options: Any) -> tuple[Any, Any, Collection[str]]:
    """Return the tokenizer, the model, and the names of the weights that its files lack."""
    from transformers import AutoModelForMaskedLM, AutoTokenizer

    model, report = AutoModelForMaskedLM.from_pretrained(name, output_loading_info=True, **options)
    try:
        tokenizer = AutoTokenizer.from_pretrained(name, **options)
    except (TypeError, AttributeError, ImportError) as error:  # how some releases meet a missing file
        raise OSError(f"its tokenizer does not load: {error}") from error
    if len(tokenizer) <= len(tokenizer.all_special_ids):  # others make an empty one
        raise OSError("the files of its tokenizer are missing")
    return tokenizer, model, report["missing_keys"]


def load_masked_model(name: str) -> MaskedModel:
    """Pipelines in one process share a model; a worker loads its own."""
    return _load(name, os.getpid())


@lru_cache(maxsize=2)
def _load(name: str, _process: int) -> MaskedModel:
    return MaskedModel(name)
