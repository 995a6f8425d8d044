"""Fill in the corrections of a stream of records, in order, in this process or in several."""

import multiprocessing
import os
import signal
import sys
import threading
from collections import defaultdict, deque
from collections.abc import Generator, Iterable, Iterator, Mapping
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool

from ..limits import LONGEST_RUN_OF_PAGES
from ..pipeline.streaming import Checked, Task
from . import ENDING_SIGNALS
from .checker import Checker
from .choices import Setup
from .files.records import Field, Record
from .files.source import Source

Item = tuple[Source, Record]
_Texts = dict[int, list[Task]]  # by the number of their setup
_Found = dict[int, list[Checked]]

# Work enough to dwarf the cost of sending it, and little enough that the workers finish together.
_BATCH_CHARACTERS = 32_000
_RECORD_OVERHEAD = 30
_BATCHES_PER_WORKER = 4


class _Correctors:
    def __init__(self, setups: list[Setup], finds_unknown_words: bool) -> None:
        self._checkers = [Checker(setup.lang, setup.config) for setup in setups]
        self._finds_unknown_words = finds_unknown_words

    def __call__(self, texts: _Texts) -> _Found:
        return {
            number: self._checkers[number].check(some, self._finds_unknown_words)
            for number, some in texts.items()
        }


_correctors: _Correctors | None = None


def with_corrections(
    items: Iterable[Item], setup_of_path: Mapping[str, Setup], jobs: int, finds_unknown_words: bool = False
) -> Generator[Item, None, None]:
    setups = list(dict.fromkeys(setup_of_path.values()))
    numbers = {path: setups.index(setup) for path, setup in setup_of_path.items()}
    correctors = _Correctors(setups, finds_unknown_words)  # also with workers: a faulty pack is refused here
    batches = (_Batch(batch, numbers) for batch in _batches(items))
    if jobs == 1:
        for batch in batches:
            yield from batch.filled(correctors(batch.texts()))
        return
    # A forked worker inherits the loaded pipelines. Elsewhere, and with PyTorch's threads, forking is unsafe.
    forks = sys.platform == "linux" and not any(setup.settings.language_model for setup in setups)
    context = multiprocessing.get_context("fork" if forks else "spawn")
    start = correctors if forks else None, setups, finds_unknown_words
    pool = ProcessPoolExecutor(jobs, context, _start_worker, start)
    pending: deque[tuple[_Batch, Future[_Found]]] = deque()
    try:
        for batch in batches:
            pending.append((batch, pool.submit(_correct, batch.texts())))
            if len(pending) > jobs * _BATCHES_PER_WORKER:
                oldest, found = pending.popleft()
                yield from oldest.filled(found.result())
        for batch, found in pending:
            yield from batch.filled(found.result())
    except BrokenProcessPool:
        raise ChildProcessError(
            "A worker process died, perhaps for lack of memory; try fewer --jobs."
        ) from None
    finally:
        pool.shutdown(cancel_futures=True)


class _Batch:
    def __init__(self, items: list[Item], setup_numbers: Mapping[str, int]) -> None:
        self._items = items
        self._fields: defaultdict[int, list[tuple[Field, str]]] = defaultdict(list)
        for source, record in items:
            fields = [(field, source.document) for field in record.fields if field.text]
            self._fields[setup_numbers[source.path]] += fields

    def texts(self) -> _Texts:
        return {
            number: [Task(field.text, field.spared, document) for field, document in fields]
            for number, fields in self._fields.items()
        }

    def filled(self, found: _Found) -> list[Item]:
        for number, fields in self._fields.items():
            for (field, _), checked in zip(fields, found[number], strict=True):
                field.accept(*checked)
        return self._items


def _batches(items: Iterable[Item]) -> Iterator[list[Item]]:
    """The pages of a document stay in one batch, as far as memory allows."""
    batch, size = list[Item](), 0
    for source, record in items:
        if size >= _BATCH_CHARACTERS and source.document != batch[-1][0].document:
            yield batch
            batch, size = [], 0
        batch.append((source, record))
        size += len(record.raw) + _RECORD_OVERHEAD
        if size >= (LONGEST_RUN_OF_PAGES if source.document else _BATCH_CHARACTERS):
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _start_worker(inherited: _Correctors | None, setups: list[Setup], finds_unknown_words: bool) -> None:
    global _correctors
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent hears it too, and winds the work up
    for number in ENDING_SIGNALS:
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, signal.SIG_DFL)
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    _correctors = inherited or _Correctors(setups, finds_unknown_words)


def _exit_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _correct(texts: _Texts) -> _Found:
    assert _correctors is not None
    return _correctors(texts)
