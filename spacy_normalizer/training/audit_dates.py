"""Audit the date grammars against real text, and list the real words that lie near a month's name."""

import random
import re
import time
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from importlib import import_module
from itertools import islice
from pathlib import Path

from ..dates import Grammar, find_dates, register_grammar
from ..dates.months import MonthLexicon
from ..text import files

HUNSPELL_NAMES = {"en": ("en_US", "en_GB"), "es": ("es_ES",), "eu": ("eu",)}
# Voikko accepts any compound, so it would pass a misspelt month as some new kind of "kuu".
NONCE_WORDS = {"fi": r".*kuu(t?ta|n|ssa|sta|hun|lle|lta|lla|ksi|na)?"}
LETTERS = "abcdefghijklmnopqrstuvwxyzáéíóúñäö"
CONTEXT = 35
TIMED_LINES = 20_000


def read_lines(data: Path, lang: str, per_file: int | None = None) -> Iterator[str]:
    paths = sorted((data / "text" / lang).glob("*.txt.xz"))
    if not paths:
        raise ValueError(f"No *.txt.xz files in {data / 'text' / lang}")
    for path in paths:
        yield from islice(files.read_lines(path), per_file)


def print_flags(lines: Iterable[str], lang: str, sample: int, seed: int) -> None:
    dates, flags = 0, []
    for line in lines:
        for start, end, correction in find_dates(line, lang):
            dates += 1
            if correction:
                before, after = line[max(0, start - CONTEXT) : start], line[end : end + CONTEXT]
                change = (
                    f"{correction.original} {'→' if correction.applied else '?'} {correction.replacement}"
                )
                flags.append(f"{before}[{change}]{after}\t{correction.message}")
    shown = random.Random(seed).sample(flags, min(sample, len(flags)))
    print(*shown, f"{lang}: {dates} dates, {len(flags)} flagged, {len(shown)} shown", sep="\n")


def print_speed(lines: list[str], lang: str, seed: int) -> None:
    lines = random.Random(seed).sample(lines, min(TIMED_LINES, len(lines)))
    lines = [line for line in lines if not find_dates(line, lang)]
    # Registering the grammar again empties its cache, so that both sides start cold.
    register_grammar(lang, load_grammar(lang))
    tokenizer = import_module("spacy").blank(lang).tokenizer
    seconds = []
    for process in (lambda line: find_dates(line, lang), tokenizer):
        start = time.process_time()
        for line in lines:
            process(line)
        seconds.append(time.process_time() - start)
    print(f"{lang}: {len(lines)} lines in {seconds[0]:.2f} s, {seconds[0] / seconds[1]:.0%} of the tokenizer")


def load_grammar(lang: str) -> Grammar:
    return import_module(f"spacy_normalizer.dates.languages.{lang}").GRAMMAR


def load_speller(lang: str, dictionaries: Path) -> Callable[[str], bool]:
    if lang not in HUNSPELL_NAMES:
        return import_module("libvoikko").Voikko(lang).spell
    hunspell = import_module("hunspell")
    spellers = [hunspell.Hunspell(name, hunspell_data_dir=str(dictionaries)) for name in HUNSPELL_NAMES[lang]]
    return lambda word: any(speller.spell(word) for speller in spellers)


def single_edits(word: str) -> Iterator[str]:
    for i in range(len(word) + 1):
        head, tail = word[:i], word[i:]
        yield head + tail[1:]
        yield head + tail[1:2] + tail[:1] + tail[2:]
        yield from (head + letter + rest for letter in LETTERS for rest in (tail, tail[1:]))


def print_near_words(data: Path, lang: str, dictionaries: Path) -> None:
    grammar = load_grammar(lang)
    months = MonthLexicon(replace(grammar, near_words=()))
    names = [names.split()[0] for names in grammar.months]
    words = {edit for name in names for end in grammar.month_endings for edit in single_edits(name + end)}
    # Words two edits away are too many to spell-check, so only those in use are tried.
    words.update(word for line in read_lines(data, lang) for word in re.findall(r"[^\W\d_]+", line.lower()))
    wordfreq = import_module("wordfreq")
    if lang in wordfreq.available_languages():
        words.update(wordfreq.iter_wordlist(lang))
    is_word = load_speller(lang, dictionaries)
    print("# Real words that lie near a month's name. Written by scripts/audit_dates.py near-words.")
    for word in sorted(word for word in words if len(word) > 2 and word.isalpha()):
        is_near = any(month.edits for month in months.read(word))
        if is_near and is_word(word.capitalize()) and not re.fullmatch(NONCE_WORDS.get(lang, ""), word):
            print(word)
