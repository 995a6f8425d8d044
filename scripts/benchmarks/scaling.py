"""Measure the search against its peers, and how time and memory grow with workers and with text."""

import gc
import random
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from string import ascii_lowercase

from arguments import data_folder
from peers import WORD, symspell
from rapidfuzz import process
from rapidfuzz.distance import OSA
from spacy.language import Language
from symspellpy import Verbosity

from spacy_normalizer._kernel import LISTED_WORDS, search
from spacy_normalizer.evaluation.dev_sets import dev_set
from spacy_normalizer.evaluation.report import table
from spacy_normalizer.packs.pack import load_pack
from spacy_normalizer.pipeline.streaming import StreamCorrector, blank_pipeline
from spacy_normalizer.training.corpus import read_lines

Row = tuple[str, str]
STREAMED_WORDS = 5_000_000


def seconds(work: Callable[[], object]) -> float:
    began = time.perf_counter()
    work()
    return time.perf_counter() - began


def candidates(data: Path) -> Iterator[Row]:
    lexicon, speller = load_pack("en").lexicon, symspell("en")
    words = [word for word, _ in lexicon.automaton.words(LISTED_WORDS)]
    typed = {
        word for example in dev_set(data, "en-jfleg").examples for word in WORD.findall(example.text.lower())
    }
    errors = sorted(typed - set(words))
    ours = seconds(
        lambda: [search(lexicon.plain_edits, word, 1 << LISTED_WORDS, 2, 2, len(words)) for word in errors]
    )
    theirs = seconds(lambda: [speller.lookup(word, Verbosity.ALL, 2) for word in errors])
    scan = seconds(
        lambda: [
            process.extract(word, words, scorer=OSA.distance, score_cutoff=2, limit=None) for word in errors
        ]
    )
    yield "All words within two edits: speed / symspellpy's ALL", f"{theirs / ours:.1f}"
    yield "The same: speed / a rapidfuzz scan", f"{scan / ours:.1f}"


def lines_of(data: Path, words: int) -> Iterator[str]:
    for line in read_lines(data / "text" / "en" / "wikipedia.txt.xz"):
        if (words := words - line.count(" ") - 1) < 0:
            return
        yield line


def cold_pipeline() -> Language:
    gc.collect()  # a pipeline that is not yet collected would share its caches with the new one
    return blank_pipeline("en", {})


def cold_seconds(texts: list[str]) -> float:
    nlp = cold_pipeline()
    return seconds(lambda: list(nlp.pipe(texts)))


def growth(data: Path) -> Iterator[Row]:
    rng, prose = random.Random(0), "\n".join(lines_of(data, 200_000))[:1_000_000]
    texts = {
        "prose": prose,
        "no punctuation": " ".join(WORD.findall(prose.lower())),
        "one misspelling": "teh " * 250_000,
        "month names": " ".join(rng.choices(["March", "may", "June", "Agust", "3", "2020"], k=200_000)),
        "shuffled words": " ".join(rng.sample(words := WORD.findall(prose.lower()), len(words))),
        "one letter": "a" * 1_000_000,
        "random letters": " ".join(rng.choices(ascii_lowercase, k=500_000)),
        "digits and slashes": "".join(rng.choices("0123456789/ ", k=1_000_000)),
        "misspellings only": WORD.sub(lambda word: word[0][:-1] + rng.choice("qxzjk") + word[0][-1], prose)[
            :1_000_000
        ],
    }
    for name, text in texts.items():
        small, large = cold_seconds([text[: len(text) // 10]]), cold_seconds([text])
        yield f"1 MB in one Doc / a tenth of it: {name}", f"{large / small:.1f} ({large:.1f} s)"
    lines = prose.splitlines()
    yield "The prose in many Docs", f"{cold_seconds(lines) / cold_seconds(lines[: len(lines) // 10]):.1f}"


def workers(data: Path) -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "large.txt")
        path.write_text("\n\n".join(lines_of(data, 800_000)), "utf-8")
        command = [sys.executable, "-m", "spacy_normalizer", "fix", "--lang", "en", str(path), "--jobs"]

        def with_jobs(jobs: str) -> float:
            return seconds(lambda: subprocess.run([*command, jobs], stdout=subprocess.DEVNULL, check=True))

        yield "`fix --jobs 2`: speed / one job", f"{with_jobs('1') / with_jobs('2'):.2f}"


def seconds_in_threads(parts: list[list[str]], count: int) -> float:
    nlp = cold_pipeline()
    docs = [[nlp.make_doc(line) for line in part] for part in parts]
    with ThreadPoolExecutor(count) as pool:
        return seconds(lambda: list(pool.map(list, map(nlp.pipe, docs))))


def threads(data: Path) -> Iterator[Row]:
    lines = list(lines_of(data, 400_000))
    one, two = (seconds_in_threads([lines[::2], lines[1::2]], count) for count in (1, 2))
    yield "Two threads on one pipeline: speed / one thread", f"{one / two:.2f}"


def resident_megabytes() -> int:
    return int(Path("/proc/self/statm").read_text().split()[1]) * resource.getpagesize() >> 20


def streaming(data: Path) -> Iterator[Row]:
    lines = list(lines_of(data, STREAMED_WORDS))  # first, because a decompressor's window grows as it reads
    before, correct, sizes = resident_megabytes(), StreamCorrector("en", {}), []
    for start in range(0, len(lines), 200):
        correct(lines[start : start + 200])
        sizes.append(resident_megabytes() - before)
    fifths = [sizes[len(sizes) * part // 5 - 1] for part in range(1, 6)]
    yield "MB for the whole pipeline after each million words streamed", ", ".join(map(str, fifths))


def main() -> None:
    data = data_folder(__doc__)
    # Memory first, before the pack is loaded for the others.
    print(
        table(
            ("Measure", "Result"),
            [*streaming(data), *candidates(data), *workers(data), *threads(data), *growth(data)],
        )
    )


if __name__ == "__main__":
    main()
