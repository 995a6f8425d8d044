"""Measure accuracy, speed, load time and memory beside other correctors, each in a fresh process."""

import argparse
import json
import math
import re
import resource
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

WORD = re.compile(r"[^\W\d_]+(?:'[^\W\d_]+)?")
HUNSPELL = {"en": "en_US", "es": "es_ES", "eu": "eu"}
PEERS = {
    "symspellpy": ("en", "es", "fi"),
    "Hunspell": ("en", "es", "eu"),
    "pyspellchecker": ("en", "es", "eu"),
}
COMPARED = ("en-jfleg", "es-learner-spelling", "fi-slips", "eu-slips")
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


def symspell(lang: str) -> Any:
    import symspellpy

    speller = symspellpy.SymSpell(2, 7)
    if lang == "en":
        speller.load_dictionary(Path(symspellpy.__file__).parent / "frequency_dictionary_en_82_765.txt", 0, 1)
    else:
        import wordfreq

        for word in wordfreq.top_n_list(lang, 100_000):
            speller.create_dictionary_entry(word, int(wordfreq.word_frequency(word, lang) * 1e9))
    return speller


def peer(name: str, lang: str) -> Callable[[str], str | None]:
    """Return a function from a word to its correction, or to None if it stays."""
    if name == "symspellpy":
        from symspellpy import Verbosity

        lookup = symspell(lang).lookup
        return lambda word: found[0].term if (found := lookup(word.lower(), Verbosity.TOP, 2)) else None
    if name == "Hunspell":
        from hunspell import Hunspell

        speller = Hunspell(HUNSPELL[lang], hunspell_data_dir="/usr/share/hunspell")
        return lambda word: None if speller.spell(word) else next(iter(speller.suggest(word)), None)
    from spellchecker import SpellChecker

    return SpellChecker(language=lang).correction


def measure(system: str, name: str, data: Path) -> dict[str, float]:
    began = time.process_time()
    import spacy

    imported = time.process_time() - began
    from dev_sets import dev_set

    from spacy_normalizer.evaluation.scores import Scores
    from spacy_normalizer.records import Correction

    dev = dev_set(data, name)
    nlp, texts = spacy.blank(dev.lang), [example.text for example in dev.examples]
    began = time.process_time()
    docs = [nlp.make_doc(text) for text in texts]
    tokenizing, blank_memory = time.process_time() - began, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    began = time.process_time()
    if system == "normalizer":
        component = nlp.add_pipe("normalizer", config={"profile": dev.profile})
        nlp("A first sentense.")
        loaded = time.process_time()
        docs = list(component.pipe(docs))  # type: ignore[attr-defined]
        seconds = time.process_time() - loaded
        found = [doc._.corrections for doc in docs]
    else:
        correct, loaded = peer(system, dev.lang), time.process_time()
        matches, answers = [list(WORD.finditer(text)) for text in texts], []
        started = time.process_time()
        for words in matches:
            answers.append([correct(word[0]) for word in words])
            if (seconds := time.process_time() - started) > PATIENCE:
                break
        found = [
            [
                Correction(*word.span(), word[0], new, "spelling", 1, True, (), "")
                for word, new in zip(words, row, strict=True)
                if new
            ]
            for words, row in zip(matches, answers, strict=False)
        ]
    memory, scores = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - blank_memory, Scores(dev.exact)
    for example, corrections in zip(dev.examples, found, strict=False):
        scores.add(example.text, example.gold, corrections, example.ignore)
    lengths = [len(text.split()) for text in texts]
    return {
        "f1": 100 * scores.total.f1 if scores.total.errors >= FEWEST_ERRORS else math.nan,
        "speed": sum(lengths[: len(found)]) / seconds,
        "tokenizer_speed": sum(lengths) / tokenizing,
        "load": loaded - began,
        "import": imported,
        "memory": memory / 1024,
    }


def in_fresh_process(system: str, name: str, data: Path) -> dict[str, float]:
    command = [sys.executable, __file__, "--data", str(data), "--only", system, name]
    return dict(json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout))


def best_runs(data: Path) -> dict[tuple[str, str], dict[str, float]]:
    """Measure in rounds, so that a slow spell of the machine cannot spoil every run of one system."""
    runs: dict[tuple[str, str], list[dict[str, float]]] = {
        (name, system): []
        for name in (*COMPARED, *OURS_ALONE)
        for system in ("normalizer", *PEERS)
        if system == "normalizer" or name in COMPARED and name[:2] in PEERS[system]
    }
    for _ in range(ROUNDS):
        for (name, system), done in runs.items():
            if not done or system in ("normalizer", "symspellpy"):
                done.append(in_fresh_process(system, name, data))
    return {
        pair: {key: (max if key.endswith("speed") else min)(run[key] for run in done) for key in done[0]}
        for pair, done in runs.items()
    }


def plot(results: dict[tuple[str, str], dict[str, float]], path: Path) -> None:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(7.5, 4.2), layout="constrained")
    axes = figure.add_subplot(xscale="log", xlabel="Words per second", ylabel="F1", ylim=(0, 100))
    for system, marker in zip(("normalizer", *PEERS), "os^D", strict=True):
        points = {name: results[name, system] for name in COMPARED if (name, system) in results}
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


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True)
    parser.add_argument("--plot", type=Path, help="where to save the plot of accuracy against speed")
    parser.add_argument("--only", nargs=2, metavar=("SYSTEM", "SET"), help="measure one system here, as JSON")
    args = parser.parse_args()
    if args.only:
        print(json.dumps(measure(args.only[0], args.only[1], args.data)))
        return
    from spacy_normalizer.evaluation.report import table

    results = best_runs(args.data)
    yardstick = results["en-jfleg", "symspellpy"]["speed"]
    rows = [
        [
            name,
            system,
            "" if math.isnan(one["f1"]) else f"{one['f1']:.1f}",
            f"{one['speed']:,.0f}",
            f"{one['speed'] / yardstick:.3f}",
            f"{1 + one['tokenizer_speed'] / one['speed']:.1f}" if name.endswith("clean") else "",
            f"{one['load'] / one['import']:.2f}",
            f"{one['memory']:.0f}",
        ]
        for (name, system), one in results.items()
    ]
    print(table(("Set", "System", "F1", "Words/s", "Speed", "Pipeline", "Load", "MB"), rows))
    if args.plot:
        plot(results, args.plot)


if __name__ == "__main__":
    main()
