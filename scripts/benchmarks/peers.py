"""Measure accuracy, damage, speed, load time and memory beside other correctors, each in a fresh process."""

import argparse
import json
import math
import os
import random
import re
import resource
import subprocess
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from importlib.util import find_spec
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

Figures = dict[str, float]
Speller = Callable[[str], str | None]  # from a word to its correction, or to None if it stays

WORD = re.compile(r"[^\W\d_]+(?:['’][^\W\d_]+)?")
NOT_PROSE = re.compile(r"[\d_/\\@#=<>{}`]|\w[.:]\w")
DICTIONARIES = Path("/usr/share/hunspell")
HUNSPELL = {"en": ("en_US", "en_GB"), "es": ("es_ES",), "eu": ("eu",)}
PEERS = {
    "symspellpy": ("en", "es", "fi"),
    "Hunspell": ("en", "es", "eu"),
    "pyspellchecker": ("en", "es", "eu"),
}
MODULES = {"symspellpy": "symspellpy", "Hunspell": "hunspell", "pyspellchecker": "spellchecker"}
SYSTEMS = ("normalizer", *PEERS)
PLOTTED = ("en-jfleg", "es-learner-spelling", "fi-slips", "eu-slips")
COMPARED = (*PLOTTED, "en-holbrook", "en-wild", "es-wild", "fi-wild", "eu-wild")
OURS_ALONE = (
    "en-tweets",
    "en-ocr-news",
    "es-ocr",
    "es-learner-grammar",
    "en-clean",
    "es-clean",
    "fi-clean",
    "eu-clean",
)
PATIENCE = 40.0  # seconds, after which a slow peer is scored on what it has done
FEWEST_ERRORS = 80  # on which an F1 is given
ROUNDS = 7  # of the fast systems; a shared machine only ever slows a run down, so the best one counts
SYMSPELL_WORDS = 100_000
MODEL_TEXTS = 100  # of en-wild, for a language model


class Run(NamedTuple):
    name: str  # of the set
    system: str
    texts: int | None = None  # how many; None for all
    language_model: str | None = None


def dictionary(lang: str) -> Callable[[str], bool]:
    """Return the test of whether a spelling dictionary has a word."""
    if lang not in HUNSPELL:
        import libvoikko

        return lru_cache(50_000)(libvoikko.Voikko(lang).spell)
    from spacy_normalizer.training.hunspell import Hunspell

    readers = [Hunspell(DICTIONARIES / f"{name}.dic") for name in HUNSPELL[lang]]
    return lru_cache(50_000)(lambda word: any(reader.accepts(word) for reader in readers))


def write_frequencies(lang: str, folder: Path) -> None:
    """Write the commonest words for symspellpy, less the misspellings that web counts hold."""
    import wordfreq

    accepts, shares = dictionary(lang), wordfreq.get_frequency_dict(lang)
    words = (word for word in wordfreq.iter_wordlist(lang) if WORD.fullmatch(word) and accepts(word))
    lines = (f"{word} {round(shares[word] * 1e10)}\n" for word in islice(words, SYMSPELL_WORDS))
    (folder / f"{lang}.txt").write_text("".join(lines), "utf-8")


def symspell(lang: str, lists: Path = Path()) -> Any:
    """For English, symspellpy does no better on wordfreq's list than on its own; the rest are in `lists`."""
    import symspellpy

    english = Path(symspellpy.__file__).parent / "frequency_dictionary_en_82_765.txt"
    speller, path = symspellpy.SymSpell(2, 7), english if lang == "en" else lists / f"{lang}.txt"
    if not speller.load_dictionary(path, 0, 1, encoding="utf-8"):
        raise FileNotFoundError(path)
    return speller


def peer(name: str, lang: str, lists: Path) -> Speller:
    if name == "symspellpy":
        from symspellpy import Verbosity

        speller, accepts = symspell(lang, lists), dictionary(lang)

        def look_up(word: str) -> str | None:
            # No list of frequencies has every right form, least of all in Finnish.
            if (key := word.lower()) in speller.words or accepts(word) or accepts(key):
                return None
            return found[0].term if (found := speller.lookup(key, Verbosity.TOP, 2)) else None

        return look_up
    if name == "Hunspell":
        from hunspell import Hunspell

        spellers = [Hunspell(one, hunspell_data_dir=str(DICTIONARIES)) for one in HUNSPELL[lang]]
        return lambda word: (
            None if any(one.spell(word) for one in spellers) else next(iter(spellers[0].suggest(word)), None)
        )
    from spellchecker import SpellChecker

    return SpellChecker(language=lang).correction


