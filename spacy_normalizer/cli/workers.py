"""Fill in the corrections of a stream of records, in order, in this process or in several."""

import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Generator, Iterable, Iterator, Mapping
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from typing import Any

from ..records import Correction
from .files.records import Field, Record
from .files.source import Source
from .pipeline import StreamCorrector

Item = tuple[Source, Record]
_Found = list[list[Correction]]

# Work enough to dwarf the cost of sending it, and little enough that the workers finish together.
_BATCH_CHARACTERS = 32_000
_RECORD_OVERHEAD = 30
_BATCHES_PER_WORKER = 4

_corrector: StreamCorrector | None = None


def with_corrections(
    items: Iterable[Item], lang: str, config: Mapping[str, Any], jobs: int
) -> Generator[Item, None, None]:
    corrector = StreamCorrector(lang, config)  # also with workers: a faulty pack is refused here
    if jobs == 1:
        for batch in _batches(items):
            yield from _filled(batch, corrector(_texts(batch)))
        return
    # A forked worker inherits the loaded pipeline; elsewhere forking is unsafe, and it loads its own.
    forks = sys.platform == "linux"
    context = multiprocessing.get_context("fork" if forks else "spawn")
    pool = ProcessPoolExecutor(jobs, context, _start_worker, (corrector if forks else None, lang, config))
    pending: deque[tuple[list[Item], Future[_Found]]] = deque()
    try:
        for batch in _batches(items):
            pending.append((batch, pool.submit(_correct, _texts(batch))))
            if len(pending) > jobs * _BATCHES_PER_WORKER:
                oldest, found = pending.popleft()
                yield from _filled(oldest, found.result())
        for batch, found in pending:
            yield from _filled(batch, found.result())
    except BrokenProcessPool:
        raise ChildProcessError(
            "A worker process died, perhaps for lack of memory; try fewer --jobs."
        ) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _batches(items: Iterable[Item]) -> Iterator[list[Item]]:
    batch, size = [], 0
    for item in items:
        batch.append(item)
        size += len(item[1].raw) + _RECORD_OVERHEAD
        if size >= _BATCH_CHARACTERS:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _fields(batch: list[Item]) -> list[Field]:
    return [field for _, record in batch for field in record.fields if field.text]


def _texts(batch: list[Item]) -> list[str]:
    return [field.text for field in _fields(batch)]


def _filled(batch: list[Item], found: _Found) -> list[Item]:
    for field, corrections in zip(_fields(batch), found, strict=True):
        field.corrections = corrections
    return batch


def _start_worker(inherited: StreamCorrector | None, lang: str, config: Mapping[str, Any]) -> None:
    global _corrector
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent hears it too, and winds the work up
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    _corrector = inherited or StreamCorrector(lang, config)


def _exit_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _correct(texts: list[str]) -> _Found:
    assert _corrector is not None
    return _corrector(texts)