def open_words(text: str) -> Iterator[re.Match[str]]:
    """Yield the words that a careful user lets a peer change: no names, acronyms, letters, units or code."""
    starts_sentence = True
    for chunk in re.finditer(r"\S+", text):
        words = list(WORD.finditer(text, *chunk.span()))
        for word in () if NOT_PROSE.search(chunk[0]) else words:
            is_first = starts_sentence and word is words[0]
            if len(word[0]) > 2 and (word[0][1:] if is_first else word[0]).islower():
                yield word
        if any(map(str.isalnum, chunk[0])) or chunk[0][-1] in ".!?":
            starts_sentence = chunk[0].rstrip("\"'”’»)").endswith((".", "!", "?"))


def changes(speller: Speller, words: Sequence[re.Match[str]]) -> Iterator[tuple[re.Match[str], str]]:
    """Yield each word that a peer changes, and its correction with the word's capital and apostrophe."""
    for word in words:
        typed = word[0].replace("’", "'")
        if new := speller(typed):
            new = new[0].upper() + new[1:] if typed[0].isupper() else new
            if new != typed:
                yield word, new.replace("'", "’") if "’" in word[0] else new


def measure(run: Run, data: Path, lists: Path) -> Figures:
    began = time.process_time()
    import spacy

    imported = time.process_time() - began
    from spacy_normalizer.evaluation.dev_sets import dev_set
    from spacy_normalizer.evaluation.scores import Scores
    from spacy_normalizer.records import Correction

    dev = dev_set(data, run.name)
    # Shuffled, so that the part that a slow system gets through is a fair sample.
    examples = random.Random(0).sample(dev.examples, len(dev.examples))[: run.texts]
    nlp, texts = spacy.blank(dev.lang), [example.text for example in examples]
    began = time.process_time()
    docs = [nlp.make_doc(text) for text in texts]
    tokenizing, blank_memory = time.process_time() - began, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    began = time.process_time()
    if run.system == "normalizer":
        config = dev.config | {"language_model": run.language_model}
        component = nlp.add_pipe("normalizer", config=config)
        nlp("A first sentense.")
        loaded = time.process_time()
        docs = list(component.pipe(docs))  # type: ignore[attr-defined]
        seconds = time.process_time() - loaded
        found = [doc._.corrections for doc in docs]
    else:
        speller, loaded = peer(run.system, dev.lang, lists), time.process_time()
        matches, answers = [list(open_words(text)) for text in texts], []
        started = time.process_time()
        for words in matches:
            answers.append(list(changes(speller, words)))
            if (seconds := time.process_time() - started) > PATIENCE:
                break
        found = [
            [Correction(*word.span(), word[0], new, "spelling", 1, True, (), "") for word, new in row]
            for row in answers
        ]
    memory, scores = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - blank_memory, Scores(dev.exact)
    for example, corrections in zip(examples, found, strict=False):
        scores.add(example.text, example.gold, corrections, example.ignore)
    lengths = [len(text.split()) for text in texts]
    words_done = sum(lengths[: len(found)])
    return {
        "words": words_done,
        "f1": 100 * scores.total.f1 if scores.total.errors >= FEWEST_ERRORS else math.nan,
        "damage": scores.total.damage,
        "speed": words_done / seconds,
        "tokenizer_speed": sum(lengths) / tokenizing,
        "load": loaded - began,
        "import": imported,
        "memory": memory / 1024,
    }


def in_fresh_process(task: str, argument: object, data: Path, lists: Path) -> Any:
    """A process starts with the peak memory of its parent, so this one must load nothing large itself."""
    command = [
        sys.executable,
        __file__,
        "--data",
        str(data),
        "--task",
        task,
        json.dumps(argument),
        str(lists),
    ]
    one_thread = os.environ | {"OMP_NUM_THREADS": "1"}
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE, env=one_thread).stdout)


def best_runs(runs: Sequence[Run], rounds: int, data: Path) -> dict[Run, Figures]:
    """Measure in rounds, so that a slow spell of the machine cannot spoil every run of one system."""
    results: dict[Run, list[Figures]] = {run: [] for run in runs}
    with TemporaryDirectory() as folder:
        for lang in sorted({run.name[:2] for run in runs if run.system == "symspellpy"} - {"en"}):
            in_fresh_process("frequencies", lang, data, Path(folder))
        for number in range(1, rounds + 1):
            print(f"Round {number} of {rounds}", file=sys.stderr)
            for run, done in results.items():
                if not done or run.system in ("normalizer", "symspellpy"):
                    done.append(in_fresh_process("measure", run, data, Path(folder)))
    return {
        run: {key: (max if key.endswith("speed") else min)(one[key] for one in done) for key in done[0]}
        for run, done in results.items()
    }


def shown(value: float, style: str) -> str:
    return "" if math.isnan(value) else format(value, style)


def comparison(results: dict[Run, Figures]) -> str:
    from spacy_normalizer.evaluation.report import table

    speeds = {(run.name, run.system): one["speed"] for run, one in results.items()}
    yardstick = speeds.get(("en-jfleg", "symspellpy"), math.nan)
    rows = [
        [
            run.name,
            run.system,
            f"{one['words']:,.0f}",
            shown(one["f1"], ".1f"),
            f"{one['damage']:.2f}",
            f"{one['speed']:,.0f}",
            shown(one["speed"] / yardstick, ".3f"),
            f"{1 + one['tokenizer_speed'] / one['speed']:.1f}" if run.name.endswith("clean") else "",
            f"{one['load'] / one['import']:.2f}",
            f"{one['memory']:.0f}",
        ]
        for run, one in results.items()
    ]
    return table(
        ("Set", "System", "Words", "F1", "Damage", "Words/s", "Speed", "Pipeline", "Load", "MB"), rows
    )


def cost_of_model(results: dict[Run, Figures]) -> str:
    from spacy_normalizer.evaluation.report import table

    built_in = next(one["speed"] for run, one in results.items() if not run.language_model)
    rows = [
        [
            run.name,
            run.language_model or "none",
            f"{one['words']:,.0f}",
            f"{one['damage']:.2f}",
            f"{one['speed']:,.0f}",
            f"{one['speed'] / built_in:.3g}",
            f"{one['memory']:.0f}",
        ]
        for run, one in results.items()
    ]
    return table(("Set", "Language model", "Words", "Damage", "Words/s", "Of built-in speed", "MB"), rows)


def plot(results: dict[Run, Figures], path: Path) -> None:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(7.5, 4.2), layout="constrained")
    axes = figure.add_subplot(xscale="log", xlabel="Words per second", ylabel="F1", ylim=(0, 100))
    for system, marker in zip(SYSTEMS, "os^D", strict=True):
        points = {
            run.name: one for run, one in results.items() if run.system == system and run.name in PLOTTED
        }
        if not points:
            continue
        axes.scatter(
            [p["speed"] for p in points.values()],
            [p["f1"] for p in points.values()],
            marker=marker,
            label=system,
        )
        for name, point in points.items():
            shift = -6, 7 if name.startswith("en") else -14  # English and Spanish lie close together
            axes.annotate(name[:2], (point["speed"], point["f1"]), xytext=shift, textcoords="offset points")
    axes.legend(loc="upper left")
    axes.grid(alpha=0.3)
    figure.savefig(path, dpi=110)


def positive(written: str) -> int:
    if (number := int(written)) < 1:
        raise ValueError(written)
    return number


def make_parser() -> argparse.ArgumentParser:
    parser, sets = argparse.ArgumentParser(description=__doc__), (*COMPARED, *OURS_ALONE)
    parser.add_argument("--data", type=Path, required=True)
    parser.add_argument("--plot", type=Path, help="where to save the plot of accuracy against speed")
    parser.add_argument("--sets", nargs="*", choices=sets, default=sets, metavar="SET", help=", ".join(sets))
    parser.add_argument("--systems", nargs="+", choices=SYSTEMS, default=SYSTEMS)
    parser.add_argument("--texts", type=positive, metavar="N", help="use a sample of N texts of each set")
    parser.add_argument(
        "--rounds", type=positive, default=ROUNDS, metavar="N", help="runs of each fast system"
    )
    parser.add_argument(
        "--language-model",
        metavar="NAME",
        help=f"also time the normalizer with and without this model, on {MODEL_TEXTS} texts of en-wild; "
        "after an empty --sets, only that",
    )
    parser.add_argument("--task", nargs=3, help=argparse.SUPPRESS)
    return parser


def main() -> None:
    parser = make_parser()
    args = parser.parse_args()
    if args.task:
        task, argument, lists = args.task[0], json.loads(args.task[1]), Path(args.task[2])
        if task == "frequencies":
            write_frequencies(argument, lists)
        print(json.dumps(measure(Run(*argument), args.data, lists) if task == "measure" else None))
        return
    runs = [
        Run(name, system, args.texts)
        for name in args.sets
        for system in args.systems
        if system == "normalizer" or name in COMPARED and name[:2] in PEERS[system]
    ]
    if not runs and not args.language_model:
        parser.error("none of these systems is measured on these sets")
    if absent := sorted(
        {run.system for run in runs if run.system in PEERS and not find_spec(MODULES[run.system])}
    ):
        parser.error(
            f'{", ".join(absent)}: not installed. Run pip install ".[benchmark]", or narrow --systems'
        )
    model_runs = [
        Run("en-wild", "normalizer", min(args.texts or MODEL_TEXTS, MODEL_TEXTS), model)
        for model in (args.language_model, None)
        if args.language_model
    ]
    results = best_runs([*model_runs, *runs], args.rounds, args.data)
    compared = {run: results[run] for run in runs}
    if runs:
        print(comparison(compared), end="\n\n")
    if model_runs:
        print(cost_of_model({run: results[run] for run in model_runs}))
    if args.plot:
        plot(compared, args.plot)


if __name__ == "__main__":
    main()
